/** Relations between the directions of two things. */
import { Equation, type Measure } from '../../numeric/equation.js';
import { offsetEquation, type Point } from '../geometry/item.js';
import type { Segment } from '../geometry/segment.js';
import type { Straight } from '../geometry/straight.js';
import * as is from '../is.js';
import type { Directed } from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';
import { swing } from './turning.js';

export function angleBetween(a: Directed, b: Directed): Measure {
  return (tape) => vec.angleBetween(tape, a.direction(tape), b.direction(tape));
}

/** Holds two directions at an angle, whichever way each runs. */
export function holdAngle(write: Writer, a: Directed, b: Directed, angle: number): void {
  const equation = write.angle(angleBetween(a, b), angle, Math.PI);
  swing(write, () => equation, [a, b]);
}

export function holdInLine(write: Writer, a: Straight, b: Straight): void {
  holdAngle(write, a, b, 0);
  write.zero((tape) => a.offsetOf(tape, b.middle(tape)));
}

/** The kind that holds things along the x axis (0) or the y axis (1). */
export function alongAxis(type: string, axis: number): ConstraintKind {
  const heading = (item: Directed): Equation =>
    Equation.of((tape) => vec.bearing(tape, item.direction(tape)), (axis * Math.PI) / 2, Math.PI);
  const align = (write: Writer, a: Point, b: Point): void => {
    write.add(offsetEquation(1 - axis, a, b));
  };
  const alignSegment = (write: Writer, segment: Segment): void => {
    const { start, end } = segment;
    align(write, start, end);
    // Nearer to the other axis, a segment swings round rather than be flattened.
    write.detour = () => {
      const { values } = write.tape.unknowns;
      const reach = Math.abs(values[end.index + axis] - values[start.index + axis]);
      const rise = Math.abs(values[end.index + 1 - axis] - values[start.index + 1 - axis]);
      return rise > reach ? { equations: [heading(segment)], holds: segment.holds() } : undefined;
    };
  };
  return {
    type,
    accepts: 'a segment, a line, a conic (for its axis), or two points',
    forms: [
      form([is.segment], alignSegment),
      form([is.point, is.point], align),
      form([is.directed], (write, item) => write.add(heading(item))),
    ],
  };
}
