/** Which dimensions can set a sketch in motion. */
import { dimensionKind, isDriven } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import type { ActiveSketch } from '../editor/active-sketch.js';

/** One that only measures can drive while the geometry under it is free, as a crank's angle may be. */
function canDrive(constraint: DocumentConstraint, sketch: ActiveSketch): boolean {
  if (!dimensionKind(constraint)) return false;
  if (isDriven(constraint)) return true;
  const isFree = (ref: string): boolean => sketch.scene.shape(ref)?.condition === 'free';
  return constraint.driving === false && constraint.on.some(isFree);
}

/** Those of a solved sketch, the likeliest first: the one that its file names, and then angles. */
export function driversOf(sketch: ActiveSketch | undefined): DocumentConstraint[] {
  if (!sketch?.isSolved) return [];
  const { constraints, motion } = sketch.source;
  const rank = (driver: DocumentConstraint): number =>
    driver.id === motion?.dimension ? 0 : driver.type === 'angle' ? 1 : 2;
  const drivers = constraints.filter((constraint) => canDrive(constraint, sketch));
  return drivers.toSorted((a, b) => rank(a) - rank(b));
}
