/** Finds, as drawn, where two curves come to face each other. */
import { bisect, leastBy, type Curve } from '../geometry/curve.js';
import { Line } from '../geometry/line.js';
import * as plane from '../plane.js';

/** Curves nearly touch where their gap is below this share of the shorter one's length. */
const NEAR = 0.1;

/**
 * The parameter on `a` where it runs parallel to `b` and is nearest to it; or else just nearest. If
 * the curves already touch at some parameters, another place where they nearly do comes first.
 */
export function facingParameter(a: Curve, b: Curve, taken: number[]): number {
  const [from, to] = a.domain();
  const stations = a.stations(from, a.period ? from + a.period : to);
  const skew = (t: number): number =>
    plane.cross(plane.unit(a.at(t, 1)), plane.unit(b.at(b.foot(a.at(t)), 1)));
  const skews = stations.map(skew);
  const facing = stations.filter((_, k) => Math.abs(skews[k]) < 1e-9);
  for (let k = 1; k < stations.length; k++) {
    if (skews[k - 1] * skews[k] >= 0) continue;
    const t = bisect(skew, stations[k - 1], stations[k]);
    if (Math.abs(skew(t)) < 1e-3) facing.push(t);
  }
  // Places beyond the end of an arc or a segment count as farther by that much.
  const gap = (t: number): number => {
    const point = a.at(t);
    const beyond = a.period ? plane.distance(point, a.at(a.nearest(point))) : 0;
    return plane.distance(point, b.at(b.nearest(point))) + beyond;
  };
  const nearest = leastBy(facing.length > 0 ? facing : stations, gap)!;
  if (taken.length === 0) return nearest;

  // Between two touches the gap is widest, and there the skew passes through zero the other way.
  const step = 1e-4 * (to - from);
  const trend = (t: number): number => {
    const foot = b.at(b.foot(a.at(t)), 1);
    return Math.sign((skew(t + step) - skew(t - step)) * plane.dot(a.at(t, 1), foot));
  };
  const used = taken.map((t) => leastBy(facing, (place) => plane.distance(a.at(t), a.at(place))));
  const reach = NEAR * Math.min(lengthOf(a), lengthOf(b));
  const vacant = facing.filter(
    (t) => !used.includes(t) && gap(t) < reach && trend(t) === trend(nearest),
  );
  return leastBy(vacant, gap) ?? nearest;
}

function lengthOf(curve: Curve): number {
  return curve instanceof Line ? Infinity : curve.tape.value(curve.length(curve.tape.clear()));
}
