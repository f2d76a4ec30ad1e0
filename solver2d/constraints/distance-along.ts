import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import * as vec from '../vec.js';

export const distanceAlong: ConstraintKind = {
  type: 'distanceAlong',
  accepts: 'two points, then a segment or a line for the direction',
  quantity: 'length',
  forms: [
    form([is.point, is.point, is.directed], (write, from, to, guide) =>
      write.dimension((tape) =>
        vec.along(tape, guide.direction(tape), vec.minus(tape, to.on(tape), from.on(tape))),
      ),
    ),
  ],
};
