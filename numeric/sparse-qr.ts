import { DenseFront } from './dense-front.js';
import { Fronts, NO_ENTRY } from './fronts.js';
import type { Partition } from './partition.js';
import type { SparseMatrix } from './sparse.js';
import { filled } from './vectors.js';

/** A block with a pivot below this is too near singular for its determinant to have a sign. */
const SIGNLESS = 1e-6;

/**
 * A rank-revealing multifrontal QR factorisation of the transpose of each diagonal block B, so that
 * RᵀR = BBᵀ. Q is not kept: for least-norm problems the seminormal equations are as accurate (Paige).
 */
export class SparseQR {
  readonly fronts: Fronts;
  /** By position: 1 where the row depends on those before it. */
  readonly isDependent: number[];
  /** By block: how many of its rows are dependent. */
  readonly dependentCount: number[];
  /**
   * By block: a number that changes sign, and nothing else, when the determinant does. It is 0 for a
   * block that has freedom or is nearly singular.
   */
  readonly orientation: number[];

  private readonly factor: Float64Array;
  /** By position: the place in its front of the pivot that was taken there. */
  private readonly pivotPlace: number[];
  private readonly rankOfFront: number[];
  private readonly dense: DenseFront;
  private readonly nextRow: number[];

  /** The rows that finished fronts have left for their parents. */
  private stack: Float64Array = new Float64Array(8);
  private stackTop = 0;
  private readonly stackedFront: number[] = [];
  private readonly stackedRows: number[] = [];

  constructor(
    private readonly matrix: SparseMatrix,
    readonly partition: Partition,
  ) {
    const fronts = new Fronts(matrix, partition);
    const frontCount = fronts.childCount.length;
    this.fronts = fronts;
    this.isDependent = filled(fronts.rowAt.length, 0);
    this.dependentCount = filled(partition.count, 0);
    this.orientation = filled(partition.count, 0);
    this.factor = new Float64Array(fronts.factorStart[frontCount]);
    this.pivotPlace = filled(fronts.rowAt.length, 0);
    this.rankOfFront = filled(frontCount, 0);
    this.dense = new DenseFront(fronts.widest);
    this.nextRow = filled(fronts.widest, 0);
  }

  /** How many more columns than independent rows a block has. */
  nullity(block: number): number {
    const { rows, columns } = this.partition;
    const rank = rows.start[block + 1] - rows.start[block] - this.dependentCount[block];
    return columns.start[block + 1] - columns.start[block] - rank;
  }

  /** Factors a block. With `damping` d, RᵀR is BBᵀ + d²I instead. */
  factorBlock(block: number, tolerance: number, damping: number): void {
    const { dense, fronts } = this;
    dense.sign = 1;
    dense.weakestPivot = Infinity;
    let dependentCount = 0;
    let signature = 0;
    for (let front = fronts.blockStart[block]; front < fronts.blockStart[block + 1]; front++) {
      const first = fronts.pivotStart[front];
      const pivotCount = fronts.pivotStart[front + 1] - first;
      this.assemble(front, pivotCount, damping);
      dense.reduce(pivotCount, tolerance);
      this.keep(front, pivotCount);
      for (let k = 0; k < pivotCount; k++) {
        this.pivotPlace[first + k] = dense.order[k];
        this.isDependent[first + dense.order[k]] = k < dense.rank ? 0 : 1;
        if (k >= dense.rank) signature = (signature + 31 * (first + dense.order[k] + 1)) & 0xffffff;
      }
      dependentCount += pivotCount - dense.rank;
    }
    this.dependentCount[block] = dependentCount;
    const hasSign = this.nullity(block) === 0 && dense.weakestPivot > SIGNLESS;
    this.orientation[block] = hasSign ? dense.sign * (signature + 1) : 0;
  }

  /** Solves RᵀR y = b in place, by position. Dependent rows are left out, and get 0. */
  solveNormal(block: number, vector: Float64Array): void {
    const { factor, pivotPlace } = this;
    const { blockStart, pivotStart, indexStart, index, factorStart } = this.fronts;
    for (let front = blockStart[block]; front < blockStart[block + 1]; front++) {
      const first = pivotStart[front];
      const base = indexStart[front];
      const width = indexStart[front + 1] - base;
      const rank = this.rankOfFront[front];
      for (let k = 0, row = factorStart[front]; k < rank; k++, row += width) {
        const place = pivotPlace[first + k];
        const value = vector[first + place] / factor[row + place];
        for (let j = 0; j < width; j++) vector[index[base + j]] -= factor[row + j] * value;
        vector[first + place] = value;
      }
      for (let k = first + rank; k < pivotStart[front + 1]; k++) vector[first + pivotPlace[k]] = 0;
    }
    this.solveUpper(block, vector);
  }

