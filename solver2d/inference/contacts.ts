/** Finds where loose geometry touches. */
import type { Curve, EndName } from '../geometry/curve.js';
import { Round } from '../geometry/round.js';
import { Segment } from '../geometry/segment.js';
import { Straight } from '../geometry/straight.js';
import type { Proposal } from '../inspection.js';
import type { Vector } from '../json.js';
import * as plane from '../plane.js';
import { curvesThrough, joinedPoints, meetingPoints } from '../topology.js';
import type { Scene, SceneCurve } from './scene.js';

export interface Tolerance {
  length: number;
  /** In radians. */
  angle: number;
}

const ENDS: EndName[] = ['start', 'end'];

export function* coincidences(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  const { points } = scene;
  const places = new Map(points.map((each, index) => [each, index]));
  // The points of one small curve stay apart, however near they are.
  const owners = new Map(points.map(({ point }) => [point, new Set<Curve>()]));
  for (const { curve } of scene.curvesOf(Segment))
    for (const point of curve.points) owners.get(point)!.add(curve);
  for (const { curve } of scene.curvesOf(Round))
    for (const point of curve.points) owners.get(point)!.add(curve);
  const pairs = scene
    .neighbours(points, points, length / 2)
    .filter(([a, b]) => places.get(a)! < places.get(b)!)
    .map(([a, b]) => ({ a, b, gap: plane.distance(a.point.position(), b.point.position()) }))
    .filter(({ gap }) => gap <= length)
    .toSorted((p, q) => p.gap - q.gap);
  for (const { a, b } of pairs) {
    const [first, second] = [owners.get(a.point)!, owners.get(b.point)!];
    if (first === second || [...first].some((curve) => second.has(curve))) continue;
    for (const curve of second) {
      first.add(curve);
      for (const point of curve.points) if (owners.get(point) === second) owners.set(point, first);
    }
    owners.set(b.point, first);
    yield { type: 'coincident', on: [a.reference, b.reference] };
  }
  for (const { reference, point } of points) {
    if (plane.length(point.position()) <= length)
      yield { type: 'coincident', on: [reference, 'origin'] };
  }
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
    if (plane.distance(position, curve.at(curve.nearest(position))) > length) continue;
    const isMiddle = curve instanceof Segment && plane.distance(position, curve.at(0.5)) <= length;
    if (isMiddle) yield { type: 'midpoint', on: [reference, id] };
    yield { type: 'coincident', on: [reference, id] };
  }
}

/** Circles and arcs that touch a straight, or each other, along the way. */
export function* touches(scene: Scene, tolerance: Tolerance): Generator<Proposal> {
  const rounds = scene.curvesOf(Round);
  const others: SceneCurve[] = [...scene.curvesOf(Straight), ...rounds];
  for (const [round, other] of scene.neighbours(rounds, others, tolerance.length)) {
    if (other.curve instanceof Round && other.id <= round.id) continue;
    if (areTouching(round.curve, other.curve, tolerance))
      yield { type: 'tangent', on: [other.id, round.id] };
  }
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
