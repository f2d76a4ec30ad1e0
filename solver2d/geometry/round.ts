import type { Scalar, Tape } from '../../numeric/tape.js';
import { Role } from '../../numeric/unknowns.js';
import type { Vector } from '../json.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import { Curve, evenly, type Trace } from './curve.js';
import type { Point } from './item.js';

/** A circle or an arc. Its parameter is the angle from `zero`, counter-clockwise. */
export abstract class Round extends Curve {
  readonly center: Point;
  readonly radius: number;

  constructor(tape: Tape, points: Point[], radius: number) {
    super(tape, points);
    this.center = points[0];
    this.radius = this.addUnknown(radius, Role.length);
    this.period = plane.TURN;
    this.parameterUnit = plane.DEGREE;
  }

  /** The unit vector from the centre at the parameter 0. */
  protected abstract zero(tape: Tape): Vec;

  /** How far a point lies outside it. */
  clearanceOf(tape: Tape, point: Vec): Scalar {
    return tape.subtract(vec.distance(tape, this.center.on(tape), point), tape.read(this.radius));
  }

  trace(tape: Tape): Trace {
    const center = this.center.on(tape);
    const spoke = vec.times(tape, this.zero(tape), tape.read(this.radius));
    return (parameter, order) => {
      let turned = vec.inFrame(tape, spoke, vec.polar(tape, parameter));
      for (let k = 0; k < order; k++) turned = vec.leftOf(tape, turned);
      return order === 0 ? vec.plus(tape, center, turned) : turned;
    };
  }

  override stations(from: number, to: number): number[] {
    return evenly(from, to, 16);
  }

  override foot(position: Vector): number {
    const zero = vec.evaluate(this.tape, (tape) => this.zero(tape));
    return plane.positiveAngle(
      plane.angleBetween(zero, plane.minus(position, this.center.position())),
    );
  }

  override nearest(position: Vector): number {
    const angle = this.foot(position);
    const [, sweep] = this.domain();
    if (angle <= sweep) return angle;
    return angle - sweep < plane.TURN - angle ? sweep : 0;
  }

  override lengthBetween(tape: Tape, from: Scalar, to: Scalar): Scalar {
    return tape.multiply(tape.read(this.radius), tape.subtract(to, from));
  }

  override length(tape: Tape): Scalar {
    return tape.multiply(tape.read(this.radius), this.limit(tape, 'end'));
  }
}
