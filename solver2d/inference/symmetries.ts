/** Finds points that mirror each other in an axis or a construction line. */
import { Segment } from '../geometry/segment.js';
import type { Proposal } from '../inspection.js';
import type { Vector } from '../json.js';
import * as plane from '../plane.js';
import type { Scene } from './scene.js';
import type { Tolerance } from './tolerance.js';

interface Mirror {
  id: string;
  middle: Vector;
  direction: Vector;
  /** How far from its middle it has any say. */
  range: number;
}

export function* symmetries(scene: Scene, tolerance: Tolerance): Generator<Proposal> {
  for (const on of mirrorPairs(scene, tolerance)) yield { type: 'symmetric', on };
}

/** Where a pair is already held square to its mirror, this is the half of the symmetry that is new. */
export function* balances(scene: Scene, tolerance: Tolerance): Generator<Proposal> {
  for (const [a, b, mirror] of mirrorPairs(scene, tolerance)) {
    yield { type: 'equalDistance', on: [a, mirror, b, mirror] };
  }
}

function mirrorsOf(scene: Scene): Mirror[] {
  const drawn = scene
    .straights()
    .filter(({ construction }) => construction)
    .map(({ id, curve }): Mirror => {
      const run = curve.at(0, 1);
      const range = curve instanceof Segment ? 3 * plane.length(run) : Infinity;
      return { id, middle: curve.at(0.5), direction: plane.unit(run), range };
    });
  return [
    ...drawn,
    { id: 'yAxis', middle: [0, 0], direction: [0, 1], range: Infinity },
    { id: 'xAxis', middle: [0, 0], direction: [1, 0], range: Infinity },
  ];
}

/** In one mirror, a point has one image at most. */
function* mirrorPairs(scene: Scene, { length }: Tolerance): Generator<string[]> {
  const points = scene
    .distinctPoints()
    .map(({ reference, point, isOnOutline }) => ({ reference, isOnOutline, at: point.position() }));
  for (const { id, middle, direction, range } of mirrorsOf(scene)) {
    const placed = points
      .filter(({ at }) => plane.distance(at, middle) <= range)
      .map(({ reference, isOnOutline, at }) => {
        const offset = plane.minus(at, middle);
        const [along, across] = [plane.dot(direction, offset), plane.cross(direction, offset)];
        return { reference, isOnOutline, along, across };
      })
      .filter(({ across }) => Math.abs(across) > length)
      .toSorted((a, b) => a.along - b.along);
    const pairs: { a: string; b: string; error: number }[] = [];
    for (const [index, a] of placed.entries()) {
      for (let k = index + 1; k < placed.length && placed[k].along - a.along <= length; k++) {
        const b = placed[k];
        const error = plane.length([a.across + b.across, b.along - a.along]);
        if (error > length || a.isOnOutline !== b.isOnOutline) continue;
        pairs.push({ a: a.reference, b: b.reference, error });
      }
    }
    const paired = new Set<string>();
    for (const { a, b } of pairs.toSorted((p, q) => p.error - q.error)) {
      if (paired.has(a) || paired.has(b)) continue;
      paired.add(a).add(b);
      yield [a, b, id];
    }
  }
}
