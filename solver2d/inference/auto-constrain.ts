import type { Contents } from '../contents.js';
import { Adoption } from './adoption.js';
import { alignedPoints, levels, parallels, pointsOnAxes } from './alignments.js';
import { coincidences, hasGap, pointsOnCurves, smoothJoins, touches } from './contacts.js';
import { equalConics, equalLengths, equalRadii } from './equalities.js';
import { Scene } from './scene.js';
import { Span } from './span.js';
import { balances, symmetries } from './symmetries.js';
import { exactTolerance, looseTolerance } from './tolerance.js';
import type { AutoConstrainOptions, Tolerance } from './tolerance.js';

export type { AutoConstrainOptions };

/** The surest signs of intent come first. Each is sought in the drawing as the last one left it. */
const FINDERS = [
  coincidences,
  smoothJoins,
  symmetries,
  levels,
  pointsOnCurves,
  touches,
  pointsOnAxes,
  parallels,
  equalRadii,
  equalConics,
  equalLengths,
  alignedPoints,
  balances,
];

/**
 * Until a loose drawing has settled, a relation that others imply looks new by about as much as the
 * drawing is off. So the clearly new ones go first, and the rest are judged once those hold.
 */
const CLEARLY_NEW = 0.15;
const BARELY_NEW = 1e-3;

export function autoConstrain(contents: Contents, options: AutoConstrainOptions): string[] {
  if (!contents.model.solve()) return [];
  const scene = new Scene(contents);
  const adoption = new Adoption(scene);
  const exact = exactTolerance(scene);
  let tolerance = looseTolerance(scene, options);
  if ((options.tolerance ?? options.angleTolerance) === undefined) {
    adoption.adopt(coincidences(scene, exact), BARELY_NEW, reachOf(scene, exact));
    if (!isLoose(scene, exact, tolerance)) tolerance = exact;
  }
  for (const find of FINDERS) {
    for (const novelty of [CLEARLY_NEW, BARELY_NEW]) {
      adoption.adopt(find(scene, tolerance), novelty, reachOf(scene, tolerance));
    }
  }
  return adoption.added;
}

/** Small corrections add up along an outline, and a turn moves the far end of what it turns. */
function reachOf({ size }: Scene, { length, angle }: Tolerance): number {
  return 4 * length + angle * size;
}

/**
 * A drawing is loose if two ends just miss each other, or if more relations nearly hold than hold
 * exactly. In any other, a slope of 1° or a step of 0.1 mm was meant.
 */
function isLoose(scene: Scene, exact: Tolerance, loose: Tolerance): boolean {
  if (hasGap(scene, loose)) return true;
  const span = new Span(scene);
  const [held, missed] = [exact, loose].map(
    (tolerance) =>
      FINDERS.flatMap((find) => [...find(scene, tolerance)]).filter((proposal) =>
        span.add(proposal, CLEARLY_NEW),
      ).length,
  );
  return missed > held;
}
