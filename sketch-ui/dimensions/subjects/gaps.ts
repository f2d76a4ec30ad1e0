/** Finds the two places between which a distance is taken. */
import { bisect, leastBy } from '../../../solver2d/geometry/curve.js';
import type { Vector } from '../../../solver2d/index.js';
import type { Curve, Shape } from '../../editor/shapes.js';
import { cross, distance, dot, leftOf, minus, times, unit } from '../../../kernel/plane/plane.js';
import { step } from './drafting.js';
import { axisOf, isPoint, isRound, isStraight, middleOf, type Round } from './operands.js';
import { type Feature, Span } from './span.js';

/** Simpler shapes have lower ranks. */
function rank(shape: Shape): number {
  return isPoint(shape) ? 0 : isRound(shape) ? 1 : isStraight(shape) ? 2 : 3;
}

function featureOf(shape: Shape, at: Vector): Feature {
  return isStraight(shape) ? { at, ends: axisOf(shape).ends } : { at };
}

const footOn = ({ path }: Curve, point: Vector): Vector => path.at(path.foot(point));

/** `size` tells apart the places where free-form curves face each other. */
export function gapBetween(shapes: Shape[], size: number, far = false): Span {
  const [a, b] = shapes.toSorted((first, second) => rank(first) - rank(second));
  if (isPoint(b)) return spanBetween(middleOf(a), b.at);
  if (isRound(b)) return isRound(a) ? betweenRounds(a, b, far) : toRound(middleOf(a), b, far);

  const [from, to] = isPoint(a) ? [a.at, footOn(b, a.at)] : nearestPlaces(a, b, size);
  const normal = leftOf(unit(b.path.derivative(b.path.foot(to))));
  const start = far && isRound(a) ? minus(times(a.path.center, 2), from) : from;
  return new Span(featureOf(a, start), featureOf(b, to), normal);
}

export function spanBetween(from: Vector, to: Vector): Span {
  return new Span({ at: from }, { at: to }, unit(minus(to, from)));
}

/** From a round's centre towards a place; or towards the round's middle, if it is the centre. */
function towards(round: Round, place: Vector): Vector {
  const { center, radius } = round.path;
  return unit(minus(distance(place, center) > 1e-7 * radius ? place : middleOf(round), center));
}

function toRound(point: Vector, round: Round, far: boolean): Span {
  const { center, radius } = round.path;
  const direction = towards(round, point);
  const rim = step(center, direction, far ? -radius : radius);
  return new Span({ at: point }, { at: rim }, direction);
}

function betweenRounds(a: Round, b: Round, far: boolean): Span {
  const [large, small] = a.path.radius >= b.path.radius ? [a, b] : [b, a];
  const direction = towards(large, small.path.center);
  const isInside = distance(a.path.center, b.path.center) <= large.path.radius;
  const rim = ({ path }: Round, side: number): Feature => ({
    at: step(path.center, direction, side * path.radius),
  });
  const [from, to] = [rim(large, far ? -1 : 1), rim(small, far || isInside ? 1 : -1)];
  return new Span(from, to, large === a ? direction : times(direction, -1));
}

/** On `a` and on `b`, which is no simpler than `a`, and is not round. */
function nearestPlaces(a: Curve, b: Curve, size: number): [Vector, Vector] {
  if (!isStraight(b)) return facingPlaces(a, b, size);
  if (!isRound(a)) return [middleOf(a), footOn(b, middleOf(a))];
  const { center, radius } = a.path;
  const [foot, normal] = [footOn(b, center), leftOf(unit(b.path.run))];
  return [step(center, normal, dot(minus(foot, center), normal) < 0 ? -radius : radius), foot];
}

/** Where the two run parallel, with the gap that is most like `size`. */
function facingPlaces(a: Curve, { path }: Curve, size: number): [Vector, Vector] {
  const skew = (t: number): number =>
    cross(unit(path.derivative(t)), unit(a.path.derivative(a.path.foot(path.at(t)))));
  const [from, to] = path.domain;
  const stations = path.stations(from, path.period ? from + path.period : to);
  const skews = stations.map(skew);
  const facing = stations.flatMap((t, k) =>
    k > 0 && skews[k - 1] * skews[k] <= 0 ? bisect(skew, stations[k - 1], t) : [],
  );
  const pairs = (facing.length > 0 ? facing : stations).map((t): [Vector, Vector] => [
    footOn(a, path.at(t)),
    path.at(t),
  ]);
  return leastBy(pairs, (pair) => Math.abs(distance(...pair) - size)) ?? pairs[0];
}
