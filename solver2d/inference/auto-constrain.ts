import type { Contents } from '../contents.js';
import { DEGREE } from '../plane.js';
import { Adoption } from './adoption.js';
import {
  equalLengths,
  equalRadii,
  levels,
  parallels,
  pointsOnAxes,
  symmetries,
} from './alignments.js';
import { coincidences, pointsOnCurves, smoothJoins, touches } from './contacts.js';
import { Scene } from './scene.js';

export interface AutoConstrainOptions {
  /** How far apart things may be and count as together or equal. By default, 0.2% of the sketch. */
  tolerance?: number;
  /** The same for directions, in degrees. By default, 2. */
  angleTolerance?: number;
}

/** The surest signs of intent come first. Each is sought in the drawing as the last one left it. */
const FINDERS = [
  coincidences,
  symmetries,
  levels,
  smoothJoins,
  pointsOnCurves,
  touches,
  pointsOnAxes,
  parallels,
  equalRadii,
  equalLengths,
];

export function autoConstrain(contents: Contents, options: AutoConstrainOptions): string[] {
  if (!contents.model.solve()) return [];
  const scene = new Scene(contents);
  const length = options.tolerance ?? 2e-3 * scene.size;
  const angle = (options.angleTolerance ?? 2) * DEGREE;
  const adoption = new Adoption(scene, 4 * length + angle * scene.size);
  for (const find of FINDERS) adoption.adopt(find(scene, { length, angle }), 1e-3);
  return adoption.added;
}
