/**
 * A constraint repeats others if it is the newest of a redundant group, and the sketch is no more
 * free without it. One that only overlaps them, as Fix does on a level line, says something new.
 */
import { Sketch } from '../../solver2d/index.js';
import type { ActiveSketch } from '../editor/active-sketch.js';
import { perSketch } from './per-sketch.js';

export interface Repeat {
  id: string;
  /** The ids of the constraints that already hold it. */
  heldBy: string[];
}

/** Takes the repeats among some redundant groups out of a solved solver. The newest comes last. */
export function removeRepeats(solver: Sketch, groups: readonly string[][]): Repeat[] {
  const { dof } = solver.solve();
  const stored = new Map(solver.toJSON().constraints.map((each) => [each.id, each]));
  const repeats: Repeat[] = [];
  const places = new Map([...stored.keys()].map((id, place) => [id, place]));
  const age = (group: string[]): number => -places.get(group.at(-1)!)!;
  for (const group of groups.toSorted((a, b) => age(a) - age(b))) {
    const id = group.at(-1)!;
    const constraint = stored.get(id);
    if (!constraint) continue;
    stored.delete(id);
    solver.remove(id);
    if (solver.solve().dof === dof) repeats.push({ id, heldBy: group.slice(0, -1) });
    else solver.addConstraint(constraint);
  }
  return repeats.toReversed();
}

/** Each trial is a solve, so after an edit only about this many constraints are solved again. */
const trialBudget = 4000;

/** In a large sketch with many, only the latest are found. */
export const repeatsOf = perSketch(({ report, solver, source, isSolved }): Repeat[] => {
  if (!isSolved || report.redundant.length === 0) return [];
  const trials = Math.ceil(trialBudget / source.constraints.length);
  return removeRepeats(Sketch.fromJSON(solver.toJSON()), report.redundant.slice(-trials));
});

const repeatingIds = perSketch((sketch) => new Set(repeatsOf(sketch).map(({ id }) => id)));

export type Fault = 'conflict' | 'redundant';

export function faultOf(sketch: ActiveSketch, id: string): Fault | undefined {
  if (sketch.conflicting.has(id)) return 'conflict';
  return repeatingIds(sketch).has(id) ? 'redundant' : undefined;
}
