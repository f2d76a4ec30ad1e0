import { Equation, GROUND, wrap, type Chart } from '../../numeric/equation.js';
import type { Scalar, Tape } from '../../numeric/tape.js';
import { Nature, Role } from '../../numeric/unknowns.js';
import { invalid } from '../fields.js';
import type { ArcJSON } from '../json.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import type { EndName } from './curve.js';
import { ArcGuard } from './guards.js';
import { namedFields, type GeometryKind, type Point, type Shape } from './item.js';
import { Round } from './round.js';

/**
 * Three points and a radius, with both ends held on the circle. It keeps count of its sweep from step
 * to step, so that passing through nothing is not mistaken for a full turn.
 */
export class Arc extends Round implements Chart {
  declare start: Point;
  declare end: Point;
  readonly state: [sweep: number];

  constructor(tape: Tape, points: Point[]) {
    const [center, start, end] = points.map((point) => point.position());
    super(tape, points, (plane.distance(center, start) + plane.distance(center, end)) / 2);
    this.setEnds(points[1], points[2]);
    for (const point of [this.start, this.end]) {
      this.equations.push(Equation.of((on) => this.clearanceOf(on, point.on(on))));
    }
    const sweep = plane.positiveAngle(this.angleIn(tape.unknowns.values));
    this.state = [
      tape.unknowns.add(sweep < 1e-12 ? plane.TURN : sweep, Role.other, Nature.constant),
    ];
    this.chart = this;
    const measured = Equation.of((on) => this.sweep(on));
    this.guard = new ArcGuard([this.radius], this.state[0], GROUND, plane.TURN, measured);
  }

  protected zero(tape: Tape): Vec {
    return vec.unit(tape, vec.minus(tape, this.start.on(tape), this.center.on(tape)));
  }

  sweep(tape: Tape): Scalar {
    const center = this.center.on(tape);
    const toStart = vec.minus(tape, this.start.on(tape), center);
    const angle = vec.angleBetween(tape, toStart, vec.minus(tape, this.end.on(tape), center));
    const turns = Math.round((this.valueOf(this.state[0]) - tape.value(angle)) / plane.TURN);
    return tape.scale(angle, 1, turns * plane.TURN);
  }

  limit(tape: Tape, end: EndName): Scalar {
    return end === 'start' ? tape.node(0) : this.sweep(tape);
  }

  recenter(values: Float64Array): void {
    values[this.state[0]] += wrap(this.angleIn(values) - values[this.state[0]], plane.TURN);
  }

  /** The ends, and how far the centre lies to the left of the chord. */
  shape(reversed: boolean): Shape {
    const { start, end, center } = this;
    const points = reversed ? [end, start] : [start, end];
    if (plane.distance(start.position(), end.position()) < 1e-3 * this.valueOf(this.radius)) {
      return { points: [...points, center] };
    }
    const rise = (tape: Tape): Scalar => {
      const from = start.on(tape);
      const chord = vec.minus(tape, end.on(tape), from);
      return vec.across(tape, chord, vec.minus(tape, center.on(tape), from));
    };
    return { points, sizes: [rise], implied: center };
  }

  private angleIn(values: Float64Array): number {
    const { index } = this.center;
    const startX = values[this.start.index] - values[index];
    const startY = values[this.start.index + 1] - values[index + 1];
    const endX = values[this.end.index] - values[index];
    const endY = values[this.end.index + 1] - values[index + 1];
    return Math.atan2(startX * endY - startY * endX, startX * endX + startY * endY);
  }
}

export const arc: GeometryKind<ArcJSON> = {
  type: 'arc',
  points: namedFields('center', 'start', 'end'),
  create(json, points, tape) {
    const [center, start, end] = points.map((point) => point.position());
    if (plane.distance(center, start) === 0 || plane.distance(center, end) === 0) {
      throw invalid(json, 'center', 'an end lies on the center, so the arc has no radius.');
    }
    return new Arc(tape, points);
  },
};
