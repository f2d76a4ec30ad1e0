import { Matrix, SingularValueDecomposition, determinant } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { LinearSolver } from '../../numeric/linear-solver.js';
import { splitBlockTriangular, splitComponents } from '../../numeric/partition.js';
import { random, seeds } from './random.js';

function sparse(dense) {
  const rowStart = [0];
  const column = [];
  const entry = [];
  for (const row of dense) {
    row.forEach((value, index) => value !== 0 && column.push(index) && entry.push(value));
    rowStart.push(column.length);
  }
  return {
    rowCount: dense.length,
    columnCount: dense[0].length,
    rowStart: Int32Array.from(rowStart),
    column: Int32Array.from(column),
    entry: Float64Array.from(entry),
  };
}

/** Rows of two to four nearby entries, some of them sums of others, some through a shared column. */
function randomMatrix(next, { rows, columns, planted, hub = false }) {
  const dense = [];
  for (let r = 0; r < rows; r++) {
    const row = Array(columns).fill(0);
    const centre = Math.floor((r * columns) / rows);
    row[centre] = next.between(2, 3);
    for (let k = next.below(3); k >= 0; k--) {
      row[(centre + 1 + next.below(7)) % columns] += next.between(-1, 1);
    }
    if (hub) row[0] += next.between(0.5, 1);
    dense.push(row);
  }
  for (let k = 0; k < planted; k++) {
    const [a, b] = [dense[next.below(rows)], dense[next.below(rows)]];
    const factor = next.between(0.5, 2);
    dense.push(a.map((value, index) => value + factor * b[index]));
  }
  return next.shuffled(dense);
}

function factored(matrix) {
  const triangular = new LinearSolver(matrix, splitBlockTriangular(matrix));
  if (triangular.factor(1e-9)) return triangular;
  const components = new LinearSolver(matrix, splitComponents(matrix));
  components.factor(1e-9);
  return components;
}

/** The rank, and the projection onto the row space, by a dense SVD. */
function rowSpace(dense) {
  const svd = new SingularValueDecomposition(new Matrix(dense), { autoTranspose: true });
  const rank = svd.diagonal.filter((value) => value > 1e-9).length;
  const basis = svd.rightSingularVectors.subMatrix(0, dense[0].length - 1, 0, rank - 1);
  const project = (vector) =>
    basis.mmul(basis.transpose().mmul(Matrix.columnVector([...vector]))).to1DArray();
  return { rank, project };
}

const times = (dense, vector) =>
  Float64Array.from(dense, (row) => row.reduce((sum, value, k) => sum + value * vector[k], 0));
const gap = (a, b) => Math.max(...Array.from(a, (value, k) => Math.abs(value - b[k])));

describe.each([
  ['small and wide', 40, { rows: 5, columns: 9, planted: 1 }],
  ['square', 15, { rows: 40, columns: 40, planted: 0 }],
  ['square with repeats', 15, { rows: 40, columns: 40, planted: 6 }],
  ['wide with repeats', 15, { rows: 45, columns: 70, planted: 8 }],
  ['tall', 15, { rows: 60, columns: 35, planted: 3 }],
  ['with a column in every row', 3, { rows: 130, columns: 160, planted: 5, hub: true }],
])('random matrices, %s', (_, count, shape) => {
  test.each(seeds(count))('agree with a dense SVD (seed %i)', (seed) => {
    const next = random(seed);
    const dense = randomMatrix(next, shape);
    const solver = factored(sparse(dense));
    const { rank, project } = rowSpace(dense);
    expect(solver.rank).toBe(rank);

    const truth = Float64Array.from(dense[0], () => next.between(-1, 1));
    const step = new Float64Array(truth.length);
    solver.solve(times(dense, truth), step);
    const leastNorm = project(truth);
    expect(gap(step, leastNorm)).toBeLessThan(1e-7);
    const inNullSpace = truth.map((value, k) => value - leastNorm[k]);
    expect(gap(solver.project(truth.slice()), inNullSpace)).toBeLessThan(1e-7);

    const transposed = new Matrix(dense).transpose().to2DArray();
    const loads = Array.from(solver.dependencies(), (load) => [...load]);
    expect(loads).toHaveLength(dense.length - rank);
    for (const load of loads) {
      const size = Math.hypot(...load);
      expect(Math.hypot(...times(transposed, load)) / size).toBeLessThan(1e-9);
    }
    if (loads.length > 0) expect(rowSpace(loads).rank).toBe(loads.length);
  });
});

test.each(seeds(10))('a damped step is the regularised least-squares one (seed %i)', (seed) => {
  const next = random(seed);
  const dense = randomMatrix(next, { rows: 110, columns: 100, planted: 4, hub: seed % 2 === 0 });
  const matrix = sparse(dense);
  const solver = new LinearSolver(matrix, splitComponents(matrix));
  solver.factor(0, 0.3);
  const wanted = Float64Array.from(dense, () => next.between(-1, 1));
  const step = new Float64Array(100);
  solver.solve(wanted, step);
  // At the minimum of |J·step − wanted|² + d²|step|², Jᵀ(wanted − J·step) = d²·step.
  const left = times(dense, step).map((value, row) => wanted[row] - value);
  const pull = times(new Matrix(dense).transpose().to2DArray(), left);
  expect(
    gap(
      pull,
      step.map((value) => 0.09 * value),
    ),
  ).toBeLessThan(1e-10);
});

test.each([3, 8, 24])('the orientation of %i rows follows the sign of the determinant', (size) => {
  const next = random(size);
  const pattern = (r, c) => (c - r + size) % size < 3;
  const draw = () =>
    seeds(size).map((r) =>
      seeds(size).map((c) => (pattern(r, c) ? next.between(-1, 1) * 10 ** -next.below(3) : 0)),
    );
  const matrix = sparse(draw());
  const solver = new LinearSolver(matrix, splitComponents(matrix));
  const products = seeds(60).flatMap(() => {
    const dense = draw();
    matrix.entry.set(sparse(dense).entry);
    solver.factor(1e-12);
    const [orientation] = solver.qr.orientation;
    return orientation === 0 ? [] : [Math.sign(orientation * determinant(dense))];
  });
  expect(products.length).toBeGreaterThan(10);
  expect(new Set(products).size).toBe(1);
});

test('a shuffled triangular matrix splits into blocks of one, in order', () => {
  const next = random(1);
  const dense = seeds(30).map((r) =>
    seeds(30).map((c) => (c === r || (c < r && next() < 0.2) ? 1 : 0)),
  );
  const partition = splitBlockTriangular(sparse(next.shuffled(dense)));
  expect(partition.determinedCount).toBe(30);
  dense.forEach((row, r) =>
    row.forEach((value, c) => {
      if (value && c < r)
        expect(partition.blockOfColumn[c]).toBeLessThan(partition.blockOfColumn[r]);
    }),
  );
});

test.each([
  ['a grid', (k) => [k, k + 1, k + 50]],
  ['a star', (k) => [0, 2 * k + 1, 2 * k + 2]],
])('no front of %s of 2,500 rows is large', (_, columnsOf) => {
  const column = Int32Array.from(seeds(2500).flatMap(columnsOf));
  const matrix = {
    rowCount: 2500,
    columnCount: 5001,
    rowStart: Int32Array.from(seeds(2501), (row) => 3 * row),
    column,
    entry: new Float64Array(column.length).fill(1),
  };
  const solver = factored(matrix);
  expect(solver.rank).toBe(2500);
  expect(solver.qr.fronts.widest).toBeLessThan(150);
});
