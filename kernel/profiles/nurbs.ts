import type { Vector } from '../../solver2d/index.js';
import { between, cross, distance, minus, plus, times } from '../plane/plane.js';
import { splinePiece } from '../plane/spline-piece.js';
import type { Stretch } from './profile.js';

export interface Nurbs {
  points: Vector[];
  weights: number[];
  /** All of them, clamped. */
  knots: number[];
  degree: number;
}

/** A stretch of a spline, a parabola or a hyperbola, exactly. Its parameter must rise. */
export function nurbsOf({ item, path, from, to, start, end }: Stretch): Nurbs {
  if (item.type === 'spline') {
    const { controlPoints, weights, knots, degree } = splinePiece(item, from, to);
    const points = [start, ...controlPoints!.slice(1, -1), end];
    return { points, weights: weights ?? points.map(() => 1), knots: knots!, degree: degree! };
  }
  // A conic is one rational span. Its shoulder lies w / (1 + w) of the way from the chord to the apex,
  // and at the middle parameter for both of these kinds.
  const [leaving, arriving] = [path.derivative(from), path.derivative(to)];
  const apex = plus(
    start,
    times(leaving, cross(minus(end, start), arriving) / cross(leaving, arriving)),
  );
  const shoulder = path.at((from + to) / 2);
  const weight = distance(between(start, end, 0.5), shoulder) / distance(shoulder, apex);
  return {
    points: [start, apex, end],
    weights: [1, weight, 1],
    knots: [0, 0, 0, 1, 1, 1],
    degree: 2,
  };
}
