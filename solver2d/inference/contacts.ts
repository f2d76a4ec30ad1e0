/** Finds where loose geometry touches. */
import { leastBy, type Curve, type EndName } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import { Round } from '../geometry/round.js';
import { Segment } from '../geometry/segment.js';
import { Spline } from '../geometry/spline.js';
import { Straight } from '../geometry/straight.js';
import type { Proposal } from '../inspection.js';
import type { Vector } from '../json.js';
import * as plane from '../plane.js';
import { curvesThrough, joinedPoints, meetingPoints } from '../topology.js';
import type { Scene, SceneCurve, ScenePoint } from './scene.js';
import type { Tolerance } from './tolerance.js';

const ENDS: EndName[] = ['start', 'end'];

/** Points that are one, or are about to be, and the curves that they define. */
interface Knot {
  points: Point[];
  curves: Set<Curve>;
}

export function* coincidences(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  const knots = knotsOf(scene);
  for (const [a, b] of nearPairs(scene, scene.points, length)) {
    const [first, second] = [knots.get(a.point)!, knots.get(b.point)!];
    // The points of one small curve stay apart, however near they are. Only a spline can close.
    const staysOpen = (curve: Curve): boolean =>
      !(curve instanceof Spline && curve.points.length > 3 && a.isOnOutline && b.isOnOutline);
    const shared = [...second.curves].filter((curve) => first.curves.has(curve));
    if (first === second || shared.some(staysOpen)) continue;
    for (const curve of second.curves) first.curves.add(curve);
    for (const point of second.points) knots.set(point, first);
    first.points.push(...second.points);
    yield { type: 'coincident', on: [a.reference, b.reference] };
  }
  const atOrigin = scene.points.filter(({ point }) => plane.length(point.position()) <= length);
  const nearest = leastBy(atOrigin, ({ point }) => plane.length(point.position()));
  if (nearest) yield { type: 'coincident', on: [nearest.reference, 'origin'] };
}

/** Whether the ends of two curves, each joined to nothing, just miss each other. */
export function hasGap(scene: Scene, { length }: Tolerance): boolean {
  const ends = scene.points.filter(({ point }) => isLooseEnd(point));
  return nearPairs(scene, ends, length).some(([a, b]) => a.point.ends[0] !== b.point.ends[0]);
}

export function isLooseEnd(point: Point): boolean {
  return point.ends.length === 1 && joinedPoints(point).size === 1;
}

function knotsOf(scene: Scene): Map<Point, Knot> {
  const knots = new Map<Point, Knot>();
  for (const { point } of scene.distinctPoints()) {
    const knot = { points: [...joinedPoints(point)], curves: new Set<Curve>() };
    for (const member of knot.points) knots.set(member, knot);
  }
  for (const { curve } of scene.curves) {
    for (const point of curve.points) knots.get(point)?.curves.add(curve);
  }
  return knots;
}

/** Nearest first. */
function nearPairs(scene: Scene, points: ScenePoint[], tolerance: number): ScenePoint[][] {
  const places = new Map(points.map((each, index) => [each, index]));
  const gap = ([a, b]: ScenePoint[]): number =>
    plane.distance(a.point.position(), b.point.position());
  return scene
    .neighbours(points, points, tolerance / 2)
    .filter(([a, b]) => places.get(a)! < places.get(b)! && gap([a, b]) <= tolerance)
    .toSorted((p, q) => gap(p) - gap(q));
}

/** Joined ends at which one curve carries on from the other. */
export function* smoothJoins(scene: Scene, { angle }: Tolerance): Generator<Proposal> {
  const places = new Map(scene.curves.map(({ curve }, index) => [curve, index]));
  const outward = (curve: Curve, end: EndName): Vector =>
    plane.times(curve.at(curve.domain()[end === 'start' ? 0 : 1], 1), end === 'start' ? -1 : 1);
  for (const [index, { id, curve }] of scene.curves.entries()) {
    for (const end of curve.start ? ENDS : []) {
      const joined = joinedPoints(curve[end]!);
      for (const other of new Set([...joined].flatMap((point) => point.ends))) {
        const place = places.get(other)!;
        if (place <= index || (curve instanceof Straight && other instanceof Straight)) continue;
        for (const otherEnd of ENDS.filter((name) => joined.has(other[name]!))) {
          const turn = plane.angleBetween(outward(curve, end), outward(other, otherEnd));
          if (Math.abs(turn) < Math.PI - angle) continue;
          yield { type: 'tangent', on: [`${id}.${end}`, `${scene.curves[place].id}.${otherEnd}`] };
        }
      }
    }
  }
}

