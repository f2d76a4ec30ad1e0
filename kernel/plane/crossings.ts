/** Where two curves meet. */
import { bisect } from '../../solver2d/geometry/curve.js';
import type { Vector } from '../../solver2d/index.js';
import { type Path, RoundPath, StraightPath } from './path.js';
import * as plane from './plane.js';

export interface Crossing {
  at: Vector;
  /** Its parameters on the two paths. */
  first: number;
  second: number;
}

/** Each stretch between a free-form curve's stations is searched in this many pieces. */
const subdivisions = 4;

/**
 * The places where two paths cross, touch or end on each other, to within `tolerance`, in the order of
 * the first's parameter. Where they overlap, those are the ends of the overlap.
 */
export function crossings(a: Path, b: Path, tolerance: number): Crossing[] {
  const found: Crossing[] = [];
  // Ends come first, so that a meeting near one gets that end's exact parameter.
  for (const at of [...endsOf(a), ...endsOf(b), ...candidates(a, b, tolerance)]) {
    const [first, second] = [a.nearest(at), b.nearest(at)];
    const isNear = (other: Vector): boolean => plane.distance(at, other) <= tolerance;
    if (!isNear(a.at(first)) || !isNear(b.at(second))) continue;
    // Curves that touch stay within the tolerance for a stretch, which is one meeting.
    const isKnown = found.some(
      (known) => isNear(known.at) || touchAlong(a, b, known.at, at, tolerance),
    );
    if (!isKnown) found.push({ at, first, second });
  }
  return found.toSorted((p, q) => p.first - q.first);
}

export function endsOf(path: Path): Vector[] {
  return path.isClosed ? [] : path.domain.filter(Number.isFinite).map((end) => path.at(end));
}

function touchAlong(a: Path, b: Path, p: Vector, q: Vector, tolerance: number): boolean {
  if (plane.distance(p, q) > 1e4 * tolerance) return false;
  const middle = plane.between(p, q, 0.5);
  return plane.distance(a.at(a.nearest(middle)), b.at(b.nearest(middle))) <= tolerance;
}

/** Meetings of the whole lines and circles, which may lie beyond the ends. */
function candidates(a: Path, b: Path, tolerance: number): Vector[] {
  if (a instanceof StraightPath && b instanceof StraightPath) {
    const turn = plane.cross(a.run, b.run);
    if (Math.abs(turn) <= 1e-12 * plane.length(a.run) * plane.length(b.run)) return [];
    return [a.at(plane.cross(plane.minus(b.origin, a.origin), b.run) / turn)];
  }
  if (a instanceof StraightPath && b instanceof RoundPath) {
    const foot = a.at(a.foot(b.center));
    const gap = plane.distance(foot, b.center);
    if (gap >= b.radius - tolerance) return [foot];
    return chord(foot, plane.unit(a.run), b.radius ** 2 - gap ** 2);
  }
  if (a instanceof RoundPath && b instanceof RoundPath) return roundMeetings(a, b, tolerance);
  if (b instanceof StraightPath || (b instanceof RoundPath && !(a instanceof StraightPath))) {
    return a instanceof RoundPath ? candidates(b, a, tolerance) : searchAlong(a, b);
  }
  return searchAlong(b, a);
}

function chord(middle: Vector, direction: Vector, halfSquared: number): Vector[] {
  const half = plane.times(direction, Math.sqrt(Math.max(0, halfSquared)));
  return [plane.minus(middle, half), plane.plus(middle, half)];
}

function roundMeetings(a: RoundPath, b: RoundPath, tolerance: number): Vector[] {
  const apart = plane.distance(a.center, b.center);
  if (apart <= tolerance) return [];
  const axis = plane.unit(plane.minus(b.center, a.center));
  const along = (apart ** 2 + a.radius ** 2 - b.radius ** 2) / (2 * apart);
  const depth = Math.min(a.radius + b.radius - apart, apart - Math.abs(a.radius - b.radius));
  const isTouch = depth <= tolerance;
  const middle = plane.plus(
    a.center,
    plane.times(axis, isTouch ? plane.signOf(along) * a.radius : along),
  );
  return isTouch ? [middle] : chord(middle, plane.leftOf(axis), a.radius ** 2 - along ** 2);
}

/** Walks a free-form curve, for where it changes sides of `other` and where it comes closest. */
function searchAlong(free: Path, other: Path): Vector[] {
  const side = (parameter: number): number => {
    const point = free.at(parameter);
    const foot = other.foot(point);
    return plane.cross(plane.unit(other.derivative(foot)), plane.minus(point, other.at(foot)));
  };
  const slope = (parameter: number): number =>
    plane.cross(other.derivative(other.foot(free.at(parameter))), free.derivative(parameter));

  const stations = free.stations(...free.domain);
  const samples = stations.flatMap((to, k) => {
    if (k === 0) return [to];
    const width = (to - stations[k - 1]) / subdivisions;
    return Array.from({ length: subdivisions }, (_, j) => to - (subdivisions - 1 - j) * width);
  });
  const turns = rootsAmong(slope, samples);
  const monotone = [...samples, ...turns].toSorted((p, q) => p - q);
  return [...turns, ...rootsAmong(side, monotone), free.domain[0]].map((t) => free.at(t));
}

function rootsAmong(f: (parameter: number) => number, samples: number[]): number[] {
  const values = samples.map(f);
  return samples
    .slice(1)
    .flatMap((to, k) => (values[k] * values[k + 1] <= 0 ? bisect(f, samples[k], to) : []));
}
