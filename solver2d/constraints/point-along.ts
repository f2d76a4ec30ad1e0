import type { Measure } from '../../numeric/equation.js';
import type { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import type { Writer } from '../writer.js';

/**
 * Puts a point on a curve, and returns the share of the curve's length that lies before it. Where
 * that share is known, the contact starts there, and the point goes straight to it.
 */
export function shareOfLength(write: Writer, point: Point, curve: Curve, known?: number): Measure {
  const contact = write.contact(curve, () => {
    const [from, to] = curve.domain();
    return known === undefined ? curve.nearest(point.position()) : from + known * (to - from);
  });
  write.place(point, (tape) => curve.trace(tape)(tape.read(contact), 0));
  return (tape) => {
    const start = curve.limit(tape, 'start');
    const whole = curve.lengthBetween(tape, start, curve.limit(tape, 'end'));
    return tape.divide(curve.lengthBetween(tape, start, tape.read(contact)), whole);
  };
}

export const pointAlong: ConstraintKind = {
  type: 'pointAlong',
  accepts: 'a point, then a bounded curve',
  quantity: 'number',
  commutes: true,
  binds: true,
  forms: [
    form(
      [is.point, is.bounded],
      (write, point, curve) => write.dimension(shareOfLength(write, point, curve)),
      (point, curve) => [[point, curve]],
    ),
  ],
};
