import { bisect } from '../../solver2d/geometry/curve.js';
import { GAUSS_RULE } from '../../solver2d/geometry/quadrature.js';
import { type GeometryJSON, Sketch, type Vector } from '../../solver2d/index.js';
import { isProfileCurve } from '../profiles/regions.js';
import type { FlatItem } from './items.js';
import { type Path, pathOf } from './path.js';
import { boxAround, corners, length } from './plane.js';

function spansOf(path: Path): Vector[] {
  const stations = path.stations(...path.domain);
  return stations.slice(1).map((to, k) => [stations[k], to]);
}

function lengthOf(path: Path): number {
  const pieces = spansOf(path).flatMap(([from, to]) =>
    GAUSS_RULE.map(
      ([share, weight]) =>
        weight * Math.abs(to - from) * length(path.derivative(from + share * (to - from))),
    ),
  );
  return pieces.reduce((sum, piece) => sum + piece, 0);
}

/** Its ends, and the points at which it turns back along an axis. */
function extremesOf(path: Path): Vector[] {
  const turns = spansOf(path).flatMap(([from, to]) =>
    [0, 1].flatMap((axis) => {
      const slope = (parameter: number): number => path.derivative(parameter)[axis];
      return slope(from) * slope(to) <= 0 ? bisect(slope, from, to) : [];
    }),
  );
  return [...path.domain, ...turns].map((parameter) => path.at(parameter));
}

/** Over the curves that are not construction, each sketch in its own coordinates. */
export function measureDrawing(sketches: readonly { geometry: GeometryJSON[] }[]): {
  length: number;
  box: [Vector, Vector];
} {
  const paths = sketches.flatMap(({ geometry }) => {
    const solver = Sketch.fromJSON({ geometry, constraints: [] });
    return geometry
      .map(({ id }) => solver.geometry(id) as FlatItem)
      .filter(isProfileCurve)
      .map(pathOf);
  });
  const box = boxAround(paths.length > 0 ? paths.flatMap(extremesOf) : [[0, 0]]);
  return { length: paths.reduce((sum, path) => sum + lengthOf(path), 0), box: corners(box) };
}
