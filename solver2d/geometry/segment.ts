import { Equation, type Guard, type Limit, type Verdict } from '../../numeric/equation.js';
import type { Scalar, Tape } from '../../numeric/tape.js';
import type { SegmentJSON, Vector } from '../json.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import { namedFields, type GeometryKind, type Point, type Shape } from './item.js';
import { Straight } from './straight.js';

export class Segment extends Straight implements Guard {
  declare start: Point;
  declare end: Point;

  constructor(tape: Tape, points: Point[]) {
    super(tape, points);
    this.setEnds(points[0], points[1]);
    this.guard = this;
  }

  direction(tape: Tape): Vec {
    return vec.minus(tape, this.end.on(tape), this.start.on(tape));
  }

  middle(tape: Tape): Vec {
    return vec.middle(tape, this.start.on(tape), this.end.on(tape));
  }

  shape(reversed: boolean): Shape {
    return { points: reversed ? this.points.toReversed() : this.points };
  }

  override length(tape: Tape): Scalar {
    return vec.distance(tape, this.start.on(tape), this.end.on(tape));
  }

  override nearest(position: Vector): number {
    return Math.min(Math.max(this.foot(position), 0), 1);
  }

  /** A segment must not collapse, and should not be pushed through itself. */
  judge(before: Float64Array, after: Float64Array, tiny: number): Verdict {
    const a = this.start.index;
    const b = this.end.index;
    const oldX = before[b] - before[a];
    const oldY = before[b + 1] - before[a + 1];
    const newX = after[b] - after[a];
    const newY = after[b + 1] - after[a + 1];
    const oldSquare = oldX * oldX + oldY * oldY;
    const newSquare = newX * newX + newY * newY;
    if (newSquare <= tiny * tiny && newSquare < oldSquare / 4) {
      // One that had no length to begin with has lost nothing.
      return oldSquare > tiny * tiny * 1e-6 ? 'broken' : 'fine';
    }
    return oldX * newX + oldY * newY < -0.999 * Math.sqrt(oldSquare * newSquare)
      ? 'strained'
      : 'fine';
  }

  holds(): Equation[] {
    const hold = Equation.of((tape) => this.length(tape));
    hold.target = hold.valueOn(this.tape);
    return [hold];
  }

  stops(): Limit[] {
    return [];
  }
}

export const segment: GeometryKind<SegmentJSON> = {
  type: 'segment',
  points: namedFields('start', 'end'),
  create: (_, points, tape) => new Segment(tape, points),
};
