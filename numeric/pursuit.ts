import type { Cluster } from './cluster.js';
import type { Equation, Limit } from './equation.js';
import type { Jacobian } from './jacobian.js';
import { excess } from './limits.js';
import { MOST_TURN, Newton } from './newton.js';
import { followPath } from './path.js';
import { Pull } from './pull.js';
import { judge } from './solve.js';
import { addRow } from './sparse.js';
import { HOLDS, type System } from './system.js';
import { dot, largest, norm } from './vectors.js';

const MOST_STEPS = 300;
/** After so many steps, the bending of the equations is always taken into account. */
const PATIENCE = 40;
/** Shares of the model's size: a step short enough to hop a singular pose, and a collapsed length. */
const HOP = 1e-4;
const COLLAPSED = 1e-6;

/** A limit that has been reached: its index, and 1 for its maximum or -1 for its minimum. */
type Stop = readonly [limit: number, side: number];

/** The cluster's equations with some limits held, and the means to step on them. */
interface Track {
  stops: readonly Stop[];
  system: System;
  goals: Jacobian;
  limits: Jacobian;
  newton: Newton;
  pull: Pull;
  before: Float64Array;
  /** The rows' weights at that pose. An angle's is about the length of its shorter arm. */
  weightBefore: Float64Array;
}

/**
 * Brings goals as near their targets as a solved cluster allows. Each step lies in the null space and
 * is then corrected, so the equations hold after every one.
 */
export class Pursuit {
  private readonly limits: Limit[];
  private readonly tracks = new Map<string, Track>();
  /** The latest responses that were independent. */
  private responded: Pair | undefined;
  private isFolded = false;

  constructor(
    private readonly cluster: Cluster,
    private readonly goals: readonly Equation[],
  ) {
    const guarded = cluster.sources.flatMap(({ guard }) => guard?.stops(cluster.tape) ?? []);
    this.limits = cluster.limits.concat(guarded);
  }

  /** The system with no limit held. */
  get system(): System {
    return this.track([]).system;
  }

  /** Returns whether a point has passed through a fold, as an elbow does that changes sides. */
  run(): boolean {
    this.responded = undefined;
    this.isFolded = false;
    for (const { pull } of this.tracks.values()) pull.curved = pull.hasMisled = false;
    this.iterate();
    return this.isFolded;
  }

  private iterate(): void {
    let track = this.track([]);
    let radius = Infinity;
    for (let count = 0; count < MOST_STEPS; count++) {
      const { system, pull } = track;
      this.prepare(track);
      this.watchForFold(track);
      const { size, roundoff } = system.columns;
      const distance = norm(pull.shortfall);
      if (distance <= 4 * roundoff) return;
      radius = Math.min(radius, 16 * (distance + size));
      pull.curved ||= count > PATIENCE;

      const noise = 4 * roundoff * distance;
      const isStill = norm(pull.descent) <= 1e-12 * distance + roundoff || radius < 16 * roundoff;
      let expected = isStill ? 0 : pull.plan(radius);
      if (expected <= noise) {
        // Too small a gain to be seen, but the step itself is still good.
        if (!isStill && norm(pull.step) < HOP * size) this.attempt(track, 1);
        if (distance <= HOLDS * size) return;
        const released = this.release(track);
        if (released) {
          [track, radius] = [released, Infinity];
          continue;
        }
        if (track.stops.length > 0) return;
        this.prepare(track);
        radius = Math.min(radius, 0.05 * size);
        expected = pull.planEscape(radius);
        if (expected <= noise) return;
      }

      const length = norm(pull.step);
      const ratio = this.attempt(track, 1) ? pull.gain() / expected : NaN;
      pull.hasMisled ||= Math.abs(ratio - 1) > 0.3 || count > 4;
      const next = ratio > 0.01 ? this.stopAtLimit(track) : undefined;
      if (next) {
        track = next;
        radius = ratio > 0.5 ? Math.max(radius, 2 * length) : length / 2;
      } else {
        system.restore(track.before);
        radius = length / 3;
      }
    }
  }

  /**
   * For two goals, such as a point's coordinates: the motion that a pull on each causes. Both are
   * independent where the point can move every way.
   */
  responses(): [Float64Array, Float64Array] {
    const track = this.track([]);
    this.prepare(track);
    return respond(track);
  }

  /** How far a unit pull on a goal moves the model. */
  freedomOf(goal: number): number {
    const track = this.track([]);
    this.prepare(track);
    return norm(responseTo(track, goal));
  }

  private prepare({ system, pull, limits, before, weightBefore }: Track): void {
    system.refresh();
    system.factor();
    pull.update();
    limits.evaluateAll(true);
    limits.mark();
    system.unknowns.readInto(system.slots, before);
    weightBefore.set(system.jacobian.weight);
  }

  /** An elbow that passes through straight turns a point's responses inside out. */
  private watchForFold(track: Track): void {
    if (this.goals.length !== 2 || track.stops.length > 0) return;
    const responses = respond(track);
    if (independence(responses, responses) < 1e-12) return;
    if (this.responded && independence(this.responded, responses) < 0)
      this.isFolded = !this.isFolded;
    this.responded = responses;
  }

