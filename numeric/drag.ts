import { Cluster } from './cluster.js';
import type { Equation } from './equation.js';
import type { Component, Model } from './model.js';
import { independence, Pursuit } from './pursuit.js';

/** A handle with less `independence` than this is at the edge of its reach. */
const AT_EDGE = 1e-3;
const BARELY_BENT = 1e-10;
/** How far inside that edge the anchor keeps, as a share of the model's size. */
const MARGIN = 0.02;
const STAGES = 16;

/**
 * Moves goals towards changing targets while the equations of a solved model hold.
 *
 * At the edge of its reach a linkage is straight, and has forgotten which way it was bent. So a
 * point's drag keeps an anchor, a bent pose just inside the edge, and sets out from there.
 */
export class Drag {
  private readonly components: Component[];
  private readonly pursuit: Pursuit;
  private readonly start: Float64Array;
  private isOver = false;
  private anchor: Float64Array | undefined;

  /** `holds` are further equations for this drag alone. `reads` are the unknowns of both lists. */
  constructor(
    private readonly model: Model,
    private readonly goals: readonly Equation[],
    holds: readonly Equation[],
    reads: readonly number[],
  ) {
    this.components = model.componentsAt(reads);
    const sources = this.components.flatMap((component) => component.sources);
    const handle = { name: undefined, unknowns: reads, equations: holds };
    this.pursuit = new Pursuit(new Cluster(model.tape, [...sources, handle]), goals);
    const { system } = this.pursuit;
    this.start = system.save();
    for (const slot of system.slots) model.unknowns.before[slot] = model.unknowns.values[slot];
    if (this.isInside(BARELY_BENT)) this.anchor = this.start;
  }

  /** Whether the equations held at the start, and have not been edited since. */
  private get isValid(): boolean {
    return !this.isOver && this.components.every((component) => this.model.isSettled(component));
  }

  /** Whether a goal can change at all, to first order. */
  canMove(goal: number): boolean {
    return this.pursuit.freedomOf(goal) > 1e-6;
  }

  moveTo(targets: readonly number[]): void {
    if (!this.isValid) return;
    if (!this.setOut(targets, true)) {
      // The straight way led through a fold. By short stages, the anchor goes round the edge instead.
      this.pursuit.system.restore(this.anchor!);
      const from = this.position();
      for (let stage = 1; stage <= STAGES; stage++) {
        const share = stage / STAGES;
        this.setOut(
          targets.map((to, k) => to + (1 - share) * (from[k] - to)),
          stage < STAGES,
        );
      }
    }
    for (const component of this.components) component.mobility = undefined;
  }

  end(): void {
    this.isOver = true;
  }

  cancel(): void {
    if (this.isValid) this.pursuit.system.restore(this.start);
    this.end();
    for (const component of this.components) component.mobility = undefined;
  }

  /** Pursues targets from the anchor. If `wary`, says no to a pose that is bent the other way. */
  private setOut(targets: readonly number[], wary: boolean): boolean {
    const { anchor } = this;
    if (anchor) this.pursuit.system.restore(anchor);
    const isFolded = this.pursue(targets);
    if (!this.isInside()) {
      if (anchor) this.trailAnchor(anchor, targets);
      return true;
    }
    if (anchor && isFolded && wary) return false;
    this.anchor = this.pursuit.system.save();
    return true;
  }

  private pursue(targets: readonly number[]): boolean {
    this.goals.forEach((goal, index) => (goal.target = targets[index]));
    return this.pursuit.run();
  }

  private position(): number[] {
    return this.goals.map((goal) => goal.valueOn(this.model.tape));
  }

  /** Whether the handle is a point that can move every way from the present pose. */
  private isInside(least = AT_EDGE): boolean {
    if (this.goals.length !== 2) return false;
    const responses = this.pursuit.responses();
    return independence(responses, responses) >= least;
  }

  /** Brings the anchor to just inside the present pose, so that it follows along the edge. */
  private trailAnchor(anchor: Float64Array, targets: readonly number[]): void {
    const { system } = this.pursuit;
    const at = this.position();
    const beyond = Math.hypot(targets[0] - at[0], targets[1] - at[1]);
    if (beyond < 1e-6 * system.columns.size) return;
    const back = (MARGIN * system.columns.size) / beyond;
    const pose = system.save();
    system.restore(anchor);
    const isFolded = this.pursue(at.map((value, k) => value - back * (targets[k] - value)));
    if (!isFolded && this.isInside()) this.anchor = system.save();
    system.restore(pose);
  }
}
