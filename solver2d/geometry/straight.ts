import type { Scalar, Tape } from '../../numeric/tape.js';
import type { Vector } from '../json.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import { Curve, type EndName, type Trace } from './curve.js';

/** A line or a segment: its first point, plus the parameter times its direction. */
export abstract class Straight extends Curve {
  abstract direction(tape: Tape): Vec;

  /** The point that stands for it in a distance. */
  abstract middle(tape: Tape): Vec;

  /** How far a point lies to its left. */
  offsetOf(tape: Tape, point: Vec): Scalar {
    return vec.across(tape, this.direction(tape), vec.minus(tape, point, this.points[0].on(tape)));
  }

  trace(tape: Tape): Trace {
    const origin = this.points[0].on(tape);
    const direction = this.direction(tape);
    return (parameter, order) => {
      if (order === 0) return vec.plus(tape, origin, vec.times(tape, direction, parameter));
      return order === 1 ? direction : vec.constant(tape, 0, 0);
    };
  }

  limit(tape: Tape, end: EndName): Scalar {
    return tape.node(end === 'start' ? 0 : 1);
  }

  override stations(from: number, to: number): number[] {
    return [from, to];
  }

  override foot(position: Vector): number {
    const direction = this.at(0, 1);
    const reach = plane.dot(plane.minus(position, this.points[0].position()), direction);
    return reach / plane.dot(direction, direction) || 0;
  }
}
