import type { Scalar, Tape } from '../../numeric/tape.js';
import { positive } from '../fields.js';
import type { CircleJSON } from '../json.js';
import { TURN } from '../plane.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import type { EndName } from './curve.js';
import { PositiveRadii } from './guards.js';
import { namedFields, type GeometryKind, type Point, type Shape } from './item.js';
import { Round } from './round.js';

export class Circle extends Round {
  constructor(tape: Tape, points: Point[], radius: number) {
    super(tape, points, radius);
    this.guard = new PositiveRadii([this.radius]);
  }

  protected zero(tape: Tape): Vec {
    return vec.constant(tape, 1, 0);
  }

  limit(tape: Tape, end: EndName): Scalar {
    return tape.node(end === 'start' ? 0 : TURN);
  }

  shape(): Shape {
    return { points: this.points, sizes: [this.radius] };
  }

  override fields(): Pick<CircleJSON, 'radius'> {
    return { radius: this.valueOf(this.radius) };
  }
}

export const circle: GeometryKind<CircleJSON> = {
  type: 'circle',
  points: namedFields('center'),
  create: (json, points, tape) => new Circle(tape, points, positive(json, 'radius', json.radius)),
};
