import { DisjointSets } from './disjoint-sets.js';
import type { SparseMatrix } from './sparse.js';
import { filled, groupByKey, type Lists } from './vectors.js';

/**
 * Rows and columns in block lower triangular order: a block's rows involve only its own columns and
 * those of earlier blocks.
 */
export interface Partition {
  count: number;
  /** So many blocks come first that have, by their pattern, no freedom. No block uses the rest. */
  determinedCount: number;
  rows: Lists;
  columns: Lists;
  /** -1 for a column that no row uses. */
  blockOfColumn: number[];
}

/** One block for each connected component. It is valid whatever the rank of the blocks. */
export function splitComponents(matrix: SparseMatrix): Partition {
  return finish(matrix, filled(matrix.rowCount, -1), filled(matrix.columnCount, -1), 0);
}

/**
 * The Dulmage–Mendelsohn order: the well-defined part in the smallest blocks that can be solved one
 * after another, then the components of the under-defined part. A surplus row joins the last block
 * that it involves. The order is valid while every determined block has full column rank.
 */
export function splitBlockTriangular(matrix: SparseMatrix): Partition {
  const { rowCount, rowStart, column } = matrix;
  const rowOfColumn = match(matrix);
  const columnOfRow = filled(rowCount, -1);
  rowOfColumn.forEach((row, index) => {
    if (row >= 0) columnOfRow[row] = index;
  });
  const isLoose = findLooseRows(matrix, rowOfColumn, columnOfRow);
  const blockOfRow = filled(rowCount, -1);
  const isRoot = (row: number): boolean => columnOfRow[row] >= 0 && !isLoose[row];
  const count = findStrongComponents(matrix, rowOfColumn, isRoot, blockOfRow);
  const blockOfColumn = rowOfColumn.map((row) => (row < 0 ? -1 : blockOfRow[row]));
  for (let row = 0; row < rowCount; row++) {
    if (columnOfRow[row] >= 0) continue;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      blockOfRow[row] = Math.max(blockOfRow[row], blockOfColumn[column[k]]);
    }
  }
  return finish(matrix, blockOfRow, blockOfColumn, count);
}

/** Makes a block of each connected component of the rows and columns that have none yet. */
function finish(
  { rowCount, columnCount, rowStart, column }: SparseMatrix,
  blockOfRow: number[],
  blockOfColumn: number[],
  determinedCount: number,
): Partition {
  const components = new DisjointSets(rowCount);
  const firstRow = filled(columnCount, -1);
  for (let row = 0; row < rowCount; row++) {
    if (blockOfRow[row] >= 0) continue;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      if (blockOfColumn[column[k]] >= 0) continue;
      if (firstRow[column[k]] < 0) firstRow[column[k]] = row;
      else components.join(firstRow[column[k]], row);
    }
  }
  let count = determinedCount;
  for (let row = 0; row < rowCount; row++) {
    if (blockOfRow[row] >= 0) continue;
    const root = components.find(row);
    blockOfRow[row] = root === row ? count++ : blockOfRow[root];
  }
  for (let index = 0; index < columnCount; index++) {
    if (firstRow[index] >= 0) blockOfColumn[index] = blockOfRow[firstRow[index]];
  }
  const rows = groupByKey(blockOfRow, count);
  return { count, determinedCount, rows, columns: groupByKey(blockOfColumn, count), blockOfColumn };
}

/** A maximum matching, as each column's row or -1, by Pothen and Fan's depth-first searches. */
function match({ rowCount, columnCount, rowStart, column }: SparseMatrix): number[] {
  const rowOfColumn = filled(columnCount, -1);
  const visitedIn = filled(columnCount, -1);
  const path: number[] = [];
  const cursor: number[] = [];

  const freeEntry = (row: number): number => {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      if (rowOfColumn[column[k]] < 0) return k;
    }
    return -1;
  };
  const augment = (root: number, phase: number): boolean => {
    let depth = 0;
    path[0] = root;
    cursor[0] = -1;
    while (depth >= 0) {
      const row = path[depth];
      if (cursor[depth] < 0) {
        cursor[depth] = freeEntry(row);
        if (cursor[depth] >= 0) {
          for (; depth >= 0; depth--) rowOfColumn[column[cursor[depth]]] = path[depth];
          return true;
        }
        cursor[depth] = rowStart[row];
      }
      const end = rowStart[row + 1];
      while (cursor[depth] < end && visitedIn[column[cursor[depth]]] === phase) cursor[depth]++;
      if (cursor[depth] === end) {
        depth--;
        continue;
      }
      const next = column[cursor[depth++]];
      visitedIn[next] = phase;
      path[depth] = rowOfColumn[next];
      cursor[depth] = -1;
    }
    return false;
  };

  let waiting: number[] = [];
  for (let row = 0; row < rowCount; row++) if (!augment(row, 0)) waiting.push(row);
  for (let phase = 1, before = rowCount; waiting.length < before && waiting.length > 0; phase++) {
    before = waiting.length;
    waiting = waiting.filter((row) => !augment(row, phase));
  }
  return rowOfColumn;
}

/** Marks the rows that an unmatched column reaches by alternating paths: the under-defined part. */
function findLooseRows(
  { rowCount, columnCount, rowStart, column }: SparseMatrix,
  rowOfColumn: number[],
  columnOfRow: number[],
): number[] {
  const isLoose = filled(rowCount, 0);
  const queue: number[] = [];
  for (let index = 0; index < columnCount; index++) if (rowOfColumn[index] < 0) queue.push(index);
  if (queue.length === 0) return isLoose;

  const columnOfEntry: number[] = [];
  const rowOfEntry: number[] = [];
  for (let row = 0; row < rowCount; row++) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      columnOfEntry.push(column[k]);
      rowOfEntry.push(row);
    }
  }
  const entries = groupByKey(columnOfEntry, columnCount);
  for (const index of queue) {
    for (let k = entries.start[index]; k < entries.start[index + 1]; k++) {
      const row = rowOfEntry[entries.items[k]];
      if (isLoose[row]) continue;
      isLoose[row] = 1;
      queue.push(columnOfRow[row]);
    }
  }
  return isLoose;
}

/** Tarjan's algorithm without recursion. A row leads to the rows matched to its columns. */
function findStrongComponents(
  { rowCount, rowStart, column }: SparseMatrix,
  rowOfColumn: number[],
  isRoot: (row: number) => boolean,
  blockOfRow: number[],
): number {
  const order = filled(rowCount, -1);
  const low = filled(rowCount, 0);
  const open: number[] = [];
  const path: number[] = [];
  const cursor: number[] = [];
  let visited = 0;
  let count = 0;
  const enter = (row: number): void => {
    order[row] = low[row] = visited++;
    open.push(row);
    path.push(row);
    cursor.push(rowStart[row]);
  };
  for (let root = 0; root < rowCount; root++) {
    if (order[root] < 0 && isRoot(root)) enter(root);
    while (path.length > 0) {
      const top = path.length - 1;
      const row = path[top];
      if (cursor[top] < rowStart[row + 1]) {
        const next = rowOfColumn[column[cursor[top]++]];
        if (order[next] < 0) enter(next);
        else if (blockOfRow[next] < 0) low[row] = Math.min(low[row], order[next]);
        continue;
      }
      path.pop();
      cursor.pop();
      if (low[row] === order[row]) {
        while (blockOfRow[row] < 0) blockOfRow[open.pop()!] = count;
        count++;
      } else {
        low[path[top - 1]] = Math.min(low[path[top - 1]], low[row]);
      }
    }
  }
  return count;
}
