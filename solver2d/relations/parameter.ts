import type { Measure } from '../../numeric/equation.js';
import { expected, finite } from '../fields.js';
import type { Curve } from '../geometry/curve.js';
import type { Writer } from '../writer.js';

/** The constraint's `parameter`, checked against a curve. */
export function givenParameter({ json }: Writer, curve: Curve): Measure {
  const parameter = finite(json, 'parameter', json.parameter) * curve.parameterUnit;
  const [from, to] = curve.domain();
  const slack = 1e-9 * (to - from);
  if (!curve.continues && (parameter < from - slack || parameter > to + slack)) {
    throw expected(json, 'parameter', `from ${from} to ${to}`, parameter);
  }
  return (tape) => tape.node(parameter);
}
