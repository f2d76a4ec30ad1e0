import type { Scalar, Tape } from '../../numeric/tape.js';
import type { SplineJSON } from '../json.js';
import * as vec from '../vec.js';
import type { VecMeasure } from '../vec.js';
import { Curve, evenly, type EndName, type Trace } from './curve.js';
import type { GeometryKind, Point, Shape } from './item.js';
import { isClamped, pointList, readForm, type SplineForm } from './spline-form.js';

/** A NURBS curve whose points are unknowns. Its knots and weights are constant. */
export class Spline extends Curve {
  readonly form: SplineForm;

  constructor(tape: Tape, points: Point[], json: SplineJSON) {
    super(tape, points);
    this.form = readForm(
      json,
      points.map((point) => point.position()),
    );
    const { basis } = this.form;
    this.continues = basis.closed;
    if (basis.closed) {
      this.period = basis.end - basis.start;
    } else {
      const start = isClamped(json, true) ? points[0] : this.part('start')!;
      this.setEnds(start, isClamped(json, false) ? points[points.length - 1] : this.part('end')!);
    }
  }

  /** Σ Rⱼ(t)·Pⱼ, whose derivative by t is the same sum of the next order. */
  trace(tape: Tape): Trace {
    const { basis, interpolation } = this.form;
    const given = this.points.map((point) => point.on(tape));
    const controls =
      interpolation?.controlPoints(given, (p, a, q, b) => vec.combine(tape, p, a, q, b)) ?? given;
    return (parameter, order) => {
      const first = basis.evaluate(tape.value(parameter), order + 1);
      const sum = (of: number, axis: number): number => {
        // The functions add up to 1, so summing from a nearby point loses no digits far out.
        const base = tape.value(vec.component(controls[first % basis.count], axis));
        let total = 0;
        for (let j = 1; j <= basis.degree; j++) {
          const control = vec.component(controls[(first + j) % basis.count], axis);
          total += basis.values[of][j] * (tape.value(control) - base);
        }
        return of === 0 ? base + total : total;
      };
      const result = vec.constant(tape, sum(order, 0), sum(order, 1));
      for (let axis = 0; axis < 2; axis++) {
        const target = vec.component(result, axis);
        tape.depend(target, parameter, sum(order + 1, axis));
        for (let j = 0; j <= basis.degree; j++) {
          const control = vec.component(controls[(first + j) % basis.count], axis);
          tape.depend(target, control, basis.values[order][j]);
        }
      }
      return result;
    };
  }

  limit(tape: Tape, end: EndName): Scalar {
    return tape.node(this.form.basis[end]);
  }

  shape(reversed: boolean): Shape {
    return { points: reversed ? this.points.toReversed() : this.points };
  }

  override stations(from: number, to: number): number[] {
    if (to < from) return this.stations(to, from).toReversed();
    const { breaks } = this.form.basis;
    const ends = [from, ...breaks.filter((knot) => knot > from && knot < to), to];
    const pieces = breaks.length > 3 ? 6 : 16;
    return [from, ...ends.slice(1).flatMap((end, k) => evenly(ends[k], end, pieces).slice(1))];
  }

  override fields(): Pick<SplineJSON, 'parameters'> {
    return this.form.parameters ? { parameters: [...this.form.parameters] } : {};
  }

  protected override formula(part: string): VecMeasure | undefined {
    if (this.form.basis.closed || (part !== 'start' && part !== 'end')) return undefined;
    return (tape) => this.trace(tape)(this.limit(tape, part), 0);
  }
}

export const spline: GeometryKind<SplineJSON> = {
  type: 'spline',
  points: {
    names: (json) => pointList(json).map((_, index) => `point${index}`),
    indexOf(json, part) {
      const count = pointList(json).length;
      if (part === 'start') return isClamped(json, true) ? 0 : -1;
      if (part === 'end') return isClamped(json, false) ? count - 1 : -1;
      const index = /^point(0|[1-9]\d*)$/.test(part) ? Number(part.slice('point'.length)) : -1;
      return index < count ? index : -1;
    },
    get: (json, index) => pointList(json)[index],
    with: (json, fields) =>
      json.fitPoints ? { ...json, fitPoints: fields } : { ...json, controlPoints: fields },
  },
  create: (json, points, tape) => new Spline(tape, points, json),
};
