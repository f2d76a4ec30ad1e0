/** The curve that a draughtsman's batten takes through some places. */
import type { Vector } from '../../../solver2d/index.js';
import { bezierKnots } from '../../geometry/bezier.js';
import type { Figure } from '../../../kernel/plane/items.js';
import { distance, minus, plus, times } from '../../../kernel/plane/plane.js';

/** Each sweep at least halves the error, so this many leave none. */
const sweeps = 53;

interface Piece {
  from: number;
  to: number;
  /** Its length in the parameter: the root of its chord (centripetal), which keeps loops away. */
  step: number;
}

/** As Bézier pieces. Its curvature is continuous, and 0 at open ends. Neighbours must differ. */
export function naturalSpline(places: Vector[], closed: boolean): Figure {
  const pieces = places.slice(closed ? 0 : 1).map((_, from): Piece => {
    const to = (from + 1) % places.length;
    return { from, to, step: Math.sqrt(distance(places[from], places[to])) };
  });
  const slopes = slopesAt(places, pieces);
  const controlPoints = pieces.flatMap(({ from, to, step }) => [
    places[from],
    plus(places[from], times(slopes[from], step / 3)),
    minus(places[to], times(slopes[to], step / 3)),
  ]);
  if (!closed) controlPoints.push(places.at(-1)!);

  const parameters = [0];
  for (const { step } of pieces) parameters.push(parameters.at(-1)! + step);
  const shares = parameters.map((parameter) => parameter / parameters.at(-1)!);
  const knots = bezierKnots(shares, closed);
  return { type: 'spline', controlPoints, knots, ...(closed && { closed }) };
}

/** Solves Σ (2·slope + far slope − 3·chord/step) / step = 0, over the pieces at each place. */
function slopesAt(places: Vector[], pieces: Piece[]): Vector[] {
  const slopes = places.map((): Vector => [0, 0]);
  const adjoining = places.map((_, index) =>
    pieces.filter(({ from, to }) => from === index || to === index),
  );
  for (let sweep = 0; sweep < sweeps; sweep++) {
    adjoining.forEach((own, index) => {
      let sum: Vector = [0, 0];
      let weight = 0;
      for (const { from, to, step } of own) {
        const pull = times(minus(places[to], places[from]), 3 / step);
        sum = plus(sum, times(minus(pull, slopes[from === index ? to : from]), 1 / step));
        weight += 2 / step;
      }
      slopes[index] = times(sum, 1 / weight);
    });
  }
  return slopes;
}
