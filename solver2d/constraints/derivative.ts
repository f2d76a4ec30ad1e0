import { Equation, type Measure } from '../../numeric/equation.js';
import { vector, whole } from '../fields.js';
import type { Curve } from '../geometry/curve.js';
import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import { givenParameter } from '../relations/parameter.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';

function hold(write: Writer, curve: Curve, parameter: Measure): void {
  const { json } = write;
  const order = whole(json, 'order', json.order ?? 1, 1, 3);
  const derived: vec.VecMeasure = (tape) => curve.trace(tape)(parameter(tape), order);
  const [x, y] = json.vector ? vector(json, 'vector', json.vector) : write.vectorNow(derived);
  write.reads(curve);
  write.add(Equation.of((tape) => vec.x(derived(tape)), x));
  write.add(Equation.of((tape) => vec.y(derived(tape)), y));
  write.stored = () => ({ vector: [x, y] });
}

export const derivative: ConstraintKind = {
  type: 'derivative',
  accepts: 'a curve end; or a curve, with a parameter',
  fields: ['parameter', 'order', 'vector'],
  forms: [
    form([is.end], (write, { curve, name }) =>
      hold(write, curve, (tape) => curve.limit(tape, name)),
    ),
    form([is.curve], (write, curve) => hold(write, curve, givenParameter(write, curve))),
  ],
};
