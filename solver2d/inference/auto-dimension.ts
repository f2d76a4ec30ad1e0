import { wrap } from '../../numeric/equation.js';
import type { Contents } from '../contents.js';
import { Arc } from '../geometry/arc.js';
import { CentralConic } from '../geometry/conic.js';
import { Line } from '../geometry/line.js';
import { Round } from '../geometry/round.js';
import { Segment } from '../geometry/segment.js';
import { Straight } from '../geometry/straight.js';
import { valueAsDrawn, type Proposal } from '../inspection.js';
import * as plane from '../plane.js';
import { Adoption } from './adoption.js';
import { distinctPoints } from './alignments.js';
import { Scene, type ScenePoint } from './scene.js';

/**
 * Dimensions that are clearly independent are taken first, so that the result is well conditioned.
 * Later passes take what is still needed.
 */
const NOVELTIES = [0.2, 1e-2, 1e-6];

/** In the order that a draughtsman would put them: sizes, then angles, then places. */
function* candidates(scene: Scene): Generator<[type: string, on: string[]]> {
  for (const { id, curve } of scene.curvesOf(Round))
    yield [curve instanceof Arc ? 'radius' : 'diameter', [id]];
  for (const { id } of scene.curvesOf(CentralConic)) {
    yield ['majorRadius', [id]];
    yield ['minorRadius', [id]];
    yield ['angle', [id]];
  }
  const straights = scene
    .curvesOf(Straight)
    .filter(({ curve }) => plane.length(curve.at(0, 1)) > 1e-7 * scene.size);
  const segments = straights.filter(({ curve }) => curve instanceof Segment);
  const isSquare = ({ curve }: (typeof straights)[number]): boolean =>
    Math.abs(wrap(plane.bearing(curve.at(0, 1)), Math.PI / 2)) < 1e-9;
  for (const { id } of segments.filter(isSquare)) yield ['length', [id]];

  const centers = new Set(scene.curvesOf(Round).map(({ curve }) => curve.center));
  const byReach = (a: ScenePoint, b: ScenePoint): number =>
    plane.length(a.point.position()) - plane.length(b.point.position());
  const points = distinctPoints(scene).toSorted(byReach);
  for (const { id } of straights.filter((straight) => !isSquare(straight))) yield ['angle', [id]];
  for (const { id } of segments.filter((segment) => !isSquare(segment))) yield ['length', [id]];
  for (const { reference } of [...points.filter(({ point }) => centers.has(point)), ...points]) {
    yield ['distanceX', ['origin', reference]];
    yield ['distanceY', ['origin', reference]];
  }
  for (const { id } of scene.curvesOf(Line)) {
    yield ['angle', [id]];
    yield ['distance', ['origin', id]];
  }
}

export function autoDimension(contents: Contents): string[] {
  if (!contents.model.solve()) return [];
  const scene = new Scene(contents);
  const adoption = new Adoption(scene, 1e-5 * scene.size);
  const proposals = Array.from(candidates(scene), ([type, on]): Proposal => {
    const value = valueAsDrawn(contents, { id: '(trial)', type, on });
    // Rounding error is no part of a dimension: 24.999999999999996 is 25.
    const rounded = Number(
      value.toFixed(Math.min(Math.max(0, 12 - Math.ceil(Math.log10(scene.size))), 20)),
    );
    return { type, on, value: rounded + 0 };
  });
  for (const novelty of NOVELTIES) if (contents.freedoms > 0) adoption.adopt(proposals, novelty);
  return adoption.added;
}
