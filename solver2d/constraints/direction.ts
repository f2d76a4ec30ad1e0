import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import { TURN } from '../plane.js';
import { givenParameter } from '../relations/parameter.js';
import { atEnd, atParameter, atPoint, type Site } from '../relations/site.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';

function heading(write: Writer, site: Site): void {
  write.dimension((tape) => vec.bearing(tape, site.tangent(tape)), TURN);
}

/** The way a curve runs at one place, from the x axis. */
export const direction: ConstraintKind = {
  type: 'direction',
  accepts: 'a curve end; a curve, with a parameter; or a curve, then a point',
  quantity: 'angle',
  fields: ['parameter'],
  forms: [
    form([is.end], (write, { curve, name }) => heading(write, atEnd(write, curve, name))),
    form([is.curve], (write, curve) =>
      heading(write, atParameter(curve, givenParameter(write, curve))),
    ),
    form([is.curve, is.point], (write, curve, point) =>
      heading(write, atPoint(write, curve, point)),
    ),
  ],
};
