/** Finds the sizes that loose geometry has in common. */
import { CentralConic } from '../geometry/conic.js';
import { Round } from '../geometry/round.js';
import { Segment } from '../geometry/segment.js';
import type { Proposal } from '../inspection.js';
import * as plane from '../plane.js';
import { alike } from './alike.js';
import type { Scene, SceneCurve } from './scene.js';
import type { Tolerance } from './tolerance.js';

/** The speed of a segment is its length, and that of a circle or arc its radius. */
function* equalSpeeds(curves: SceneCurve[], tolerance: number): Generator<Proposal> {
  const speedOf = ({ curve }: SceneCurve): number => plane.length(curve.at(0, 1));
  const sized = curves.filter((each) => speedOf(each) > tolerance);
  for (const [a, b] of alike(sized, speedOf, tolerance)) yield { type: 'equal', on: [a.id, b.id] };
}

export function equalRadii(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  return equalSpeeds(scene.curvesOf(Round), length);
}

export function equalLengths(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  return equalSpeeds(scene.curvesOf(Segment), length);
}

export function* equalConics(scene: Scene, { length }: Tolerance): Generator<Proposal> {
  const conics = scene
    .curvesOf(CentralConic)
    .map(({ id, curve }) => ({ id, isClosed: curve.period > 0, radii: curve.fields() }));
  for (const isClosed of [true, false]) {
    const family = conics.filter((conic) => conic.isClosed === isClosed);
    const groups = new Map<(typeof conics)[number], typeof conics>();
    for (const [first, other] of alike(family, ({ radii }) => radii.majorRadius, length)) {
      if (!groups.has(first)) groups.set(first, [first]);
      groups.get(first)!.push(other);
    }
    for (const group of groups.values()) {
      for (const [a, b] of alike(group, ({ radii }) => radii.minorRadius, length)) {
        yield { type: 'equal', on: [a.id, b.id] };
      }
    }
  }
}
