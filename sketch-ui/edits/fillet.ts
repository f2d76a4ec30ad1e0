import { cross } from '../../kernel/plane/plane.js';
import type { Blend } from './blend.js';
import { carrierOf, nearestCrossing } from './corner.js';

/** An arc that is tangent to both legs. Its size is its radius. */
export const fillet: Blend = {
  bridge({ at, legs, tolerance }, radius) {
    const [a, b] = legs.map(({ carrier, side }) => carrierOf(carrier, side * radius));
    const center = a && b && nearestCrossing(a, b, at, tolerance);
    if (!center) return undefined;
    const [first, second] = legs.map(({ carrier }) => carrier.at(carrier.foot(center)));
    return cross(legs[0].away, legs[1].away) < 0
      ? { figure: { type: 'arc', center, start: first, end: second }, ends: ['start', 'end'] }
      : { figure: { type: 'arc', center, start: second, end: first }, ends: ['end', 'start'] };
  },

  sizeAt: (depth, half) => depth / (1 / Math.sin(half) - 1),

  hold(draft, { id, legs }, sizing) {
    for (const leg of legs) draft.constrain('tangent', [id, leg]);
    if ('like' in sizing) draft.constrain('equal', [id, ...sizing.like]);
    else draft.constrain('radius', [id], sizing);
    return [id];
  },
};
