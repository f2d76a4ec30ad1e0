import type { Columns } from './columns.js';
import { wrap, type Equation } from './equation.js';
import type { SparseMatrix } from './sparse.js';
import type { Tape } from './tape.js';
import { filled, type Lists } from './vectors.js';

/** Lists the unknowns that each equation reads, by running it once. */
export function recordReads(tape: Tape, equations: readonly Equation[]): Lists {
  const start = [0];
  const items: number[] = [];
  for (const equation of equations) {
    equation.record(tape.clear());
    for (let leaf = 0; leaf < tape.leafCount; leaf++) items.push(tape.leafUnknown[leaf]);
    start.push(items.length);
  }
  return { start, items };
}

/**
 * The values and derivatives of some equations over a system's columns. Each row is divided by the
 * length of its gradient, so its residual is the distance that the geometry must move to meet it.
 *
 * A leaf is one reading of one unknown. Slopes are kept by leaf, from before substitution.
 */
export class Jacobian implements SparseMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly rowStart: Int32Array;
  readonly column: Int32Array;
  readonly entry: Float64Array;
  readonly value: Float64Array;
  /** What each row is being driven to just now: its target, or a point on the way there. */
  readonly goal: Float64Array;
  readonly weight: Float64Array;

  private readonly leafStart: number[];
  private readonly leafLocal: number[];
  /** The entry that a leaf adds to, or -1 if its unknown is pinned. */
  private readonly leafEntry: number[] = [];
  private readonly slope: Float64Array;
  private readonly markedSlope: Float64Array;

  /** `reads` lists the local unknowns that each equation reads. */
  constructor(
    private readonly tape: Tape,
    private readonly columns: Columns,
    readonly equations: readonly Equation[],
    reads: Lists,
  ) {
    this.rowCount = equations.length;
    this.columnCount = columns.count;
    this.leafStart = reads.start;
    this.leafLocal = reads.items;
    this.rowStart = new Int32Array(this.rowCount + 1);
    this.column = new Int32Array(reads.items.length);

    const { columnOf } = columns.substitution;
    const latestEntry = filled(columns.count, -1);
    let entryCount = 0;
    for (let row = 0; row < this.rowCount; row++) {
      for (let leaf = reads.start[row]; leaf < reads.start[row + 1]; leaf++) {
        const column = columnOf[reads.items[leaf]];
        if (column >= 0 && latestEntry[column] < this.rowStart[row]) {
          this.column[entryCount] = column;
          latestEntry[column] = entryCount++;
        }
        this.leafEntry.push(column < 0 ? -1 : latestEntry[column]);
      }
      this.rowStart[row + 1] = entryCount;
    }
    this.entry = new Float64Array(entryCount);
    this.value = new Float64Array(this.rowCount);
    this.goal = new Float64Array(this.rowCount);
    this.weight = new Float64Array(this.rowCount).fill(1);
    this.slope = new Float64Array(reads.items.length);
    this.markedSlope = new Float64Array(reads.items.length);
    this.aimAtTargets();
  }

  aimAtTargets(): void {
    for (let row = 0; row < this.rowCount; row++) this.goal[row] = this.equations[row].target;
  }

  /** Computes a row at the present values. Its weight is kept if `reweigh` is false. */
  evaluate(row: number, reweigh: boolean): void {
    const { tape, slope, entry, leafLocal, leafEntry } = this;
    const { unit, gain } = this.columns;
    const first = this.leafStart[row];
    const end = this.leafStart[row + 1];
    this.value[row] = this.differentiate(row);
    let squares = 0;
    for (let leaf = first; leaf < end; leaf++) {
      slope[leaf] = tape.partial(leaf - first) * unit[leafLocal[leaf]];
      squares += slope[leaf] * slope[leaf];
    }
    if (reweigh) this.weight[row] = squares === 0 ? 1 : 1 / Math.sqrt(squares);
    const weight = this.weight[row];
    for (let k = this.rowStart[row]; k < this.rowStart[row + 1]; k++) entry[k] = 0;
    for (let leaf = first; leaf < end; leaf++) {
      slope[leaf] *= weight;
      if (leafEntry[leaf] < 0) continue;
      entry[leafEntry[leaf]] += weight * tape.partial(leaf - first) * gain[leafLocal[leaf]];
    }
  }

  evaluateAll(reweigh: boolean): void {
    for (let row = 0; row < this.rowCount; row++) this.evaluate(row, reweigh);
  }

  residual(row: number): number {
    return this.weight[row] * wrap(this.value[row] - this.goal[row], this.equations[row].period);
  }

  /** How the residual has changed, to first order, since the unknowns had the values `before`. */
  drift(row: number, before: Float64Array): number {
    const { indices, unit } = this.columns;
    const { values } = this.columns.unknowns;
    let sum = 0;
    for (let leaf = this.leafStart[row]; leaf < this.leafStart[row + 1]; leaf++) {
      const local = this.leafLocal[leaf];
      sum += (this.slope[leaf] * (values[indices[local]] - before[local])) / unit[local];
    }
    return sum;
  }

  hasMoved(row: number, before: Float64Array): boolean {
    const { indices } = this.columns;
    const { values } = this.columns.unknowns;
    for (let leaf = this.leafStart[row]; leaf < this.leafStart[row + 1]; leaf++) {
      if (values[indices[this.leafLocal[leaf]]] !== before[this.leafLocal[leaf]]) return true;
    }
    return false;
  }

  /** Remembers the gradients, for `turn`. */
  mark(): void {
    this.markedSlope.set(this.slope);
  }

  /** About the angle through which a row's gradient has turned since the mark. */
  turn(row: number): number {
    let squares = 0;
    for (let leaf = this.leafStart[row]; leaf < this.leafStart[row + 1]; leaf++) {
      squares += (this.slope[leaf] - this.markedSlope[leaf]) ** 2;
    }
    return Math.sqrt(squares);
  }

  largestTurn(): number {
    let most = 0;
    for (let row = 0; row < this.rowCount; row++) most = Math.max(most, this.turn(row));
    return most;
  }

  /** Adds factor × Σ load·gradient at the present values to `target`, and stores nothing. */
  addPresentForce(load: Float64Array, factor: number, target: Float64Array): void {
    const { gain } = this.columns;
    for (let row = 0; row < this.rowCount; row++) {
      if (load[row] === 0) continue;
      this.differentiate(row);
      const first = this.leafStart[row];
      const strength = factor * load[row] * this.weight[row];
      for (let leaf = first; leaf < this.leafStart[row + 1]; leaf++) {
        if (this.leafEntry[leaf] < 0) continue;
        const partial = this.tape.partial(leaf - first) * gain[this.leafLocal[leaf]];
        target[this.column[this.leafEntry[leaf]]] += strength * partial;
      }
    }
  }

  /** Adds load × a row's gradient over the single unknowns, as it was before substitution. */
  addLeafForce(row: number, load: number, force: Float64Array): void {
    for (let leaf = this.leafStart[row]; leaf < this.leafStart[row + 1]; leaf++) {
      force[this.leafLocal[leaf]] += load * this.slope[leaf];
    }
  }

  private differentiate(row: number): number {
    const { tape } = this;
    const result = this.equations[row].record(tape.clear());
    if (tape.leafCount !== this.leafStart[row + 1] - this.leafStart[row]) {
      throw new Error('An equation must read the same unknowns on every call.');
    }
    tape.differentiate(result);
    return tape.value(result);
  }
}
