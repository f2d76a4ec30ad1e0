import { Columns } from './columns.js';
import { GROUND, type Chart, type Equation } from './equation.js';
import { Jacobian, recordReads } from './jacobian.js';
import { LinearSolver } from './linear-solver.js';
import { splitBlockTriangular, splitComponents } from './partition.js';
import type { Tape } from './tape.js';
import type { Unknowns } from './unknowns.js';
import type { Lists } from './vectors.js';

/** Equations that are off by less than this share of the model's size are left as they are. */
export const AT_REST = 1e-11;
/** Equations that cannot be brought closer hold if they are off by less than this share. */
export const HOLDS = 1e-9;
/** A row of which less than this is left, once the others are taken out, depends on them. */
const DEPENDENT = 1e-8;

/**
 * A fixed set of equations, ready to iterate: substituted, split into blocks and ordered. Targets and
 * values may change, and all the structure is kept.
 */
export class System {
  readonly unknowns: Unknowns;
  readonly columns: Columns;
  readonly jacobian: Jacobian;
  /** Rows that are computed over the same columns but not solved, one Jacobian for each list. */
  readonly watched: Jacobian[];
  /** The unknowns, then the charts' state: all that a snapshot holds. */
  readonly slots: readonly number[];

  private triangular: LinearSolver | undefined;
  private components: LinearSolver | undefined;
  private current: LinearSolver | undefined;

  constructor(
    readonly tape: Tape,
    movable: readonly number[],
    equations: readonly Equation[],
    private readonly charts: readonly Chart[] = [],
    watched: readonly (readonly Equation[])[] = [],
  ) {
    const { unknowns } = tape;
    const { local } = unknowns;
    this.unknowns = unknowns;
    // Equations run the host's code, which may throw, so they are recorded before `local` is used.
    const measured = equations.filter((equation) => equation.measure);
    const reads = [measured, ...watched].map((list) => recordReads(tape, list));

    const indices: number[] = [];
    const number = (unknown: number): number => {
      if (local[unknown] < 0) local[unknown] = indices.push(unknown) - 1;
      return local[unknown];
    };
    movable.forEach(number);
    for (const { items } of reads) {
      for (let k = 0; k < items.length; k++) items[k] = number(items[k]);
    }
    const links = equations.filter((equation) => !equation.measure);
    for (const { first, second } of links) {
      number(first);
      if (second !== GROUND) number(second);
    }
    this.columns = new Columns(unknowns, indices, links);
    const { rows } = this.columns.substitution;
    appendLinkReads(rows, local, reads[0]);
    for (const unknown of indices) local[unknown] = -1;

    this.jacobian = new Jacobian(tape, this.columns, measured.concat(rows), reads[0]);
    this.watched = watched.map((list, k) => new Jacobian(tape, this.columns, list, reads[k + 1]));
    this.slots = charts.length ? indices.concat(charts.flatMap((chart) => chart.state)) : indices;
  }

  /** The solver of the latest `factor`. */
  get linear(): LinearSolver {
    return this.current ?? this.factor();
  }

  /** The rank at the latest `factor`, with the substituted links. */
  get rank(): number {
    return this.columns.substitution.linkCount + (this.jacobian.rowCount && this.linear.rank);
  }

  get rankTolerance(): number {
    return DEPENDENT + (100 * this.columns.roundoff) / this.columns.size;
  }

  save(): Float64Array {
    return this.unknowns.read(this.slots);
  }

  restore(snapshot: Float64Array): void {
    this.unknowns.write(this.slots, snapshot);
  }

  /** Takes the size, the targets and the derivatives afresh. */
  refresh(): void {
    this.columns.measure();
    this.jacobian.aimAtTargets();
    this.jacobian.evaluateAll(true);
  }

  recenter(): void {
    for (const chart of this.charts) chart.recenter(this.unknowns.values);
  }

  /** Factors in block-triangular order, or by whole components where the rank rules that out. */
  factor(tolerance = this.rankTolerance): LinearSolver {
    this.triangular ??= new LinearSolver(this.jacobian, splitBlockTriangular(this.jacobian));
    if (!this.triangular.factor(tolerance)) return this.factorComponents(tolerance, 0);
    return (this.current = this.triangular);
  }

  factorComponents(tolerance: number, damping: number): LinearSolver {
    this.components ??= new LinearSolver(this.jacobian, splitComponents(this.jacobian));
    this.components.factor(tolerance, damping);
    return (this.current = this.components);
  }

  /** Whether a row, as last evaluated, is within `share` of the size (or, an angle, of a radian). */
  rowHolds(row: number, share: number): boolean {
    const { size, roundoff } = this.columns;
    const { weight, equations } = this.jacobian;
    const error = Math.abs(this.jacobian.residual(row));
    if (equations[row].period === 0) return error <= share * size + 8 * roundoff;
    return error <= Math.min(share * weight[row] + 8 * roundoff, 1e-4 * weight[row]);
  }

  /** Whether every equation holds, as last evaluated. If `lenient`, each has its slack too. */
  holds(share: number, lenient = false): boolean {
    const { size, roundoff, substitution } = this.columns;
    const { jacobian } = this;
    for (let row = 0; row < jacobian.rowCount; row++) {
      if (this.rowHolds(row, share)) continue;
      const slack = lenient ? jacobian.equations[row].slack * jacobian.weight[row] : 0;
      if (!(Math.abs(jacobian.residual(row)) <= slack)) return false;
    }
    return substitution.largestGap() <= share * size + 8 * roundoff;
  }

  /**
   * Adds (Σ load·Hessian)·direction of some rows to `target`, by a difference of gradients.
   * `scratch` has the length of a snapshot.
   */
  addCurvature(
    rows: Jacobian,
    load: Float64Array,
    direction: Float64Array,
    target: Float64Array,
    scratch: Float64Array,
  ): void {
    let longest = 0;
    for (const part of direction) longest = Math.max(longest, Math.abs(part));
    if (longest === 0) return;
    const reach = Math.sqrt(this.columns.roundoff * this.columns.size) / longest;
    rows.addPresentForce(load, -1 / reach, target);
    this.unknowns.readInto(this.slots, scratch);
    this.columns.move(direction, reach);
    rows.addPresentForce(load, 1 / reach, target);
    this.restore(scratch);
  }
}

function appendLinkReads(links: readonly Equation[], local: number[], reads: Lists): void {
  for (const { first, second } of links) {
    reads.items.push(local[first]);
    if (second !== GROUND) reads.items.push(local[second]);
    reads.start.push(reads.items.length);
  }
}