export function* pointsOnCurves(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  for (const [{ reference, point, isOnOutline }, each] of scene.neighbours(
    scene.points,
    scene.curves,
    length,
  )) {
    const { id, curve, construction } = each;
    if (!isOnOutline && !construction) continue;
    if (curve.points.includes(point) || curvesThrough(point).has(curve)) continue;
    const position = point.position();
    const isNear = (place: Vector): boolean => plane.distance(position, place) <= length;
    if (!isNear(curve.at(curve.nearest(position)))) continue;
    // A point by an end that was not joined to it belongs to a small feature there.
    if (ENDS.some((end) => curve[end] && isNear(curve[end].position()))) continue;
    const isMiddle = curve instanceof Segment && isNear(curve.at(0.5));
    if (isMiddle) yield { type: 'midpoint', on: [reference, id] };
    yield { type: 'coincident', on: [reference, id] };
  }
}

/** Curves that touch along the way: circles and arcs with each other, and any curve with a straight. */
export function* touches(scene: Scene, tolerance: Tolerance): Generator<Proposal> {
  const bent = scene.curves.filter(({ curve }) => !(curve instanceof Straight));
  const others: SceneCurve[] = [...scene.straights(), ...scene.curvesOf(Round)];
  for (const [{ id, curve }, other] of scene.neighbours(bent, others, tolerance.length)) {
    if (other.curve instanceof Round && other.id <= id) continue;
    const isTangent =
      curve instanceof Round
        ? areTouching(curve, other.curve, tolerance)
        : other.curve instanceof Straight && grazes(curve, other.curve, tolerance);
    if (isTangent) yield { type: 'tangent', on: [other.id, id] };
  }
}

/** Whether a curve runs along a straight at a place on it, without being held to it anywhere. */
function grazes(curve: Curve, straight: Straight, { length }: Tolerance): boolean {
  if (meetingPoints(curve, straight).length > 0) return false;
  const run = straight.at(0, 1);
  const stations = curve.stations(...curve.domain());
  const probe = curve.probe();
  const rises = (parameter: number): boolean => plane.cross(run, probe(parameter, 1)) > 0;
  const turns = stations.slice(1).flatMap((to, index) => {
    let [low, high] = [stations[index], to];
    if (rises(low) === rises(high)) return [];
    for (let step = 0; step < 40; step++) {
      const middle = (low + high) / 2;
      if (rises(middle) === rises(low)) low = middle;
      else high = middle;
    }
    return [probe(low, 0)];
  });
  // A closed curve can turn at its seam.
  if (!curve.start && rises(stations[0]) !== rises(stations.at(-1)!))
    turns.push(probe(stations[0], 0));
  return turns.some(
    (place) => plane.distance(place, straight.at(straight.nearest(place))) <= length,
  );
}

function areTouching(round: Round, other: Curve, { length, angle }: Tolerance): boolean {
  const center = round.center.position();
  const [meeting] = meetingPoints(round, other);
  if (meeting) {
    const spoke = plane.unit(plane.minus(meeting.position(), center));
    return (
      Math.abs(plane.dot(spoke, plane.unit(other.at(other.foot(meeting.position()), 1)))) <= angle
    );
  }
  if (other instanceof Round && plane.distance(center, other.center.position()) <= length)
    return false;
  const foot = other.foot(center);
  return (other instanceof Round ? [foot, foot + Math.PI] : [foot]).some((parameter) => {
    const place = other.at(parameter);
    return [round, other].every(
      (curve) => plane.distance(place, curve.at(curve.nearest(place))) <= length,
    );
  });
}
