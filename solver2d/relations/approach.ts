/** Finds, as drawn, where two curves come to face each other. */
import { bisect, leastBy, type Curve } from '../geometry/curve.js';
import * as plane from '../plane.js';

/** The parameter on `a` where it runs parallel to `b` and is nearest to it; or else just nearest. */
export function facingParameter(a: Curve, b: Curve): number {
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
  return leastBy(facing.length > 0 ? facing : stations, gap)!;
}
