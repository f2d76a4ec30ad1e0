import type { Scalar, Tape } from '../../numeric/tape.js';
import type { Constraint } from '../constraint.js';
import type { Vector } from '../json.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import { Item, type Incidence, type Point } from './item.js';
import { GAUSS_RULE } from './quadrature.js';

/** A curve's point (order 0) or one of its derivatives at a parameter. */
export type Trace = (parameter: Scalar, order: number) => Vec;

/** The same in plain numbers. */
export type Probe = (parameter: number, order: number) => Vector;

export type EndName = 'start' | 'end';

/** An item with a parameter along it. The general methods here need only `trace` and `limit`. */
export abstract class Curve extends Item {
  start: Point | undefined = undefined;
  end: Point | undefined = undefined;
  /** The points that constraints put on it. */
  incidences: Incidence[] | undefined = undefined;
  /** The constraints whose equations depend on where it is joined. */
  watchers: Set<Constraint> | undefined = undefined;
  /** The period of the parameter of the whole curve, or 0. */
  period = 0;
  /** Whether the curve goes on beyond its ends, for the constraints on it. */
  continues = true;
  /** The parameter per unit of a stored one, which for an angle is in degrees. */
  parameterUnit = 1;

  /** Reads the curve's unknowns once, for any number of evaluations. */
  abstract trace(tape: Tape): Trace;

  /** The parameter at one end. */
  abstract limit(tape: Tape, end: EndName): Scalar;

  domain(): [number, number] {
    const tape = this.tape.clear();
    return [tape.value(this.limit(tape, 'start')), tape.value(this.limit(tape, 'end'))];
  }

  /** Evaluates the curve as it now stands. Use the tape for nothing else between its calls. */
  probe(): Probe {
    const tape = this.tape.clear();
    const trace = this.trace(tape);
    const mark = tape.mark();
    return (parameter, order) => {
      tape.rewind(mark);
      return vec.valueOf(tape, trace(tape.node(parameter), order));
    };
  }

  at(parameter: number, order = 0): Vector {
    return this.probe()(parameter, order);
  }

  /** Parameters from `from` to `to`, between which the curve is smooth and bends little. */
  stations(from: number, to: number): number[] {
    return evenly(from, to, 32);
  }

  /** The parameter of the nearest point between the ends. */
  nearest(position: Vector): number {
    return nearestAmong(this, this.stations(...this.domain()), position);
  }

  /** The parameter of the nearest point of the whole curve, of which this may be an arc. */
  foot(position: Vector): number {
    return this.nearest(position);
  }

  length(tape: Tape): Scalar {
    const [start, end] = [this.limit(tape, 'start'), this.limit(tape, 'end')];
    const length = this.lengthBetween(tape, start, end);
    return tape.scale(length, plane.signOf(tape.value(length)));
  }

  /** ∫ speed dt, negative if `to` comes first. The limits enter only by the speed at each. */
  lengthBetween(tape: Tape, from: Scalar, to: Scalar): Scalar {
    const trace = this.trace(tape);
    const speed = (t: number): Scalar => vec.length(tape, trace(tape.node(t), 1));
    const stations = this.stations(tape.value(from), tape.value(to));
    const ends = [from, to].map((limit) => tape.value(speed(tape.value(limit))));
    let sum = tape.binary(0, from, -ends[0], to, ends[1]);
    for (let k = 1; k < stations.length; k++) {
      const width = stations[k] - stations[k - 1];
      for (const [place, weight] of GAUSS_RULE) {
        sum = tape.combine(1, sum, weight * width, speed(stations[k - 1] + place * width));
      }
    }
    return sum;
  }

  /** A polyline that strays from the curve by about `tolerance` at most. */
  outline(tolerance: number, stretch = this.domain()): Vector[] {
    const stations = this.stations(...stretch);
    const probe = this.probe();
    const points = [probe(stations[0], 0)];
    const refine = (from: number, to: number, end: Vector, depth: number): void => {
      const start = points[points.length - 1];
      const middle = probe((from + to) / 2, 0);
      const sag = plane.cross(plane.unit(plane.minus(end, start)), plane.minus(middle, start));
      if (depth < 9 && Math.abs(sag) > tolerance) {
        refine(from, (from + to) / 2, middle, depth + 1);
        refine((from + to) / 2, to, end, depth + 1);
      } else {
        points.push(end);
      }
    };
    for (let k = 1; k < stations.length; k++) {
      refine(stations[k - 1], stations[k], probe(stations[k], 0), 0);
    }
    return points;
  }

  protected setEnds(start: Point, end: Point): void {
    this.start = start;
    this.end = end;
  }
}

/** The parameter of a curve's nearest point within the range of some stations. */
export function nearestAmong(curve: Curve, stations: number[], position: Vector): number {
  const probe = curve.probe();
  const slope = (t: number): number => plane.dot(plane.minus(probe(t, 0), position), probe(t, 1));
  const slopes = stations.map(slope);
  const candidates = [stations[0], stations[stations.length - 1]];
  for (let k = 1; k < stations.length; k++) {
    if (slopes[k - 1] * slopes[k] <= 0)
      candidates.push(bisect(slope, stations[k - 1], stations[k]));
  }
  return leastBy(candidates, (t) => plane.distance(probe(t, 0), position))!;
}

export function evenly(from: number, to: number, pieces: number): number[] {
  return Array.from({ length: pieces + 1 }, (_, k) => from + ((to - from) * k) / pieces);
}

/** A root of `f` between two arguments at which its signs differ. */
export function bisect(f: (t: number) => number, from: number, to: number): number {
  const sign = Math.sign(f(from));
  for (let round = 0; round < 52 && sign !== 0; round++) {
    const middle = (from + to) / 2;
    if (Math.sign(f(middle)) === sign) from = middle;
    else to = middle;
  }
  return from;
}

/** The first of the items with the least score. */
export function leastBy<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let best = items[0];
  let least = Infinity;
  for (const item of items) {
    const value = score(item);
    if (value < least) [best, least] = [item, value];
  }
  return best;
}
