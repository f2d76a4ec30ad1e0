/** Single places that take the pointer: points, midpoints and places of tangency. */
import { bisect } from '../../solver2d/geometry/curve.js';
import type { Vector } from '../../solver2d/index.js';
import type { Curve } from '../editor/shapes.js';
import { StraightPath } from '../../kernel/plane/path.js';
import { cross, distance, length, unit } from '../../kernel/plane/plane.js';
import { type Aim, joinedTo, type Relation, type Snap } from './snap.js';
import { exactly, gapTo, type Surroundings, tangentAt } from './surroundings.js';

/** A curve must be this many reaches long to offer its midpoint. */
const leastForMidpoint = 4;
/** Along a curve, a place of tangency draws from this many reaches: the eye cannot find it better. */
const touchRange = 2;
/** Only so many of the nearest curves are searched. */
const mostCurves = 4;

/** The nearest point, or else the nearest midpoint or place of tangency, that `fits`. */
export function findSpot(
  near: Surroundings,
  aim: Aim,
  fits: (at: Vector) => boolean = () => true,
): Snap | undefined {
  const marker = near.markers.find(({ at }) => fits(at));
  if (marker && aim.isRim) {
    return spot(marker.at, { type: 'coincident', subject: 'curve', to: marker.ref });
  }
  if (marker) return withSmoothJoin(joinedTo(marker.ref, marker.at), near, aim);
  return near.curves
    .slice(0, mostCurves)
    .flatMap((curve) => [midpoint(curve, near, aim), touch(curve, near, aim)])
    .filter((snap): snap is Snap => snap !== undefined && fits(snap.at))
    .toSorted((a, b) => distance(a.at, near.at) - distance(b.at, near.at))
    .at(0);
}

function spot(at: Vector, ...relations: Relation[]): Snap {
  return { at, relations, guides: [] };
}

function midpoint({ ref, item, path }: Curve, near: Surroundings, aim: Aim): Snap | undefined {
  if (aim.isRim || (item.type !== 'segment' && item.type !== 'arc')) return undefined;
  const [, end] = path.domain;
  const at = path.at(end / 2);
  const isLong = end * length(path.derivative(0)) >= leastForMidpoint * near.reach;
  if (!isLong || distance(at, near.at) > near.reach) return undefined;
  return spot(at, { type: 'midpoint', subject: 'point', to: ref });
}

/** Two straights cannot touch, and a curve through the stroke's start is a matter for its heading. */
function canTouch({ path }: Curve, { from }: Aim, reach: number): boolean {
  return !from || !(path instanceof StraightPath || gapTo(path, from.at) <= exactly * reach);
}

/** Where the new curve would run along `curve`: a root of the sine of the angle between them. */
function touch(curve: Curve, near: Surroundings, aim: Aim): Snap | undefined {
  const { path, ref } = curve;
  const { direction } = aim;
  if (!direction || !canTouch(curve, aim, near.reach)) return undefined;
  const slant = (t: number): number => cross(unit(path.derivative(t)), unit(direction(path.at(t))));
  const middle = path.nearest(near.at);
  const range = (touchRange * near.reach) / length(path.derivative(middle));
  const [from, to] = [middle - range, middle + range];
  // A curve that is tangent all along, as a concentric circle is, has no such place.
  if (!(slant(from) * slant(to) < -(exactly ** 2))) return undefined;
  const root = bisect(slant, from, to);
  const at = path.at(root);
  if (Math.abs(slant(root)) > exactly || gapTo(path, at) > exactly * near.reach) return undefined;
  const tangent: Relation = { type: 'tangent', subject: 'curve', to: ref };
  return aim.isRim ? spot(at, tangent) : spot(at, ...joinedTo(ref, at).relations, tangent);
}

/** Adds a tangency where the new curve happens to arrive exactly along one that ends there. */
function withSmoothJoin(snap: Snap, near: Surroundings, aim: Aim): Snap {
  const arrival = aim.direction?.(snap.at);
  if (!arrival || length(arrival) === 0) return snap;
  const onward = near.curves.find(
    (curve) =>
      curve.box !== undefined &&
      canTouch(curve, aim, near.reach) &&
      gapTo(curve.path, snap.at) <= exactly * near.reach &&
      Math.abs(cross(unit(arrival), tangentAt(curve.path, snap.at))) < exactly ** 1.5,
  );
  if (!onward) return snap;
  const tangent: Relation = { type: 'tangent', subject: 'curve', to: onward.ref };
  return { ...snap, relations: [...snap.relations, tangent], isOverdefined: true };
}
