import { Equation } from '../../numeric/equation.js';
import type { Scalar, Tape } from '../../numeric/tape.js';
import { Nature, Role } from '../../numeric/unknowns.js';
import { finite, positive } from '../fields.js';
import type { EllipseJSON, EllipticalArcJSON, HyperbolaJSON, Vector } from '../json.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { Vec, VecMeasure } from '../vec.js';
import { Curve, type EndName, type Trace } from './curve.js';
import { ArcGuard } from './guards.js';
import { placeEquations, type Point, type Shape } from './item.js';

/** A parameter costs next to nothing to change: only the points that it places have weight. */
export const PARAMETER_EASE = 30;

/** A conic section. An arc of one has its end parameters as unknowns, which place its end points. */
export abstract class Conic extends Curve {
  private cuts: Record<EndName, number> | undefined = undefined;

  limit(tape: Tape, end: EndName): Scalar {
    return this.cuts ? tape.read(this.cuts[end]) : tape.node(end === 'start' ? 0 : plane.TURN);
  }

  /** Cuts an arc between the last two points. `radii` are to stay positive. */
  protected cutArc(from: number, to: number, radii: readonly number[]): void {
    const [start, end] = this.points.slice(-2);
    const add = (parameter: number): number => {
      const scale = 1 / plane.length(this.at(parameter, 1));
      return this.addUnknown(parameter, Role.other, Nature.free, scale, PARAMETER_EASE);
    };
    const cuts = { start: add(from), end: add(to) };
    this.cuts = cuts;
    this.setEnds(start, end);
    this.equations.push(
      ...placeEquations(start, (tape) => this.trace(tape)(tape.read(cuts.start), 0)),
      ...placeEquations(end, (tape) => this.trace(tape)(tape.read(cuts.end), 0)),
    );
    const [ahead, behind] = to > from ? [cuts.end, cuts.start] : [cuts.start, cuts.end];
    const sweep = Equation.link(ahead, behind);
    this.guard = new ArcGuard(radii, ahead, behind, this.period || Infinity, sweep);
  }

  /** The directions of the ends as seen from a point, which fix them on the conic. */
  protected endDirections(from: Point, reversed: boolean): NonNullable<Shape['directions']> {
    const ends = this.start && this.end ? [this.start, this.end] : [];
    return (reversed ? ends.toReversed() : ends).map((end) => ({
      of: (tape) => vec.minus(tape, end.on(tape), from.on(tape)),
      period: plane.TURN,
    }));
  }
}

type CentralJSON = EllipseJSON | EllipticalArcJSON | HyperbolaJSON;

/** An ellipse or a hyperbola: the centre, plus (a·f(t), b·g(t)) in a turned frame. */
export abstract class CentralConic extends Conic {
  readonly center: Point;
  readonly majorRadius: number;
  readonly minorRadius: number;
  /** In degrees, as stored, so that an untouched one is saved as it was read. */
  private readonly angle: number;

  constructor(tape: Tape, points: Point[], json: CentralJSON) {
    super(tape, points);
    const major = positive(json, 'majorRadius', json.majorRadius);
    const minor = positive(json, 'minorRadius', json.minorRadius);
    const angle = finite(json, 'angle', json.angle);
    this.center = points[0];
    this.majorRadius = this.addUnknown(major, Role.length);
    this.minorRadius = this.addUnknown(minor, Role.length);
    const scale = 1 / (plane.DEGREE * Math.max(major, minor));
    this.angle = this.addUnknown(angle, Role.other, Nature.free, scale);
  }

  /** A derivative of (f, g). */
  protected abstract unitCurve(tape: Tape, parameter: Scalar, order: number): Vec;

  /** The unit vector along the major axis. */
  direction(tape: Tape): Vec {
    return vec.polar(tape, tape.scale(tape.read(this.angle), plane.DEGREE));
  }

  trace(tape: Tape): Trace {
    const center = this.center.on(tape);
    const axis = this.direction(tape);
    const [a, b] = [tape.read(this.majorRadius), tape.read(this.minorRadius)];
    return (parameter, order) => {
      const unit = this.unitCurve(tape, parameter, order);
      const local = vec.of(tape, tape.multiply(a, vec.x(unit)), tape.multiply(b, vec.y(unit)));
      const offset = vec.inFrame(tape, axis, local);
      return order === 0 ? vec.plus(tape, center, offset) : offset;
    };
  }

  shape(reversed: boolean): Shape {
    const axis = {
      of: (tape: Tape) => this.direction(tape),
      period: this.period ? Math.PI : plane.TURN,
    };
    const directions = [axis, ...this.endDirections(this.center, reversed)];
    return { points: [this.center], sizes: [this.majorRadius, this.minorRadius], directions };
  }

  override fields(): Pick<CentralJSON, 'majorRadius' | 'minorRadius' | 'angle'> {
    return {
      majorRadius: this.valueOf(this.majorRadius),
      minorRadius: this.valueOf(this.minorRadius),
      angle: this.valueOf(this.angle),
    };
  }

  /** A position in the conic's own frame, in units of its radii. */
  protected toUnit(position: Vector): Vector {
    const offset = plane.minus(position, this.center.position());
    const [u, v] = plane.rotated(offset, -this.valueOf(this.angle) * plane.DEGREE);
    return [u / this.valueOf(this.majorRadius), v / this.valueOf(this.minorRadius)];
  }

  /** The point at (p·a, q·b) in the conic's own frame. */
  protected onAxes(p: number, q: number): VecMeasure {
    return (tape) => {
      const [a, b] = [tape.read(this.majorRadius), tape.read(this.minorRadius)];
      return this.place(tape, tape.scale(a, p), tape.scale(b, q));
    };
  }

  /** At side·√|a² + sign·b²| along the major axis, or the minor one if that has grown the longer. */
  protected focus(side: number, sign: number): VecMeasure {
    return (tape) => {
      const [a, b] = [tape.read(this.majorRadius), tape.read(this.minorRadius)];
      const square = tape.combine(1, tape.multiply(a, a), sign, tape.multiply(b, b));
      const isAlong = tape.value(square) >= 0;
      const reach = tape.scale(tape.sqrt(tape.scale(square, isAlong ? 1 : -1)), side);
      return isAlong
        ? this.place(tape, reach, tape.node(0))
        : this.place(tape, tape.node(0), reach);
    };
  }

  private place(tape: Tape, along: Scalar, across: Scalar): Vec {
    const offset = vec.inFrame(tape, this.direction(tape), vec.of(tape, along, across));
    return vec.plus(tape, this.center.on(tape), offset);
  }
}
