import type { Measure } from '../../numeric/equation.js';
import * as is from '../is.js';
import type { Directed } from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import { positiveAngle, TURN } from '../plane.js';
import { angleBetween } from '../relations/directions.js';
import { holdInProportion } from '../relations/proportion.js';
import type { Writer } from '../writer.js';

/** An angle from 0 to a full turn, so that a ratio can apply to it. */
function unwrapped(a: Directed, b: Directed): Measure {
  const measure = angleBetween(a, b);
  return (tape) => {
    const angle = measure(tape);
    return tape.unary(positiveAngle(tape.value(angle)), angle, 1);
  };
}

function hold(write: Writer, a: Directed, b: Directed, c: Directed, d: Directed): void {
  holdInProportion(write, angleBetween(a, b), unwrapped(c, d), TURN);
}

export const equalAngle: ConstraintKind = {
  type: 'equalAngle',
  accepts: 'two pairs of segments or lines',
  fields: ['ratio', 'difference'],
  forms: [form([is.directed, is.directed, is.directed, is.directed], hold)],
};
