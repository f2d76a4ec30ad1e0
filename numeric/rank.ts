import type { Equation } from './equation.js';
import type { System } from './system.js';
import { descend } from './trust-region.js';
import { largest, scatter } from './vectors.js';

/** Loads and motions below this share of the largest are rounding error. */
const NEGLIGIBLE = 1e-7;

/**
 * Factors a solved system at its typical rank, and leaves the values alone.
 *
 * A singular pose, such as a linkage pulled straight, has dependent rows that say nothing about the
 * model. Moving by δ within the null space tells them from true redundancy: a singular dependency
 * opens up like δ, and a true one at most like δ². If some do open, the analysis is made at a
 * solution a little way off.
 */
export function factorAtTypicalPose(system: System): void {
  const { jacobian, columns } = system;
  if (jacobian.rowCount === 0) return;
  system.refresh();
  const { rank } = system.factor();
  if (rank === jacobian.rowCount || rank === columns.count) return;

  const pose = system.save();
  if (wander(system, 1e-5, 1) > rank) {
    system.restore(pose);
    system.refresh();
    system.factor();
    wander(system, 0.03, 2);
    if (!descend(system)) system.restore(pose);
    system.refresh();
    const nearby = system.save();
    if (system.factor().rank < wander(system, 1e-5, 3)) return system.restore(pose);
    system.restore(nearby);
  } else {
    system.restore(pose);
  }
  system.refresh();
  system.factor();
  system.restore(pose);
}

/** Moves within the null space until gradients have turned by about `turn`, and gives the rank. */
function wander(system: System, turn: number, seed: number): number {
  const { jacobian, columns, linear } = system;
  const direction = linear.project(scatter(new Float64Array(columns.count), seed));
  const trial = 1e-5 * columns.size;
  jacobian.mark();
  columns.move(direction, trial);
  jacobian.evaluateAll(true);
  const turned = Math.min(Math.max(jacobian.largestTurn(), 1e-6), 1e-2);
  columns.move(direction, (trial * turn) / turned - trial);
  jacobian.evaluateAll(true);
  return system.factor().rank;
}

/** The equations that carry a load on the rows, with the links that were substituted away. */
export function loadedEquations(
  system: System,
  load: Float64Array,
  share = NEGLIGIBLE,
): Equation[] {
  const { jacobian, columns } = system;
  const threshold = share * largest(load);
  const force = new Float64Array(columns.indices.length + 1);
  const found: Equation[] = [];
  for (let row = 0; row < load.length; row++) {
    if (load[row] !== 0) jacobian.addLeafForce(row, load[row], force);
    if (Math.abs(load[row]) > threshold) found.push(jacobian.equations[row]);
  }
  columns.substitution.loadedLinks(force, threshold, found);
  return found;
}

/** The minimal groups of equations that depend on each other, at the latest factorisation. */
export function dependentGroups(system: System): Equation[][] {
  if (system.jacobian.rowCount === 0) return [];
  return Array.from(system.linear.dependencies(), (load) => loadedEquations(system, load));
}

/** A linear combination of unknowns. */
export type Combination = readonly (readonly [unknown: number, factor: number])[];

/** What a system can still do, to first order, at its latest factorisation. */
export class Mobility {
  private readonly localOf = new Map<number, number>();
  /** Two motions at random: a combination that neither of them changes cannot change. */
  private readonly samples: Float64Array[];

  constructor(private readonly system: System) {
    system.columns.indices.forEach((unknown, local) => this.localOf.set(unknown, local));
    this.samples = [1, 2].map((seed) =>
      this.project(scatter(new Float64Array(system.columns.count), seed)),
    );
  }

  canChange(combination: Combination): boolean {
    const { unit, gain, substitution } = this.system.columns;
    return this.samples.some((motion) => {
      let change = 0;
      let reach = 0;
      for (const [unknown, factor] of combination) {
        const local = this.localOf.get(unknown)!;
        const column = substitution.columnOf[local];
        if (column >= 0) change += factor * gain[local] * motion[column];
        reach += Math.abs(factor) * Math.min(unit[local], gain[local] || Infinity);
      }
      return Math.abs(change) > NEGLIGIBLE * reach;
    });
  }

  /** The motion that a unit pull on a combination causes. Its dot products give a compliance. */
  response(combination: Combination): Float64Array {
    const { gain, substitution, count } = this.system.columns;
    const pull = new Float64Array(count);
    for (const [unknown, factor] of combination) {
      const local = this.localOf.get(unknown)!;
      if (substitution.columnOf[local] >= 0) {
        pull[substitution.columnOf[local]] += factor * gain[local];
      }
    }
    return this.project(pull);
  }

  private project(vector: Float64Array): Float64Array {
    return this.system.jacobian.rowCount === 0 ? vector : this.system.linear.project(vector);
  }
}
