import type { LinearSolver } from './linear-solver.js';
import { AT_REST, HOLDS, type System } from './system.js';

/** The most that a gradient may turn in one trusted step, in radians or so. */
export const MOST_TURN = 0.4;
const MOST_ITERATIONS = 50;

/**
 * Least-norm Newton–Raphson, one block after another. It carries a system from one pose, at which it
 * was evaluated and factored, to a nearby one.
 */
export class Newton {
  private readonly change: Float64Array;
  private readonly step: Float64Array;

  constructor(private readonly system: System) {
    this.change = new Float64Array(system.jacobian.rowCount);
    this.step = new Float64Array(system.columns.count);
  }

  /**
   * Meets the present goals, after they or the unknowns have changed since the pose `before`.
   * Dependent rows are passed over. If `cautious`, it refuses a result that may lie on another
   * branch: one where a gradient has turned far, or a determinant has changed sign.
   */
  advance(before: Float64Array, cautious: boolean): boolean {
    const { jacobian, linear } = this.system;
    const { rows, count } = linear.partition;
    jacobian.mark();
    for (let block = 0; block < count; block++) {
      const orientation = linear.qr.orientation[block];
      if (!this.predict(linear, block, before)) continue;
      if (!this.correct(linear, block)) return false;
      if (!cautious) continue;
      if (orientation !== 0 && linear.qr.orientation[block] === -orientation) return false;
      for (let r = rows.start[block]; r < rows.start[block + 1]; r++) {
        if (!(jacobian.turn(rows.items[r]) <= MOST_TURN)) return false;
      }
    }
    return true;
  }

  /**
   * Steps by the derivatives of the old pose, so that a block travels along with what it hangs from.
   * Returns false if nothing has changed for the block.
   */
  private predict(linear: LinearSolver, block: number, before: Float64Array): boolean {
    const { system } = this;
    const { jacobian } = system;
    const { start, items } = linear.partition.rows;
    let isDisturbed = false;
    for (let r = start[block]; r < start[block + 1] && !isDisturbed; r++) {
      isDisturbed = !system.rowHolds(items[r], AT_REST) || jacobian.hasMoved(items[r], before);
    }
    if (!isDisturbed) return false;
    for (let r = start[block]; r < start[block + 1]; r++) {
      this.change[items[r]] = -jacobian.residual(items[r]) - jacobian.drift(items[r], before);
    }
    linear.solveBlock(block, this.change, this.step);
    this.move(linear, block, 1);
    return true;
  }

  private correct(linear: LinearSolver, block: number): boolean {
    const { system, change } = this;
    const { jacobian, columns } = system;
    const { start, items } = linear.partition.rows;
    let lastLength = Infinity;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      let error = 0;
      for (let r = start[block]; r < start[block + 1]; r++) {
        jacobian.evaluate(items[r], true);
        change[items[r]] = -jacobian.residual(items[r]);
        error = Math.max(error, Math.abs(change[items[r]]));
      }
      if (error <= columns.roundoff) return true;
      if (!Number.isFinite(error)) return false;

      linear.qr.factorBlock(block, system.rankTolerance, 0);
      linear.solveBlock(block, change, this.step);
      const length = this.stepLength(linear, block);
      if (length <= columns.roundoff) return true;
      const ratio = length / lastLength;
      if (!(ratio < 0.9)) return this.independentRowsHold(linear, block);
      // At a double root each step covers half of what is left, so a doubled one lands on it.
      const isDoubleRoot = Math.abs(ratio - 0.5) < 0.02 && error < AT_REST * columns.size;
      this.move(linear, block, isDoubleRoot ? 2 : 1);
      lastLength = length;
    }
    return false;
  }

  private independentRowsHold(linear: LinearSolver, block: number): boolean {
    const { start, items } = linear.partition.rows;
    for (let r = start[block]; r < start[block + 1]; r++) {
      if (!linear.isDependent(items[r]) && !this.system.rowHolds(items[r], HOLDS)) return false;
    }
    return true;
  }

  private stepLength(linear: LinearSolver, block: number): number {
    const { start, items } = linear.partition.columns;
    let squares = 0;
    for (let k = start[block]; k < start[block + 1]; k++) squares += this.step[items[k]] ** 2;
    return Math.sqrt(squares);
  }

  private move(linear: LinearSolver, block: number, factor: number): void {
    const { start, items } = linear.partition.columns;
    for (let k = start[block]; k < start[block + 1]; k++) {
      this.system.columns.moveColumn(items[k], factor * this.step[items[k]]);
    }
  }
}
