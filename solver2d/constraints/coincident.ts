import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import { putOn } from '../relations/site.js';

export const coincident: ConstraintKind = {
  type: 'coincident',
  accepts: 'two points, or a point and a curve',
  commutes: true,
  forms: [
    form(
      [is.point, is.point],
      (write, a, b) => write.join(a, b),
      (a, b) => [[a, b]],
    ),
    form([is.point, is.curve], putOn, (point, curve) => [[point, curve]]),
  ],
};
