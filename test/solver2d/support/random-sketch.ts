import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { seeds } from '../../numeric/random.js';
import { degreesBetween, distance, minus, plus, turned, unit } from './geometry.js';
import { point, rule } from './shapes.js';

/** What each dimension among points measures, written apart from the solver. */
const MEASURES = {
  distance: (a, b) => distance(a, b),
  distanceX: (a, b) => b[0] - a[0],
  distanceY: (a, b) => b[1] - a[1],
  angle: (a, b, c) => degreesBetween(minus(a, b), minus(c, b)),
};

export function measure({ type, on }, at) {
  return MEASURES[type](...on.map((id) => at[id]));
}

function dimension(id, type, on, at) {
  const json = rule(`${id}: ${type} ${on.join(' ')}`);
  return { ...json, value: measure(json, at) };
}

const sketchOf = (at, constraints) => ({
  geometry: Object.entries(at).map(([id, position]) => point(id, position)),
  constraints,
});

export function randomDimension(next, id, at) {
  const type = ['distance', 'distance', 'distanceX', 'distanceY', 'angle'][next.below(5)];
  return dimension(id, type, next.shuffled(Object.keys(at)).slice(0, type === 'angle' ? 3 : 2), at);
}

/** Points at random, with dimensions at random that hold: under-defined, redundant or both. */
export function scattered(next, pointCount, dimensionCount) {
  const at = Object.fromEntries(
    seeds(pointCount).map((k) => [`p${k}`, [next.between(-50, 50), next.between(-50, 50)]]),
  );
  return {
    at,
    json: sketchOf(
      at,
      seeds(dimensionCount).map((k) => randomDimension(next, `d${k}`, at)),
    ),
  };
}

/** A fully defined sketch: each point hangs from two earlier ones, in a triangle that is not flat. */
export function constructed(next, pointCount) {
  const at = { p0: [0, 0], p1: turned([30, 0], next.between(0, 6)) };
  const constraints = [
    rule('home: fixed p0'),
    dimension('x1', 'distanceX', ['p0', 'p1'], at),
    dimension('y1', 'distanceY', ['p0', 'p1'], at),
  ];
  for (let k = 2; k < pointCount; k++) {
    const id = `p${k}`;
    const [a, b] = next.shuffled(Object.keys(at));
    const span = minus(at[b], at[a]);
    const height = next.between(15, 40) * (next() < 0.5 ? 1 : -1);
    at[id] = plus(
      plus(at[a], span, next.between(0.1, 0.9)),
      turned(unit(span), Math.PI / 2),
      height,
    );
    constraints.push(
      dimension(`a${k}`, 'distance', [a, id], at),
      next() < 0.5
        ? dimension(`b${k}`, 'distance', [b, id], at)
        : dimension(`b${k}`, 'angle', [b, a, id], at),
    );
  }
  return { at, json: sketchOf(at, next.shuffled(constraints)) };
}

/** The rank of some dimensions and the points that they leave free, by a dense SVD of differences. */
export function denseAnalysis(constraints, at) {
  const ids = Object.keys(at);
  const nudged = (id, axis, step) => ({ ...at, [id]: at[id].with(axis, at[id][axis] + step) });
  const rows = constraints.flatMap((each) =>
    each.type === 'fixed'
      ? [0, 1].map((pinned) =>
          ids.flatMap((id) => [0, 1].map((axis) => +(id === each.on[0] && axis === pinned))),
        )
      : [
          ids.flatMap((id) =>
            [0, 1].map(
              (axis) =>
                (measure(each, nudged(id, axis, 1e-5)) - measure(each, nudged(id, axis, -1e-5))) /
                2e-5,
            ),
          ),
        ],
  );
  if (rows.length === 0) return { rank: 0, rowCount: 0, free: ids };
  const svd = new SingularValueDecomposition(new Matrix(rows), { autoTranspose: true });
  const rank = svd.diagonal.filter((value) => value > 1e-7).length;
  const held = (column) =>
    Math.hypot(...svd.rightSingularVectors.getRow(column).slice(0, rank)) > 1 - 1e-12;
  return {
    rank,
    rowCount: rows.length,
    free: ids.filter((_, k) => !held(2 * k) || !held(2 * k + 1)),
  };
}
