import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';

export const concentric: ConstraintKind = {
  type: 'concentric',
  accepts: 'two circles, arcs, ellipses or hyperbolas, or one of them and a point',
  forms: [
    form(
      [is.center, is.center],
      (write, a, b) => write.join(a, b),
      (a, b) => [[a, b]],
    ),
  ],
};
