import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';

export const diameter: ConstraintKind = {
  type: 'diameter',
  accepts: 'a circle or an arc',
  quantity: 'length',
  positive: true,
  forms: [
    form([is.round], (write, round) =>
      write.dimension((tape) => tape.scale(tape.read(round.radius), 2)),
    ),
  ],
};
