import { Cluster } from './cluster.js';
import type { Equation } from './equation.js';
import type { Component, Model } from './model.js';
import { independence, Pursuit } from './pursuit.js';

/** A handle with less `independence` than this is at the edge of its reach. */
const AT_EDGE = 1e-3;
/** How far inside that edge the anchor keeps, as a share of the model's size. */
const MARGIN = 0.02;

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
    this.dropAnchor();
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
    const { system } = this.pursuit;
    if (this.anchor) system.restore(this.anchor);
    this.pursue(targets);
    if (!this.dropAnchor() && this.anchor) this.trailAnchor(this.anchor, targets);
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

  private pursue(targets: readonly number[]): void {
    this.goals.forEach((goal, index) => (goal.target = targets[index]));
    this.pursuit.run();
  }

  /** Makes the present pose the anchor, if the handle can move every way from it. */
  private dropAnchor(): boolean {
    if (this.goals.length !== 2) return false;
    const responses = this.pursuit.responses();
    if (independence(responses, responses) < AT_EDGE) return false;
    this.anchor = this.pursuit.system.save();
    return true;
  }

  /** Brings the anchor to just inside the present pose, so that it follows along the edge. */
  private trailAnchor(anchor: Float64Array, targets: readonly number[]): void {
    const { system } = this.pursuit;
    const at = this.goals.map((goal) => goal.valueOn(this.model.tape));
    const beyond = Math.hypot(targets[0] - at[0], targets[1] - at[1]);
    if (beyond < 1e-6 * system.columns.size) return;
    const back = (MARGIN * system.columns.size) / beyond;
    const pose = system.save();
    system.restore(anchor);
    this.pursue(at.map((value, index) => value - back * (targets[index] - value)));
    this.dropAnchor();
    system.restore(pose);
  }
}