  /**
   * Solves R y = b in place, by position. The values at dependent positions stay as given, so a 1 at
   * one of them and 0 elsewhere yields the combination of rows that vanishes.
   */
  solveUpper(block: number, vector: Float64Array): void {
    const { factor, pivotPlace } = this;
    const { blockStart, pivotStart, indexStart, index, factorStart } = this.fronts;
    for (let front = blockStart[block + 1] - 1; front >= blockStart[block]; front--) {
      const first = pivotStart[front];
      const base = indexStart[front];
      const width = indexStart[front + 1] - base;
      for (let k = this.rankOfFront[front] - 1; k >= 0; k--) {
        const row = factorStart[front] + k * width;
        const place = pivotPlace[first + k];
        let sum = vector[first + place];
        vector[first + place] = 0;
        for (let j = 0; j < width; j++) sum -= factor[row + j] * vector[index[base + j]];
        vector[first + place] = sum / factor[row + place];
      }
    }
  }

  /** Gathers a front's strands, its damping and its children's rows, sorted by first entry. */
  private assemble(front: number, pivotCount: number, damping: number): void {
    const { fronts, dense, nextRow } = this;
    const { strandStart, termStart, termEntry, termFactor, termPlace } = fronts;
    const firstChild = this.stackedFront.length - fronts.childCount[front];
    this.buildStairs(front, damping > 0 ? pivotCount : 0, firstChild);
    const { cells, height } = dense;
    const { entry } = this.matrix;

    for (let strand = strandStart[front]; strand < strandStart[front + 1]; strand++) {
      const row = nextRow[fronts.strandLead[strand]]++;
      for (let term = termStart[strand]; term < termStart[strand + 1]; term++) {
        const value = termEntry[term] === NO_ENTRY ? 1 : entry[termEntry[term]];
        cells[termPlace[term] * height + row] = termFactor[term] * value;
      }
    }
    for (let place = 0; damping > 0 && place < pivotCount; place++) {
      const isTie = fronts.rowAt[fronts.pivotStart[front] + place] < 0;
      cells[place * height + nextRow[place]++] = isTie ? 0 : damping;
    }
    while (this.stackedFront.length > firstChild) this.unstack();
  }

  private buildStairs(front: number, dampedCount: number, firstChild: number): void {
    const { fronts, dense, nextRow } = this;
    const width = fronts.indexStart[front + 1] - fronts.indexStart[front];
    for (let place = 0; place < width; place++) nextRow[place] = place < dampedCount ? 1 : 0;
    for (let strand = fronts.strandStart[front]; strand < fronts.strandStart[front + 1]; strand++) {
      nextRow[fronts.strandLead[strand]]++;
    }
    for (let child = firstChild; child < this.stackedFront.length; child++) {
      const border = this.borderStart(this.stackedFront[child]);
      for (let i = 0; i < this.stackedRows[child]; i++) nextRow[fronts.placeInParent[border + i]]++;
    }
    let height = 0;
    for (let place = 0; place < width; place++) {
      const count = nextRow[place];
      nextRow[place] = height;
      height += count;
      dense.stair[place] = height;
    }
    dense.clear(height, width);
  }

  /** Moves the topmost child's rows, which form an upper trapezoid, into the front. */
  private unstack(): void {
    const { stack, nextRow } = this;
    const { cells, height } = this.dense;
    const { placeInParent, indexStart } = this.fronts;
    const child = this.stackedFront.pop()!;
    const border = this.borderStart(child);
    let top = this.stackTop;
    for (let i = this.stackedRows.pop()! - 1; i >= 0; i--) {
      const row = nextRow[placeInParent[border + i]]++;
      for (let k = indexStart[child + 1] - 1; k >= border + i; k--) {
        cells[placeInParent[k] * height + row] = stack[--top];
      }
    }
    this.stackTop = top;
  }

  /** Stores a reduced front's rows of R, and stacks the rest for its parent. */
  private keep(front: number, pivotCount: number): void {
    const { cells, height, width, rank, rowsUsed } = this.dense;
    const { factor } = this;
    let next = this.fronts.factorStart[front];
    for (let row = 0; row < rank; row++) {
      for (let place = 0; place < width; place++) factor[next++] = cells[place * height + row];
    }
    this.rankOfFront[front] = rank;
    if (width === pivotCount) return;

    const needed = this.stackTop + (rowsUsed - rank) * (width - pivotCount);
    if (needed > this.stack.length) {
      const larger = new Float64Array(2 * needed);
      larger.set(this.stack);
      this.stack = larger;
    }
    const { stack } = this;
    let top = this.stackTop;
    for (let row = rank; row < rowsUsed; row++) {
      for (let place = pivotCount + row - rank; place < width; place++) {
        stack[top++] = cells[place * height + row];
      }
    }
    this.stackTop = top;
    this.stackedFront.push(front);
    this.stackedRows.push(rowsUsed - rank);
  }

  private borderStart(front: number): number {
    const { indexStart, pivotStart } = this.fronts;
    return indexStart[front] + pivotStart[front + 1] - pivotStart[front];
  }
}
