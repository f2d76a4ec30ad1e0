import { offsetEquation, type Point } from '../geometry/item.js';
import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import type { Writer } from '../writer.js';

function alongAxis(type: string, axis: number): ConstraintKind {
  const measure = (write: Writer, from: Point, to: Point): void => {
    write.measured = offsetEquation(axis, from, to);
  };
  return {
    type,
    accepts: 'two points, or a segment',
    quantity: 'length',
    forms: [
      form([is.point, is.point], measure),
      form([is.segment], (write, { start, end }) => measure(write, start, end)),
    ],
  };
}

export const distanceX = alongAxis('distanceX', 0);
export const distanceY = alongAxis('distanceY', 1);
