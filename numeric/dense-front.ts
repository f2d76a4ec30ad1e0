/** A pivot weaker than this waits until the stronger ones of its front have gone. */
const WEAK = 0.02;

/**
 * The workspace in which one front is reduced by Householder reflections. Storage is by columns.
 * Rows are sorted by their first entry, so that column k is zero from row `stair[k]` down.
 */
export class DenseFront {
  cells: Float64Array = new Float64Array(64);
  height = 0;
  width = 0;
  readonly stair: Int32Array;
  /** After `reduce`: the pivot columns in the order taken. The first `rank` are independent. */
  readonly order: Int32Array;
  rank = 0;
  /** After `reduce`: the rows in use. Those from `rank` on pass to the parent front. */
  rowsUsed = 0;
  /** The sign that the reflections, exchanges and pivots have given the determinant. */
  sign = 1;
  weakestPivot = Infinity;

  private readonly waiting: Int32Array;
  private waitingCount = 0;

  constructor(widest: number) {
    this.stair = new Int32Array(widest);
    this.order = new Int32Array(widest);
    this.waiting = new Int32Array(widest);
  }

  clear(height: number, width: number): void {
    const count = height * width;
    if (count > this.cells.length) this.cells = new Float64Array(2 * count);
    else if (count > 32) this.cells.fill(0, 0, count);
    else for (let i = 0; i < count; i++) this.cells[i] = 0;
    this.height = height;
    this.width = width;
  }

  /**
   * Triangularises the front. A pivot column of which no more than `tolerance` is left depends on
   * those before it, and takes no row (Heath's method).
   */
  reduce(pivotCount: number, tolerance: number): void {
    const { stair, waiting } = this;
    this.rank = 0;
    this.waitingCount = 0;
    for (let column = 0; column < pivotCount; column++) {
      const length = this.length(column, this.rank, stair[column]);
      if (length < WEAK) waiting[this.waitingCount++] = column;
      else this.takePivot(column, length, stair[column], column + 1, this.waitingCount);
    }

    const bottom = stair[pivotCount - 1];
    while (this.waitingCount > 0) {
      let best = -1;
      let longest = tolerance;
      for (let k = 0; k < this.waitingCount; k++) {
        const length = this.length(waiting[k], this.rank, bottom);
        if (length > longest) [best, longest] = [k, length];
      }
      if (best < 0) break;
      const column = waiting[best];
      waiting.copyWithin(best, best + 1, this.waitingCount--);
      this.takePivot(column, longest, bottom, pivotCount, best);
    }
    for (let k = 0; k < this.waitingCount; k++) this.order[this.rank + k] = waiting[k];

    this.waitingCount = 0;
    let row = this.rank;
    for (let column = pivotCount; column < this.width; column++) {
      if (row === stair[column]) continue;
      this.reflect(
        column,
        this.length(column, row, stair[column]),
        row++,
        stair[column],
        column + 1,
      );
    }
    this.rowsUsed = row;
  }

  /** `overtaken` is the number of earlier columns that still wait: each is one exchange. */
  private takePivot(
    column: number,
    length: number,
    bottom: number,
    firstLater: number,
    overtaken: number,
  ): void {
    this.reflect(column, length, this.rank, bottom, firstLater);
    if (this.cells[column * this.height + this.rank] < 0) this.sign = -this.sign;
    if (overtaken & 1) this.sign = -this.sign;
    this.weakestPivot = Math.min(this.weakestPivot, length);
    this.order[this.rank++] = column;
  }

  private length(column: number, top: number, bottom: number): number {
    const { cells } = this;
    const base = column * this.height;
    let squares = 0;
    for (let i = base + top; i < base + bottom; i++) squares += cells[i] * cells[i];
    return Math.sqrt(squares);
  }

  /** Reflects rows `top` to `bottom` so that `column` keeps only its top entry. */
  private reflect(
    column: number,
    length: number,
    top: number,
    bottom: number,
    firstLater: number,
  ): void {
    const count = bottom - top;
    if (count < 2 || length < 1e-150) return;
    const { cells, height, width } = this;
    const v = column * height + top;
    const diagonal = cells[v] > 0 ? -length : length;
    cells[v] -= diagonal;
    // Each other column c becomes c + v·(v·c)·factor. Two are done at a time, to share loads of v.
    const factor = 1 / (diagonal * cells[v]);
    let later = firstLater;
    for (; later + 1 < width; later += 2) {
      const a = later * height + top;
      const b = a + height;
      let alongA = 0;
      let alongB = 0;
      for (let i = 0; i < count; i++) {
        const component = cells[v + i];
        alongA += component * cells[a + i];
        alongB += component * cells[b + i];
      }
      alongA *= factor;
      alongB *= factor;
      for (let i = 0; i < count; i++) {
        const component = cells[v + i];
        cells[a + i] += alongA * component;
        cells[b + i] += alongB * component;
      }
    }
    if (later < width) this.reflectOne(v, later * height + top, count, factor);
    for (let k = 0; k < this.waitingCount; k++) {
      this.reflectOne(v, this.waiting[k] * height + top, count, factor);
    }
    cells[v] = diagonal;
    for (let i = 1; i < count; i++) cells[v + i] = 0;
    this.sign = -this.sign;
  }

  private reflectOne(v: number, target: number, count: number, factor: number): void {
    const { cells } = this;
    let along = 0;
    for (let i = 0; i < count; i++) along += cells[v + i] * cells[target + i];
    along *= factor;
    for (let i = 0; i < count; i++) cells[target + i] += along * cells[v + i];
  }
}
