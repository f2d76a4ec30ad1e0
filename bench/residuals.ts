/** Checks constraints by plain geometry. It shares no code with any solver, so it can judge all. */
import type { ConstraintJSON, SketchJSON, Vector } from '../solver2d/json.js';
import { lookUp, positions, span } from './points.js';

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

function unit(from: Vector, to: Vector): Vector {
  const length = distance(from, to);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

function cross(a: Vector, b: Vector): number {
  return a[0] * b[1] - a[1] * b[0];
}

/**
 * The ids of the constraints of `drawn` that the geometry of `solved` misses by more than
 * `tolerance` (millimetres or radians), and of arcs whose ends are not on one circle.
 */
export function violations(drawn: SketchJSON, solved: SketchJSON, tolerance = 1e-6): string[] {
  const items = new Map(solved.geometry.map((item) => [item.id, item]));
  const before = positions(drawn);
  const after = positions(solved).set('origin', [0, 0]);
  const at = (ref: string): Vector => lookUp(after, ref);
  const ends = (on: string[]): [Vector, Vector] => [at(span(on)[0]), at(span(on)[1])];

  const radius = (id: string): number => {
    const item = lookUp(items, id);
    return item.type === 'circle' ? item.radius : distance(at(`${id}.center`), at(`${id}.start`));
  };
  const size = (id: string): number =>
    lookUp(items, id).type === 'segment' ? distance(...ends([id])) : radius(id);
  /** The direction in which a segment or an arc leaves one of its ends. */
  const inward = (end: string): Vector => {
    const [id, part] = end.split('.');
    const sign = part === 'start' ? 1 : -1;
    if (lookUp(items, id).type === 'segment') {
      const [x, y] = unit(...ends([id]));
      return [sign * x, sign * y];
    }
    const [x, y] = unit(at(`${id}.center`), at(end));
    return [-sign * y, sign * x];
  };

  const residual = ({ type, on, value = NaN }: ConstraintJSON): number => {
    switch (type) {
      case 'fixed':
        return distance(at(on[0]), lookUp(before, on[0]));
      case 'coincident':
        return distance(...ends(on));
      case 'horizontal':
        return ends(on)[1][1] - ends(on)[0][1];
      case 'vertical':
        return ends(on)[1][0] - ends(on)[0][0];
      case 'distanceX':
        return at(on[1])[0] - at(on[0])[0] - value;
      case 'distanceY':
        return at(on[1])[1] - at(on[0])[1] - value;
      case 'distance':
      case 'length':
        return distance(...ends(on)) - value;
      case 'radius':
        return radius(on[0]) - value;
      case 'diameter':
        return 2 * radius(on[0]) - value;
      case 'equal':
        return size(on[0]) - size(on[1]);
      case 'parallel':
        return cross(unit(...ends([on[0]])), unit(...ends([on[1]])));
      case 'tangent': {
        // Smooth, not a cusp: the two curves leave the joint in opposite directions.
        const [first, second] = on.map(inward);
        return distance(...ends(on)) + Math.hypot(first[0] + second[0], first[1] + second[1]);
      }
      default:
        throw new Error(`There is no check for a "${type}" constraint.`);
    }
  };

  // Written so that NaN misses too.
  const misses = (error: number): boolean => !(Math.abs(error) <= tolerance);
  const arcs = solved.geometry.filter(
    ({ id, type }) =>
      type === 'arc' && misses(distance(at(`${id}.center`), at(`${id}.end`)) - radius(id)),
  );
  const constraints = drawn.constraints.filter((constraint) => misses(residual(constraint)));
  return [...constraints, ...arcs].map(({ id }) => id);
}
