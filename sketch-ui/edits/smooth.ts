import type { Vector } from '../../solver2d/index.js';
import type { Path } from '../../kernel/plane/path.js';
import { cross, signOf, times, unit } from '../../kernel/plane/plane.js';

/** A bend of less than this, in radians, is no corner. Imported joins are a little off. */
const leastBend = 1e-4;

/** The unit vector along which a path runs, from its start to its end, at the place nearest a point. */
export function headingAt(path: Path, point: Vector): Vector {
  const [from, to] = path.domain;
  return times(unit(path.derivative(path.nearest(point))), signOf(to - from));
}

export function areSmoothAt(a: Path, b: Path, point: Vector): boolean {
  return Math.abs(cross(headingAt(a, point), headingAt(b, point))) < leastBend;
}