  /** Takes a share of the planned step and corrects it. If that cannot be trusted, goes back. */
  private attempt(track: Track, share: number): boolean {
    const { system, pull, limits, before } = track;
    const isHop = share * largest(pull.step) < HOP * system.columns.size;
    system.columns.move(pull.step, share);
    let isGood = track.newton.advance(before, !isHop) && system.holds(HOLDS);
    isGood &&= !losesAnArm(track);
    if (isGood) {
      system.recenter();
      limits.evaluateAll(true);
      isGood = isHop || limits.largestTurn() <= MOST_TURN;
    }
    // A guard with stops of its own is enforced by them.
    const broken = isGood ? judge(this.cluster, 'broken', COLLAPSED) : [];
    isGood &&= broken.every(({ guard }) => guard!.stops(this.cluster.tape).length > 0);
    if (!isGood) system.restore(before);
    return isGood;
  }

  /** If the step just taken passed a limit, goes back to where it did, and holds that limit. */
  private stopAtLimit(track: Track): Track | undefined {
    const { system, limits, pull } = track;
    const passed = this.passedLimits(track);
    if (passed.length === 0) return track;
    const after = limits.value.slice();
    system.restore(track.before);
    limits.evaluateAll(true);
    const shares = passed.map(([index]) => {
      const beyond = excess(this.limits[index], after[index]);
      return 1 - Math.min(1, Math.abs(beyond / (after[index] - limits.value[index])));
    });
    const share = shares.reduce((a, b) => Math.min(a, b));
    system.refresh();
    system.factor();
    if (share * norm(pull.step) > system.columns.roundoff && !this.attempt(track, share)) return;

    const next = this.track([...track.stops, passed[shares.indexOf(share)]]);
    next.system.refresh();
    if (!followPath(next.system) || !next.system.holds(HOLDS)) return;
    next.limits.evaluateAll(true);
    return this.passedLimits(next).length === 0 ? next : undefined;
  }

  private passedLimits({ limits, stops, system }: Track): Stop[] {
    const slack = 1e-12 * system.columns.size + 8 * system.columns.roundoff;
    const passed: Stop[] = [];
    this.limits.forEach((limit, index) => {
      const beyond = excess(limit, limits.value[index]) * limits.weight[index];
      if (Math.abs(beyond) <= slack || stops.some(([held]) => held === index)) return;
      passed.push([index, Math.sign(beyond)]);
    });
    return passed;
  }

  /** Lets go of a held limit from which the pull leads away, if there is one. */
  private release({ stops, pull }: Track): Track | undefined {
    const threshold = -1e-9 * norm(pull.shortfall);
    const loose = stops.findIndex(([, side], row) => side * pull.load[row] < threshold);
    return loose < 0 ? undefined : this.track(stops.toSpliced(loose, 1));
  }

  private track(stops: readonly Stop[]): Track {
    const key = stops.join(' ');
    let track = this.tracks.get(key);
    if (!track) {
      // The stops come first, so that stop k is row k.
      const held = stops.map(([index, side]) => {
        const { equation, min, max } = this.limits[index];
        return equation.aimedAt(side > 0 ? max : min);
      });
      const watched = [this.goals, this.limits.map((limit) => limit.equation)];
      const system = this.cluster.systemOf(held.concat(this.cluster.equations), watched);
      const [goals, limits] = system.watched;
      const pull = new Pull(system, goals);
      track = {
        stops,
        system,
        goals,
        limits,
        pull,
        newton: new Newton(system),
        before: system.save(),
        weightBefore: system.jacobian.weight.slice(),
      };
      this.tracks.set(key, track);
    }
    return track;
  }
}

/** Whether the arm of an angle is shrinking to nothing, where the angle would have no meaning. */
function losesAnArm({ system, weightBefore }: Track): boolean {
  const { equations, weight } = system.jacobian;
  const least = COLLAPSED * system.columns.size;
  return equations.some(
    ({ period }, row) =>
      period > 0 && weight[row] < Math.min(least, (1 - 1e-6) * weightBefore[row]),
  );
}

type Pair = readonly [Float64Array, Float64Array];

function responseTo({ system, goals }: Track, goal: number): Float64Array {
  const motion = new Float64Array(system.columns.count);
  addRow(goals, goal, 1, motion);
  return system.linear.project(motion);
}

function respond(track: Track): [Float64Array, Float64Array] {
  return [responseTo(track, 0), responseTo(track, 1)];
}

/**
 * The determinant of the dot products of two pairs, relative to their size: 1/4 for two equal
 * orthonormal pairs, 0 if one is dependent, and negative if one is the other's mirror image.
 */
export function independence(a: Pair, b: Pair): number {
  const determinant = dot(a[0], b[0]) * dot(a[1], b[1]) - dot(a[0], b[1]) * dot(a[1], b[0]);
  const size = (dot(a[0], a[0]) + dot(a[1], a[1])) * (dot(b[0], b[0]) + dot(b[1], b[1]));
  return size > 1e-24 ? determinant / size : 0;
}
