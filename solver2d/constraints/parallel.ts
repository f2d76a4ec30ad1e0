import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import { holdAngle } from '../relations/directions.js';

export const parallel: ConstraintKind = {
  type: 'parallel',
  accepts: 'two segments, lines or conics (for their axes)',
  forms: [form([is.directed, is.directed], (write, a, b) => holdAngle(write, a, b, 0))],
};
