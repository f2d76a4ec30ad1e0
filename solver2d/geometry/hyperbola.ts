import type { Scalar, Tape } from '../../numeric/tape.js';
import { invalid } from '../fields.js';
import type { HyperbolaJSON } from '../json.js';
import * as vec from '../vec.js';
import type { Vec, VecMeasure } from '../vec.js';
import { CentralConic } from './conic.js';
import { namedFields, type GeometryKind, type Point } from './item.js';

/** An arc of (a cosh t, b sinh t). */
export class Hyperbola extends CentralConic {
  constructor(tape: Tape, points: Point[], json: HyperbolaJSON) {
    super(tape, points, json);
    const [from, to] = [1, 2].map((k) => Math.asinh(this.toUnit(points[k].position())[1]));
    if (from === to) throw invalid(json, 'end', 'its ends must be apart, across its axis.');
    this.cutArc(from, to, [this.majorRadius, this.minorRadius]);
  }

  protected unitCurve(tape: Tape, parameter: Scalar, order: number): Vec {
    const t = tape.value(parameter);
    const cosh = tape.unary(Math.cosh(t), parameter, Math.sinh(t));
    const sinh = tape.unary(Math.sinh(t), parameter, Math.cosh(t));
    return order % 2 === 0 ? vec.of(tape, cosh, sinh) : vec.of(tape, sinh, cosh);
  }

  protected override formula(part: string): VecMeasure | undefined {
    if (part === 'focus') return this.focus(1, 1);
    if (part === 'vertex') return this.onAxes(1, 0);
    if (part === 'minor1') return this.onAxes(1, 1);
    return part === 'minor2' ? this.onAxes(1, -1) : undefined;
  }
}

export const hyperbola: GeometryKind<HyperbolaJSON> = {
  type: 'hyperbola',
  points: namedFields('center', 'start', 'end'),
  derivedParts: ['vertex', 'focus', 'minor1', 'minor2'],
  create: (json, points, tape) => new Hyperbola(tape, points, json),
};
