/** Which points the constraints make one, and which they put on curves. */
import { Curve } from './geometry/curve.js';
import { Point, type Incidence } from './geometry/item.js';

/** Which constraints count, by id. */
export type Among = Pick<ReadonlySet<string>, 'has'> | undefined;

export function record(incidence: Incidence): void {
  for (const end of [incidence.point, incidence.on]) (end.incidences ??= []).push(incidence);
}

export function erase(incidence: Incidence): void {
  for (const end of [incidence.point, incidence.on]) {
    end.incidences = end.incidences?.filter((other) => other !== incidence);
  }
}

function incidencesOf(owner: Point | Curve, among: Among): Incidence[] {
  const all = owner.incidences ?? [];
  return among ? all.filter(({ constraint }) => !constraint || among.has(constraint)) : all;
}

/** A point and all those joined to it. */
export function joinedPoints(point: Point, among?: Among): Set<Point> {
  const joined = new Set([point]);
  for (const member of joined) {
    for (const incidence of incidencesOf(member, among)) {
      if (incidence.on instanceof Point) joined.add(incidence.on).add(incidence.point);
    }
  }
  return joined;
}

/** The curves that end at a point or must pass through it. */
export function curvesThrough(point: Point, among?: Among): Set<Curve> {
  const curves = new Set<Curve>();
  for (const member of joinedPoints(point, among)) {
    for (const curve of member.ends) curves.add(curve);
    for (const { on } of incidencesOf(member, among)) if (on instanceof Curve) curves.add(on);
  }
  return curves;
}

/** Points that must lie on both curves. */
export function meetingPoints(a: Curve, b: Curve, among?: Among): Point[] {
  const [quiet, busy] =
    (a.incidences?.length ?? 0) <= (b.incidences?.length ?? 0) ? [a, b] : [b, a];
  const ends = quiet.start && quiet.end ? [quiet.start, quiet.end] : [];
  const points = [...ends, ...incidencesOf(quiet, among).map(({ point }) => point)];
  return points.filter((point) => curvesThrough(point, among).has(busy));
}
