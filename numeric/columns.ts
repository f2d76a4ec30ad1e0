import { Substitution } from './substitution.js';
import type { Equation } from './equation.js';
import { PER_SYSTEM_SIZE, Role, type Unknowns } from './unknowns.js';

const SMALLEST_SIZE = 1e-6;

/**
 * The space in which a system steps. A column is a set of linked unknowns, scaled so that the norm
 * of a step is the distance that the geometry moves.
 */
export class Columns {
  readonly substitution: Substitution;
  readonly count: number;
  /** By local unknown: its change per unit of length. */
  readonly unit: Float64Array;
  /** By local unknown: its change per unit step of its column. */
  readonly gain: Float64Array;
  /** By local unknown: its share of its column's weight. */
  readonly share: Float64Array;
  /** How far the geometry extends. */
  size = 1;
  /** The rounding error of its coordinates, which grows with the distance from the origin. */
  roundoff = 0;

  /** `unknowns.local` must number `indices` during construction. */
  constructor(
    readonly unknowns: Unknowns,
    readonly indices: readonly number[],
    equations: readonly Equation[],
  ) {
    this.substitution = new Substitution(unknowns, indices, equations);
    this.count = this.substitution.columnCount;
    this.unit = new Float64Array(indices.length);
    this.gain = new Float64Array(indices.length);
    this.share = new Float64Array(indices.length);
    this.measure();
  }

  /** Takes the size and the scales from the present values. */
  measure(): void {
    this.measureSize();
    const { indices, unit, gain, share } = this;
    const { scale, ease } = this.unknowns;
    for (let i = 0; i < indices.length; i++) {
      unit[i] = scale[indices[i]] === PER_SYSTEM_SIZE ? 1 / this.size : scale[indices[i]];
      share[i] = 1 / (unit[i] * ease[indices[i]]) ** 2;
    }
    const { start, items } = this.substitution.members;
    for (let column = 0; column < this.count; column++) {
      let total = 0;
      for (let k = start[column]; k < start[column + 1]; k++) total += share[items[k]];
      for (let k = start[column]; k < start[column + 1]; k++) {
        gain[items[k]] = 1 / Math.sqrt(total);
        share[items[k]] /= total;
      }
    }
  }

  moveColumn(column: number, distance: number): void {
    const { indices, gain } = this;
    const { values } = this.unknowns;
    const { start, items } = this.substitution.members;
    for (let k = start[column]; k < start[column + 1]; k++) {
      values[indices[items[k]]] += gain[items[k]] * distance;
    }
  }

  move(step: Float64Array, factor: number): void {
    for (let column = 0; column < this.count; column++) {
      if (step[column] !== 0) this.moveColumn(column, factor * step[column]);
    }
  }

  /** Adds `factor` times a displacement of the single unknowns. */
  shift(displacement: Float64Array, factor: number): void {
    const { values } = this.unknowns;
    for (let i = 0; i < this.indices.length; i++) {
      values[this.indices[i]] += factor * displacement[i];
    }
  }

  private measureSize(): void {
    const { values, role } = this.unknowns;
    const low = [Infinity, Infinity, Infinity, 0];
    const high = [-Infinity, -Infinity, -Infinity, 0];
    for (const index of this.indices) {
      const axis = role[index];
      if (axis === Role.other) continue;
      if (values[index] < low[axis]) low[axis] = values[index];
      if (values[index] > high[axis]) high[axis] = values[index];
    }
    let size = SMALLEST_SIZE;
    let magnitude = SMALLEST_SIZE;
    for (let axis = 0; axis < low.length; axis++) {
      size = Math.max(size, high[axis] - low[axis]);
      magnitude = Math.max(magnitude, high[axis], -low[axis]);
    }
    this.size = size;
    this.roundoff = 2 * Number.EPSILON * Math.max(size, magnitude);
  }
}
