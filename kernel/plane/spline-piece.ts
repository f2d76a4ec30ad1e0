/** Cuts splines exactly, by knot insertion. */
import { readForm } from '../../solver2d/geometry/spline-form.js';
import type { SplineJSON, Vector } from '../../solver2d/index.js';
import { type Figure, pointFields } from './items.js';
import { plus, times } from './plane.js';

type SplineFigure = Extract<Figure, { type: 'spline' }>;

/** w·x, w·y and w. */
type Weighted = number[];

/** An open B-spline with all of its knots. */
interface Net {
  degree: number;
  knots: number[];
  controls: Weighted[];
}

/** A closed spline is unrolled twice over, so that a piece may run across its seam. */
function netOf(figure: SplineFigure): Net {
  const given = pointFields(figure).map(([, at]) => at);
  const { basis, interpolation } = readForm(figure as SplineJSON, given);
  const { degree, count, knots, start, end } = basis;
  const points =
    interpolation?.controlPoints(given, (p, a, q, b) => plus(times(a, p), times(b, q))) ?? given;
  const controls = points.map((point, k) => {
    const weight = figure.weights?.[k] ?? 1;
    return [...times(point, weight), weight];
  });
  if (!basis.closed) return { degree, knots: [...knots], controls };
  const unrolled = 2 * count + degree;
  return {
    degree,
    knots: Array.from({ length: unrolled + degree + 1 }, (_, k) =>
      k < knots.length
        ? knots[k]
        : knots[degree + ((k - degree) % count)] + Math.floor((k - degree) / count) * (end - start),
    ),
    controls: Array.from({ length: unrolled }, (_, k) => controls[k % count]),
  };
}

/** De Boor's algorithm with another parameter at each level, on the span that holds `within`. */
function blossom({ degree, knots, controls }: Net, within: number, parameters: number[]): Weighted {
  const spans = [...controls.keys()].filter((k) => k >= degree && knots[k] < knots[k + 1]);
  const span = spans.findLast((k) => knots[k] <= within) ?? spans[0];
  const column = controls.slice(span - degree, span + 1);
  parameters.forEach((parameter, level) => {
    for (let j = degree; j > level; j--) {
      const [low, high] = [knots[span - degree + j], knots[span + j - level]];
      const share = (parameter - low) / (high - low);
      column[j] = column[j].map((value, axis) => share * value + (1 - share) * column[j - 1][axis]);
    }
  });
  return column[degree];
}

/**
 * The same curve from one parameter to a greater one, by control points (the Oslo algorithm). Beyond
 * its ends, an open spline continues its end spans; that may give a weight which is not positive.
 */
export function splinePiece(figure: SplineFigure, from: number, to: number): SplineFigure {
  const net = netOf(figure);
  const { degree } = net;
  const [first, last] = [net.knots[degree], net.knots[net.controls.length]];
  const snapped = (parameter: number): number =>
    net.knots.find((knot) => Math.abs(knot - parameter) < 1e-9 * (last - first)) ?? parameter;
  const [low, high] = [snapped(from), snapped(to)];
  const inner = net.knots.filter((t) => t > Math.max(low, first) && t < Math.min(high, last));
  const clamp = (knot: number): number[] => Array<number>(degree + 1).fill(knot);
  const knots = [...clamp(low), ...inner, ...clamp(high)];
  const controls = knots
    .slice(0, -degree - 1)
    .map((knot, k) => blossom(net, knot, knots.slice(k + 1, k + degree + 1)));
  return {
    type: 'spline',
    controlPoints: controls.map(([x, y, weight]): Vector => [x / weight, y / weight]),
    degree,
    knots,
    ...(figure.weights && { weights: controls.map(([, , weight]) => weight) }),
  };
}
