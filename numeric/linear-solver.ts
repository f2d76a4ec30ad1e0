import type { Partition } from './partition.js';
import { SparseQR } from './sparse-qr.js';
import { addRow, rowDot, type SparseMatrix } from './sparse.js';

/** Least-norm solutions, projections and dependencies of a sparse matrix J, block by block. */
export class LinearSolver {
  readonly qr: SparseQR;
  private readonly byPosition: Float64Array;
  private readonly byRow: Float64Array;
  private readonly byColumn: Float64Array;

  constructor(
    private readonly matrix: SparseMatrix,
    readonly partition: Partition,
  ) {
    this.qr = new SparseQR(matrix, partition);
    this.byPosition = new Float64Array(this.qr.fronts.rowAt.length);
    this.byRow = new Float64Array(matrix.rowCount);
    this.byColumn = new Float64Array(matrix.columnCount);
  }

  /** Factors every block, and says whether the partition is valid at this rank. */
  factor(tolerance: number, damping = 0): boolean {
    for (let block = 0; block < this.partition.count; block++) {
      this.qr.factorBlock(block, tolerance, damping);
      if (block < this.partition.determinedCount && this.qr.nullity(block) > 0) return false;
    }
    return true;
  }

  get rank(): number {
    let rank = this.matrix.rowCount;
    for (const count of this.qr.dependentCount) rank -= count;
    return rank;
  }

  isDependent(row: number): boolean {
    return this.qr.isDependent[this.qr.fronts.positionOf[row]] === 1;
  }

  /** Writes the least step of a block's own columns that gives its independent rows `change`. */
  solveBlock(block: number, change: Float64Array, step: Float64Array): void {
    const { rows, columns, blockOfColumn } = this.partition;
    const { rowStart, column, entry } = this.matrix;
    const { positionOf } = this.qr.fronts;
    this.solveNormal(block, change);
    for (let k = columns.start[block]; k < columns.start[block + 1]; k++)
      step[columns.items[k]] = 0;
    for (let r = rows.start[block]; r < rows.start[block + 1]; r++) {
      const row = rows.items[r];
      const load = this.byPosition[positionOf[row]];
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
        if (blockOfColumn[column[k]] === block) step[column[k]] += load * entry[k];
      }
    }
  }

  /** Writes the least `step` with J·step = change, dependent rows aside. */
  solve(change: Float64Array, step: Float64Array): void {
    const { rows, count } = this.partition;
    step.fill(0);
    for (let block = 0; block < count; block++) {
      for (let r = rows.start[block]; r < rows.start[block + 1]; r++) {
        const row = rows.items[r];
        this.byRow[row] = change[row] - rowDot(this.matrix, row, step);
      }
      this.solveBlock(block, this.byRow, step);
    }
  }

  /** Projects `vector` onto the null space, in place. The second pass removes the first's error. */
  project(vector: Float64Array): Float64Array {
    const { rows, columns, count, determinedCount } = this.partition;
    for (let k = 0; k < columns.start[determinedCount]; k++) vector[columns.items[k]] = 0;
    for (let block = determinedCount; block < count; block++) {
      const isRigid = this.qr.nullity(block) === 0;
      for (let pass = 0; pass < 2; pass++) {
        for (let r = rows.start[block]; r < rows.start[block + 1]; r++) {
          this.byRow[rows.items[r]] = rowDot(this.matrix, rows.items[r], vector);
        }
        this.solveBlock(block, this.byRow, this.byColumn);
        for (let k = columns.start[block]; k < columns.start[block + 1]; k++) {
          const index = columns.items[k];
          vector[index] = isRigid ? 0 : vector[index] - this.byColumn[index];
        }
      }
    }
    return vector;
  }

  /**
   * Adds to `load` the multipliers with which the rows balance `force` as far as they can, and takes
   * their share off `force`. Only the blocks before `endBlock` take part.
   */
  balance(force: Float64Array, load: Float64Array, endBlock = this.partition.count): void {
    const { rows, columns, blockOfColumn } = this.partition;
    const { rowStart, column, entry } = this.matrix;
    const { positionOf } = this.qr.fronts;
    for (let block = endBlock - 1; block >= 0; block--) {
      let isLoaded = false;
      for (let k = columns.start[block]; k < columns.start[block + 1]; k++) {
        isLoaded ||= force[columns.items[k]] !== 0;
      }
      for (let pass = 0; isLoaded && pass < 2; pass++) {
        for (let r = rows.start[block]; r < rows.start[block + 1]; r++) {
          const row = rows.items[r];
          let sum = 0;
          for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
            if (blockOfColumn[column[k]] === block) sum += entry[k] * force[column[k]];
          }
          this.byRow[row] = sum;
        }
        this.solveNormal(block, this.byRow);
        for (let r = rows.start[block]; r < rows.start[block + 1]; r++) {
          const row = rows.items[r];
          load[row] += this.byPosition[positionOf[row]];
          addRow(this.matrix, row, -this.byPosition[positionOf[row]], force);
        }
      }
    }
  }

  /** A basis of the left null space: loads on the rows that cancel. The array yielded is reused. */
  *dependencies(): Generator<Float64Array> {
    const { blockStart, pivotStart, rowAt } = this.qr.fronts;
    const load = new Float64Array(this.matrix.rowCount);
    const force = new Float64Array(this.matrix.columnCount);
    for (let block = 0; block < this.partition.count; block++) {
      const first = pivotStart[blockStart[block]];
      const end = pivotStart[blockStart[block + 1]];
      for (let dependent = first; dependent < end; dependent++) {
        if (!this.qr.isDependent[dependent]) continue;
        this.byPosition.fill(0, first, end);
        this.byPosition[dependent] = 1;
        this.qr.solveUpper(block, this.byPosition);
        load.fill(0);
        force.fill(0);
        for (let position = first; position < end; position++) {
          if (rowAt[position] < 0) continue;
          load[rowAt[position]] = this.byPosition[position];
          addRow(this.matrix, rowAt[position], -this.byPosition[position], force);
        }
        this.balance(force, load, block);
        yield load;
      }
    }
  }

  private solveNormal(block: number, byRow: Float64Array): void {
    const { blockStart, pivotStart, rowAt } = this.qr.fronts;
    const end = pivotStart[blockStart[block + 1]];
    for (let position = pivotStart[blockStart[block]]; position < end; position++) {
      this.byPosition[position] = rowAt[position] < 0 ? 0 : byRow[rowAt[position]];
    }
    this.qr.solveNormal(block, this.byPosition);
  }
}
