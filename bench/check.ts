import type { SketchJSON } from '../solver2d/json.js';
import type { Problem } from './families/family.js';
import { lookUp, positions } from './points.js';
import { distance, violations } from './residuals.js';

/** What is wrong with an engine's answer, if anything. */
export function findFault(problem: Problem, solved: SketchJSON, dof: number): string | undefined {
  const missed = violations(problem.sketch, solved);
  if (missed.length > 0) return `misses ${missed.length} constraints, first ${missed[0]}`;
  if (dof !== problem.dof) return `counts ${dof} freedoms, not ${problem.dof}`;

  const found = positions(solved);
  for (const [ref, place] of problem.answer) {
    // Rounding adds up along a row, but stays far below the size of a flip.
    const allowance = 1e-3 + 1e-5 * Math.hypot(...place);
    if (distance(lookUp(found, ref), place) > allowance) return `flips at ${ref}`;
  }
  return undefined;
}
