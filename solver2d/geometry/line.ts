import type { Tape } from '../../numeric/tape.js';
import { Nature, PER_SYSTEM_SIZE, Role } from '../../numeric/unknowns.js';
import { invalid, vector } from '../fields.js';
import type { LineJSON, Vector } from '../json.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import { namedFields, type GeometryKind, type Point, type Shape } from './item.js';
import { Straight } from './straight.js';

/** A point, and the angle through which the direction that was given has since turned. */
export class Line extends Straight {
  private readonly turned: number;
  private readonly given: Vector;
  private readonly heading: Vector;

  constructor(tape: Tape, point: Point, direction: Vector, nature: Nature = Nature.free) {
    super(tape, [point]);
    this.given = [...direction];
    this.heading = plane.unit(direction);
    this.turned = this.addUnknown(0, Role.other, nature, PER_SYSTEM_SIZE);
  }

  /** Whether nothing else uses its point, whose sliding along the line is then no freedom. */
  get isLoose(): boolean {
    return this.points[0].uses === 1 && this.equations.length === 0;
  }

  direction(tape: Tape): Vec {
    const heading = vec.constant(tape, this.heading[0], this.heading[1]);
    return vec.inFrame(tape, heading, vec.polar(tape, tape.read(this.turned)));
  }

  middle(tape: Tape): Vec {
    return this.points[0].on(tape);
  }

  shape(): Shape {
    const directions = [{ of: (tape: Tape) => this.direction(tape), period: Math.PI }];
    return { points: [], directions, through: this.points[0] };
  }

  override nearest(position: Vector): number {
    return this.foot(position);
  }

  override fields(): Pick<LineJSON, 'direction'> {
    const turned = this.valueOf(this.turned);
    return { direction: turned === 0 ? [...this.given] : plane.rotated(this.given, turned) };
  }
}

export const line: GeometryKind<LineJSON> = {
  type: 'line',
  points: namedFields('point'),
  create(json, [point], tape) {
    if (plane.length(vector(json, 'direction', json.direction)) === 0) {
      throw invalid(json, 'direction', 'direction has no length. Give any vector along the line.');
    }
    return new Line(tape, point, json.direction);
  },
};
