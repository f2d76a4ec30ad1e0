import type { Scalar, Tape } from '../../numeric/tape.js';
import type { EllipseJSON, EllipticalArcJSON, Vector } from '../json.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { Vec, VecMeasure } from '../vec.js';
import { CentralConic } from './conic.js';
import { evenly, nearestAmong } from './curve.js';
import { PositiveRadii } from './guards.js';
import { namedFields, type GeometryKind, type Point } from './item.js';

const PARTS = ['major1', 'major2', 'minor1', 'minor2', 'focus1', 'focus2'];

/** (a cos t, b sin t): whole, or an arc if it is given end points. */
export class Ellipse extends CentralConic {
  constructor(tape: Tape, points: Point[], json: EllipseJSON | EllipticalArcJSON) {
    super(tape, points, json);
    this.period = plane.TURN;
    this.parameterUnit = plane.DEGREE;
    const radii = [this.majorRadius, this.minorRadius];
    if (json.type === 'ellipse') {
      this.guard = new PositiveRadii(radii);
    } else {
      const [from, to] = [1, 2].map((k) => plane.bearing(this.toUnit(points[k].position())));
      this.cutArc(from, from + (plane.positiveAngle(to - from) || plane.TURN), radii);
    }
  }

  protected unitCurve(tape: Tape, parameter: Scalar, order: number): Vec {
    let unit = vec.polar(tape, parameter);
    for (let k = 0; k < order; k++) unit = vec.leftOf(tape, unit);
    return unit;
  }

  /** A slender ellipse bends sharply at its tips, and needs more stations. */
  override stations(from: number, to: number): number[] {
    const ratio = Math.abs(this.valueOf(this.majorRadius) / this.valueOf(this.minorRadius));
    const slenderness = Math.min(Math.max(ratio, 1 / ratio) || 1, 64);
    return evenly(from, to, 16 * Math.ceil(slenderness / 2 + 1));
  }

  override foot(position: Vector): number {
    const [from] = this.domain();
    return nearestAmong(this, this.stations(from, from + plane.TURN), position);
  }

  protected override formula(part: string): VecMeasure | undefined {
    if (!PARTS.includes(part)) return undefined;
    const side = part.endsWith('1') ? 1 : -1;
    if (part.startsWith('focus')) return this.focus(side, -1);
    return part.startsWith('major') ? this.onAxes(side, 0) : this.onAxes(0, side);
  }
}

export const ellipse: GeometryKind<EllipseJSON> = {
  type: 'ellipse',
  points: namedFields('center'),
  derivedParts: PARTS,
  create: (json, points, tape) => new Ellipse(tape, points, json),
};

export const ellipticalArc: GeometryKind<EllipticalArcJSON> = {
  type: 'ellipticalArc',
  points: namedFields('center', 'start', 'end'),
  derivedParts: PARTS,
  create: (json, points, tape) => new Ellipse(tape, points, json),
};
