/** Where a spline crosses itself. */
import Flatbush from 'flatbush';
import type { Vector } from '../../solver2d/index.js';
import type { Crossing } from '../plane/crossings.js';
import type { Path } from '../plane/path.js';
import { between, boxAround, cross, distance, minus } from '../plane/plane.js';

/** How far along two lines, each from a point by a run, they meet. */
function meeting(p: Vector, a: Vector, q: Vector, b: Vector): Vector {
  const gap = minus(q, p);
  return [cross(gap, b) / cross(a, b), cross(gap, a) / cross(a, b)];
}

/** By Newton's method, from two parameters that are near it. */
function refined(path: Path, [first, second]: Vector, tolerance: number): Crossing | undefined {
  for (let step = 0; step < 20; step++) {
    const [p, q] = [path.at(first), path.at(second)];
    if (distance(p, q) <= tolerance / 100) return { at: between(p, q, 0.5), first, second };
    const [along, across] = meeting(p, path.derivative(first), q, path.derivative(second));
    if (!Number.isFinite(along + across)) break;
    [first, second] = [first + along, second + across];
  }
  return undefined;
}

/** Chords that cross, or nearly do, show where to look. */
export function selfCrossings(path: Path, tolerance: number): Crossing[] {
  const stations = path.stations(...path.domain);
  const points = stations.map((parameter) => path.at(parameter));
  const chords = points.slice(1).map((end, k) => ({
    start: points[k],
    run: minus(end, points[k]),
    box: boxAround([points[k], end], distance(points[k], end) / 4),
  }));
  const index = new Flatbush(chords.length);
  for (const { box } of chords) index.add(box.minX, box.minY, box.maxX, box.maxY);
  index.finish();

  const [low, high] = path.domain;
  const slack = 1e-6 * (high - low);
  const parameterAt = (k: number, share: number): number =>
    stations[k] + share * (stations[k + 1] - stations[k]);
  const clamped = (parameter: number): number =>
    path.isClosed
      ? low + ((parameter - low + path.period) % path.period)
      : Math.min(high, Math.max(low, parameter));
  const found: Crossing[] = [];
  chords.forEach(({ start, run, box }, own) => {
    for (const other of index.search(box.minX, box.minY, box.maxX, box.maxY, (k) => k > own + 1)) {
      const shares = meeting(start, run, chords[other].start, chords[other].run);
      if (!shares.every((share) => Math.abs(share - 0.5) < 0.75)) continue;
      const crossing = refined(
        path,
        [parameterAt(own, shares[0]), parameterAt(other, shares[1])],
        tolerance,
      );
      if (!crossing) continue;
      const { at } = crossing;
      const [first, second] = [clamped(crossing.first), clamped(crossing.second)];
      const apart = Math.abs(first - second);
      const isTwoPasses = Math.min(apart, high - low - apart) > slack;
      const isOnIt = [first, second].every((each) => distance(path.at(each), at) <= tolerance);
      if (isTwoPasses && isOnIt && !found.some((known) => distance(known.at, at) <= tolerance))
        found.push({ at, first, second });
    }
  });
  return found;
}
