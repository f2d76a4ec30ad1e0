/** Splines that are chains of cubic Bézier pieces, and so have points with handles. */
import type { Figure } from '../../kernel/plane/items.js';

/** A control point that the curve passes through, and those beside it, by their indices. */
export interface BezierNode {
  point: number;
  handles: number[];
}

/** The knots for pieces between some parameters. */
export function bezierKnots(parameters: readonly number[], closed: boolean): number[] {
  const tripled = parameters.flatMap((parameter) => [parameter, parameter, parameter]);
  return closed ? tripled.slice(2) : [tripled[0], ...tripled, tripled.at(-1)!];
}

/** Nothing for any other figure. A single piece counts only if its knots are given. */
export function nodesOf(figure: Figure): BezierNode[] | undefined {
  if (figure.type !== 'spline') return undefined;
  const { controlPoints, knots, degree = 3, closed = false } = figure;
  if (!controlPoints || !knots || degree !== 3) return undefined;
  const parameters = [...new Set(knots)];
  const expected = bezierKnots(parameters, closed);
  if (expected.length !== knots.length || expected.some((knot, k) => knot !== knots[k])) {
    return undefined;
  }
  const count = controlPoints.length;
  return parameters.slice(closed ? 1 : 0).map((_, node) => {
    const point = 3 * node;
    const beside = [point - 1, point + 1].map((index) =>
      closed ? (index + count) % count : index,
    );
    return { point, handles: beside.filter((index) => index >= 0 && index < count) };
  });
}
