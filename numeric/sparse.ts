/** A matrix by compressed rows. Its pattern is fixed; its entries may be rewritten. */
export interface SparseMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  /** Row r has the entries from `rowStart[r]` up to, but not, `rowStart[r + 1]`. */
  readonly rowStart: Int32Array;
  readonly column: Int32Array;
  readonly entry: Float64Array;
}

export function rowDot(matrix: SparseMatrix, row: number, vector: Float64Array): number {
  const { rowStart, column, entry } = matrix;
  let sum = 0;
  for (let k = rowStart[row]; k < rowStart[row + 1]; k++) sum += entry[k] * vector[column[k]];
  return sum;
}

/** target += factor × the row */
export function addRow(
  matrix: SparseMatrix,
  row: number,
  factor: number,
  target: Float64Array,
): void {
  const { rowStart, column, entry } = matrix;
  for (let k = rowStart[row]; k < rowStart[row + 1]; k++) target[column[k]] += factor * entry[k];
}
