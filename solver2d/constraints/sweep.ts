import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';

export const sweep: ConstraintKind = {
  type: 'sweep',
  accepts: 'an arc',
  quantity: 'angle',
  positive: true,
  forms: [form([is.arc], (write, arc) => write.dimension((tape) => arc.sweep(tape)))],
};
