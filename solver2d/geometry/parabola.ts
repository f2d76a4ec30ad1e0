import type { Scalar, Tape } from '../../numeric/tape.js';
import { invalid } from '../fields.js';
import type { ParabolaJSON } from '../json.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import { Conic } from './conic.js';
import type { Trace } from './curve.js';
import { namedFields, type GeometryKind, type Point, type Shape } from './item.js';

/** An arc of (t², 2t), in a frame whose unit runs from the vertex to the focus. */
export class Parabola extends Conic {
  constructor(tape: Tape, points: Point[], json: ParabolaJSON) {
    super(tape, points);
    const [vertex, focus, ...ends] = points.map((point) => point.position());
    const axis = plane.minus(focus, vertex);
    if (plane.length(axis) === 0) throw invalid(json, 'focus', 'the focus lies on the vertex.');
    const [from, to] = ends.map(
      (end) => plane.cross(axis, plane.minus(end, vertex)) / (2 * plane.dot(axis, axis)),
    );
    if (from === to) throw invalid(json, 'end', 'its ends must be apart, across its axis.');
    this.cutArc(from, to, []);
  }

  /** From the vertex to the focus. */
  direction(tape: Tape): Vec {
    return vec.minus(tape, this.points[1].on(tape), this.points[0].on(tape));
  }

  focalLength(tape: Tape): Scalar {
    return vec.length(tape, this.direction(tape));
  }

  trace(tape: Tape): Trace {
    const vertex = this.points[0].on(tape);
    const axis = this.direction(tape);
    return (t, order) => {
      if (order > 1) return vec.scaled(tape, axis, order === 2 ? 2 : 0);
      const doubled = tape.scale(t, 2);
      if (order === 1) return vec.inFrame(tape, axis, vec.of(tape, doubled, tape.node(2)));
      const local = vec.of(tape, tape.multiply(t, t), doubled);
      return vec.plus(tape, vertex, vec.inFrame(tape, axis, local));
    };
  }

  shape(reversed: boolean): Shape {
    const [vertex, focus] = this.points;
    return { points: [vertex, focus], directions: this.endDirections(focus, reversed) };
  }
}

export const parabola: GeometryKind<ParabolaJSON> = {
  type: 'parabola',
  points: namedFields('vertex', 'focus', 'start', 'end'),
  create: (json, points, tape) => new Parabola(tape, points, json),
};
