/** Finds the directions, sizes and places that loose geometry has in common. */
import { wrap } from '../../numeric/equation.js';
import { Round } from '../geometry/round.js';
import { Segment } from '../geometry/segment.js';
import { Straight } from '../geometry/straight.js';
import type { Proposal } from '../inspection.js';
import type { Vector } from '../json.js';
import * as plane from '../plane.js';
import { joinedPoints } from '../topology.js';
import type { Tolerance } from './contacts.js';
import type { Scene, SceneCurve, ScenePoint } from './scene.js';

const headingOf = ({ curve }: SceneCurve): number => plane.bearing(curve.at(0, 1));

/** Pairs each item with the first of its kind: one whose key is within `tolerance` of its own. */
function* alike<T>(items: T[], key: (item: T) => number, tolerance: number): Generator<[T, T]> {
  const sorted = items.map((item) => ({ item, key: key(item) })).toSorted((a, b) => a.key - b.key);
  let first = sorted[0];
  for (const each of sorted.slice(1)) {
    if (each.key - first.key <= tolerance) yield [first.item, each.item];
    else first = each;
  }
}

/** One point for each set of joined ones. */
export function distinctPoints(scene: Scene): ScenePoint[] {
  const seen = new Set<unknown>();
  return scene.points.filter(({ point }) => {
    if (seen.has(point)) return false;
    for (const joined of joinedPoints(point)) seen.add(joined);
    return true;
  });
}

function straightsOf(scene: Scene): SceneCurve<Straight>[] {
  return scene.curvesOf(Straight).filter(({ curve }) => plane.length(curve.at(0, 1)) > 0);
}

export function* levels(scene: Scene, { angle }: Tolerance): Generator<Proposal> {
  for (const straight of straightsOf(scene)) {
    const slope = Math.abs(wrap(headingOf(straight), Math.PI));
    if (slope <= angle) yield { type: 'horizontal', on: [straight.id] };
    else if (slope >= Math.PI / 2 - angle) yield { type: 'vertical', on: [straight.id] };
  }
}

export function* pointsOnAxes(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  for (const { reference, point } of distinctPoints(scene)) {
    const [x, y] = point.position();
    if (Math.abs(y) <= length) yield { type: 'coincident', on: [reference, 'xAxis'] };
    if (Math.abs(x) <= length) yield { type: 'coincident', on: [reference, 'yAxis'] };
  }
}

export function* parallels(scene: Scene, { angle }: Tolerance): Generator<Proposal> {
  const straights = straightsOf(scene);
  for (const [a, b] of alike(straights, (each) => wrap(headingOf(each), Math.PI), angle)) {
    yield { type: 'parallel', on: [a.id, b.id] };
  }
  for (const [a, b] of alike(straights, (each) => wrap(headingOf(each), Math.PI / 2), angle)) {
    const isSquare = Math.abs(wrap(headingOf(a) - headingOf(b), Math.PI)) > 1;
    if (isSquare) yield { type: 'perpendicular', on: [a.id, b.id] };
  }
}

export function* equalRadii(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  const radiusOf = ({ curve }: SceneCurve): number => plane.length(curve.at(0, 1));
  for (const [a, b] of alike(scene.curvesOf(Round), radiusOf, length))
    yield { type: 'equal', on: [a.id, b.id] };
}

export function* equalLengths(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  const lengthOf = ({ curve }: SceneCurve): number => plane.length(curve.at(0, 1));
  const segments = scene.curvesOf(Segment).filter((segment) => lengthOf(segment) > length);
  for (const [a, b] of alike(segments, lengthOf, length)) yield { type: 'equal', on: [a.id, b.id] };
}

/** Points that mirror each other in an axis or a construction line. */
export function* symmetries(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  const points = distinctPoints(scene);
  const axes: [id: string, through: Vector, direction: Vector][] = [
    ...straightsOf(scene)
      .filter(({ construction }) => construction)
      .map(({ id, curve }): [string, Vector, Vector] => [
        id,
        curve.at(0),
        plane.unit(curve.at(0, 1)),
      ]),
    ['yAxis', [0, 0], [0, 1]],
    ['xAxis', [0, 0], [1, 0]],
  ];
  for (const [axis, through, direction] of axes) {
    const placed = points
      .map(({ reference, point }) => {
        const offset = plane.minus(point.position(), through);
        return {
          reference,
          along: plane.dot(direction, offset),
          across: plane.cross(direction, offset),
        };
      })
      .filter(({ across }) => Math.abs(across) > length)
      .toSorted((a, b) => a.along - b.along);
    for (const [index, a] of placed.entries()) {
      for (let k = index + 1; k < placed.length && placed[k].along - a.along <= length; k++) {
        if (Math.abs(a.across + placed[k].across) > length) continue;
        yield { type: 'symmetric', on: [a.reference, placed[k].reference, axis] };
      }
    }
  }
}
