import type { Scalar, Tape } from '../../numeric/tape.js';
import { Nature } from '../../numeric/unknowns.js';
import { invalid, isVector } from '../fields.js';
import type { ParametricJSON, Vector } from '../json.js';
import type { HostCurve } from '../options.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { VecMeasure } from '../vec.js';
import { Curve, evenly, type EndName, type Trace } from './curve.js';
import { namedFields, Point, type GeometryKind, type Shape } from './item.js';

/** The step of a difference, as a share of the domain. */
const STEP = 2e-4;

/** A curve that the host evaluates, and that never moves. */
export class Parametric extends Curve {
  /** Constants that are read with the curve, so that a system knows how large it is. */
  private readonly corners: Point[];

  constructor(
    tape: Tape,
    private readonly host: HostCurve,
  ) {
    super(tape, []);
    const [from, to] = host.domain;
    this.continues = host.closed === true;
    if (host.closed) this.period = to - from;
    else this.setEnds(this.part('start')!, this.part('end')!);
    this.corners = evenly(from, to, 3).map((t) => Point.at(tape, host.point(t), Nature.constant));
  }

  trace(tape: Tape): Trace {
    for (const corner of this.corners) corner.on(tape);
    return (parameter, order) => {
      const t = tape.value(parameter);
      const result = vec.constant(tape, ...this.derivative(t, order));
      const slope = this.derivative(t, order + 1);
      tape.depend(vec.x(result), parameter, slope[0]);
      tape.depend(vec.y(result), parameter, slope[1]);
      return result;
    };
  }

  limit(tape: Tape, end: EndName): Scalar {
    return tape.node(this.host.domain[end === 'start' ? 0 : 1]);
  }

  shape(): Shape {
    return { points: [] };
  }

  override stations(from: number, to: number): number[] {
    return evenly(from, to, 128);
  }

  protected override formula(part: string): VecMeasure | undefined {
    if (this.host.closed || (part !== 'start' && part !== 'end')) return undefined;
    return (tape) => this.trace(tape)(this.limit(tape, part), 0);
  }

  /** From the host where it gives one, else by a five-point difference of the order below. */
  private derivative(t: number, order: number): Vector {
    const [from, to] = this.host.domain;
    const wrapped = this.period ? t - this.period * Math.floor((t - from) / this.period) : t;
    if (order === 0) return this.host.point(wrapped);
    const given = this.host.derivative?.(wrapped, order);
    if (given) return given;
    const step = STEP * (to - from);
    const rise = (reach: number): Vector =>
      plane.minus(this.derivative(t + reach, order - 1), this.derivative(t - reach, order - 1));
    return plane.times(plane.minus(plane.times(rise(step), 8), rise(2 * step)), 1 / (12 * step));
  }
}

export const parametric: GeometryKind<ParametricJSON> = {
  type: 'parametric',
  points: namedFields(),
  derivedParts: ['start', 'end'],
  create(json, _, tape, { curves = {} }) {
    if (!Object.hasOwn(curves, json.id)) {
      throw invalid(
        json,
        'id',
        'the host must supply this curve, by its id, in the option curves.',
      );
    }
    const host = curves[json.id];
    if (!isVector(host.domain) || host.domain[0] >= host.domain[1]) {
      throw invalid(json, 'domain', 'its domain must be two rising numbers.');
    }
    if (!evenly(...host.domain, 3).every((t) => isVector(host.point(t)))) {
      throw invalid(json, 'point', 'its point function must give two finite numbers, [x, y].');
    }
    return new Parametric(tape, host);
  },
};
