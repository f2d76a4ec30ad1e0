import type { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import { givenParameter } from '../relations/parameter.js';
import { atParameter } from '../relations/site.js';
import type { Writer } from '../writer.js';

function place(write: Writer, point: Point, curve: Curve): void {
  write.place(point, atParameter(curve, givenParameter(write, curve)).point);
}

export const pointAt: ConstraintKind = {
  type: 'pointAt',
  accepts: 'a point, then a curve',
  commutes: true,
  fields: ['parameter'],
  forms: [form([is.point, is.curve], place, (point, curve) => [[point, curve]])],
};
