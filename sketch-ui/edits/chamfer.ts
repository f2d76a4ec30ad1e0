import { RoundPath } from '../../kernel/plane/path.js';
import { plus, times } from '../../kernel/plane/plane.js';
import type { Blend } from './blend.js';
import { nearestCrossing } from './corner.js';

/** A segment whose ends are equally far from the corner. Its size is that distance. */
export const chamfer: Blend = {
  bridge({ at, legs, tolerance }, setback) {
    const [start, end] = legs.map(({ carrier, away }) =>
      nearestCrossing(
        carrier,
        new RoundPath(at, setback),
        plus(at, times(away, setback)),
        tolerance,
      ),
    );
    return start && end && { figure: { type: 'segment', start, end }, ends: ['start', 'end'] };
  },

  sizeAt: (depth, half) => depth / Math.cos(half),

  hold(draft, { ends, sharp }, sizing) {
    const corner = sharp();
    const setback = [corner, ends[0]];
    draft.constrain('equalDistance', [corner, ends[1], ...setback]);
    if ('like' in sizing) draft.constrain('equalDistance', [...setback, ...sizing.like]);
    else draft.constrain('distance', setback, sizing);
    return setback;
  },
};
