/** Where curves meet, as exactly as shading needs: free-form curves cross where their polylines do. */
import type { Vector } from '../../solver2d/index.js';
import type { Curve } from '../editor/shapes.js';
import { type Crossing, crossings, endsOf } from '../../kernel/plane/crossings.js';
import { RoundPath, StraightPath } from '../../kernel/plane/path.js';
import { between, contains, cross, distance, minus } from '../../kernel/plane/plane.js';

/** Each stretch between a curve's stations is cut into this many pieces. */
const subdivisions = 4;

interface Samples {
  parameters: number[];
  points: Vector[];
}

const samplings = new WeakMap<Curve, Samples>();

const isSimple = ({ path }: Curve): boolean =>
  path instanceof StraightPath || path instanceof RoundPath;

function samplesOf(curve: Curve): Samples {
  const known = samplings.get(curve);
  if (known) return known;
  const stations = curve.path.stations(...curve.path.domain);
  const parameters = [stations[0]];
  for (let k = 1; k < stations.length; k++) {
    for (let step = 1; step <= subdivisions; step++) {
      parameters.push(stations[k - 1] + ((stations[k] - stations[k - 1]) * step) / subdivisions);
    }
  }
  const samples = { parameters, points: parameters.map((parameter) => curve.path.at(parameter)) };
  samplings.set(curve, samples);
  return samples;
}

export function meetings(a: Curve, b: Curve, tolerance: number): Crossing[] {
  if (isSimple(a) && isSimple(b)) return crossings(a.path, b.path, tolerance);
  const isOn = (curve: Curve, end: Vector): boolean =>
    endsOf(curve.path).some((own) => distance(own, end) <= tolerance) ||
    ((isSimple(curve) || contains(curve.box!, end)) &&
      distance(end, curve.path.at(curve.path.nearest(end))) <= tolerance);
  const touches = [
    ...endsOf(a.path).filter((end) => isOn(b, end)),
    ...endsOf(b.path).filter((end) => isOn(a, end)),
  ].map((at) => ({
    at,
    first: parameterAt(a, at, tolerance),
    second: parameterAt(b, at, tolerance),
  }));
  return [...touches, ...polylineCrossings(samplesOf(a), samplesOf(b))];
}

export function selfMeetings(curve: Curve): Crossing[] {
  if (curve.item.type !== 'spline') return [];
  const samples = samplesOf(curve);
  return polylineCrossings(samples, samples).filter(({ first, second }) => first < second);
}

function parameterAt({ path }: Curve, point: Vector, tolerance: number): number {
  const end = endsOf(path).findIndex((own) => distance(own, point) <= tolerance);
  return end >= 0 ? path.domain[end] : path.nearest(point);
}

/** Pieces that only touch at their ends do not cross. */
function polylineCrossings(a: Samples, b: Samples): Crossing[] {
  const found: Crossing[] = [];
  const isInside = (share: number, index: number, { points }: Samples): boolean =>
    share > (index === 1 ? 1e-3 : -1e-9) &&
    share < (index === points.length - 1 ? 1 - 1e-3 : 1 - 1e-9);
  const parameterOf = (share: number, index: number, { parameters }: Samples): number =>
    parameters[index - 1] + share * (parameters[index] - parameters[index - 1]);

  for (let i = 1; i < a.points.length; i++) {
    const [p, q] = [a.points[i - 1], a.points[i]];
    const [left, right] = [Math.min(p[0], q[0]), Math.max(p[0], q[0])];
    for (let j = 1; j < b.points.length; j++) {
      const r = b.points[j - 1];
      const s = b.points[j];
      if (Math.max(r[0], s[0]) < left || Math.min(r[0], s[0]) > right) continue;
      if (a === b && Math.abs(i - j) < 2) continue;
      const [run, other, apart] = [minus(q, p), minus(s, r), minus(r, p)];
      const [t, u] = [other, run].map((side) => cross(apart, side) / cross(run, other));
      if (!isInside(t, i, a) || !isInside(u, j, b)) continue;
      found.push({
        at: between(p, q, t),
        first: parameterOf(t, i, a),
        second: parameterOf(u, j, b),
      });
    }
  }
  return found;
}
