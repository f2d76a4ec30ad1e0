/** Chains moved sideways, with sharp corners. Lines and arcs stay exact. */
import { evenly } from '../../solver2d/geometry/curve.js';
import type { Vector } from '../../solver2d/index.js';
import { FeatureError, show } from '../errors.js';
import type { FlatItem } from '../plane/items.js';
import { pathOf, RoundPath, StraightPath } from '../plane/path.js';
import * as plane from '../plane/plane.js';
import { isClosed } from './chains.js';
import { straight } from './drawn.js';
import type { Area, Stretch } from './profile.js';

/** A free-form curve's offset is a spline through this many points for each of its stations. */
const density = 4;

/** Of unit length, the way that the stretch runs. */
export function headingOf({ path, from, to }: Stretch, parameter: number): Vector {
  return plane.times(plane.unit(path.derivative(parameter)), Math.sign(to - from));
}

function beside(stretch: Stretch, parameter: number, shift: number): Vector {
  const left = plane.leftOf(headingOf(stretch, parameter));
  return plane.plus(stretch.path.at(parameter), plane.times(left, shift));
}

function tooFar({ item }: Stretch, shift: number): FeatureError {
  return new FeatureError(
    `The outline has no room to move by ${show(Math.abs(shift))} mm at ${item.id}. Try a smaller size.`,
  );
}

/** The parameters at which the offsets of two neighbours meet, by Newton's method. */
function mitre(last: Stretch, next: Stretch, shift: number): Vector {
  let [s, t] = [last.to, next.from];
  // Their offsets part by the turn times the shift, which is nothing at a smooth join.
  if (plane.distance(headingOf(last, s), headingOf(next, t)) < 1e-6) return [s, t];
  const rate = (stretch: Stretch, at: number): Vector => {
    const [before, after] = [at - 1e-6, at + 1e-6].map((each) => beside(stretch, each, shift));
    return plane.times(plane.minus(after, before), 1 / 2e-6);
  };
  for (let step = 0; step < 30; step++) {
    const gap = plane.minus(beside(next, t, shift), beside(last, s, shift));
    if (plane.length(gap) < 1e-9) return [s, t];
    const [a, b] = [rate(last, s), rate(next, t)];
    s += plane.cross(gap, b) / plane.cross(a, b);
    t += plane.cross(gap, a) / plane.cross(a, b);
  }
  throw tooFar(next, shift);
}

function shifted(stretch: Stretch, shift: number, [from, to]: Vector, ends: Vector[]): Stretch {
  const { item, path, role } = stretch;
  const [start, end] = ends;
  const sense = Math.sign(stretch.to - stretch.from);
  if (sense * (to - from) <= 0) throw tooFar(stretch, shift);
  if (path instanceof StraightPath) return straight(start, end, role, item.id);
  if (path instanceof RoundPath) {
    const radius = path.radius - sense * shift;
    if (radius < 1e-6) throw tooFar(stretch, shift);
    return {
      item,
      path: new RoundPath(path.center, radius, path.zero),
      from,
      to,
      start,
      end,
      role,
    };
  }
  const parameters = evenly(from, to, density * Math.max(16, path.stations(from, to).length));
  const points = parameters.map((parameter) => beside(stretch, parameter, shift));
  const isFolded = (at: Vector, k: number): boolean =>
    plane.dot(plane.minus(at, points[k]), headingOf(stretch, parameters[k])) <= 0;
  if (points.slice(1).some(isFolded)) throw tooFar(stretch, shift);
  const closed = start === end;
  const fitPoints = closed ? points.slice(0, -1) : points;
  const spline: FlatItem = {
    id: item.id,
    type: 'spline',
    fitPoints,
    closed,
    parameters: evenly(0, 1, points.length - 1),
  };
  const fitted = pathOf(spline);
  const [first, last] = fitted.domain;
  return { item: spline, path: fitted, from: first, to: last, start, end, role };
}

/**
 * To the left, stretch for stretch.
 * @throws FeatureError if a stretch would vanish.
 */
export function offsetChain(chain: readonly Stretch[], shift: number): Stretch[] {
  const joints = chain.map((next, k): Vector =>
    k > 0 || isClosed(chain) ? mitre(chain.at(k - 1)!, next, shift) : [chain.at(-1)!.to, next.from],
  );
  const points = chain.map((stretch, k) => beside(stretch, joints[k][1], shift));
  points.push(isClosed(chain) ? points[0] : beside(chain.at(-1)!, joints[0][0], shift));
  return chain.map((stretch, k) => {
    const range: Vector = [joints[k][1], joints[(k + 1) % chain.length][0]];
    return shifted(stretch, shift, range, points.slice(k, k + 2));
  });
}

/** Into its material. */
export function offsetArea({ outer, holes }: Area, shift: number): Area {
  return { outer: offsetChain(outer, shift), holes: holes.map((hole) => offsetChain(hole, shift)) };
}
