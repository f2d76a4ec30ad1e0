import { InputError, withSolution } from '../../document/index.js';
import { count } from '../../document/wording.js';
import { type ConstraintJSON, Sketch } from '../../solver2d/index.js';
import type { ActiveSketch } from '../editor/active-sketch.js';
import type { NewConstraint } from '../editor/draft.js';
import type { Editor } from '../editor/editor.js';
import { withSketch } from '../editor/rebuild.js';
import type { Shape } from '../editor/shapes.js';
import { type Repeat, removeRepeats } from './repeats.js';
import { repeatSentence } from './sentences.js';
import { settle } from './settle.js';

/**
 * Adds constraints on some picked shapes in one undo step, but for those that would only repeat
 * others. One that conflicts is added.
 * @throws InputError if none is new; SketchError if the solver refuses one.
 */
export function addConstraints(
  editor: Editor,
  label: string,
  proposals: NewConstraint[],
  picks: readonly Shape[],
): void {
  const sketch = editor.state.sketch!;
  let solver = Sketch.fromJSON(sketch.solver.toJSON());
  const all = proposals.map((proposal) => {
    const constraint = { id: solver.newId(proposal.type), ...proposal } as ConstraintJSON;
    solver.addConstraint(constraint);
    return constraint;
  });
  const repeats = sketch.isSolved
    ? dropRepeats(sketch, solver, all)
    : dropTwins(sketch, solver, all);
  const dropped = new Set(repeats.map(({ id }) => id));
  const added = all.filter(({ id }) => !dropped.has(id));
  if (added.length === 0) {
    const [{ id, heldBy }] = repeats;
    const repeated = all.find((each) => each.id === id)!;
    throw new InputError(`Not added. ${repeatSentence(sketch, repeated, heldBy)}`);
  }

  if (solver.trySolve()) solver = settle(sketch, solver, added, picks);
  editor.change(label, withSketch(editor.document!, withSolution(sketch.source, solver.toJSON())));
  const text = `Added ${count(added.length, 'constraint')}. ${repeats.length} more held already.`;
  editor.update({ toast: repeats.length > 0 ? { text } : undefined });
}

function dropRepeats({ report }: ActiveSketch, solver: Sketch, added: ConstraintJSON[]): Repeat[] {
  if (!solver.trySolve()) return [];
  if (added.length === 1 && solver.solve().dof < report.dof) return [];
  const { redundant } = solver.diagnose();
  const ids = new Set(added.map(({ id }) => id));
  return removeRepeats(
    solver,
    redundant.filter((group) => ids.has(group.at(-1)!)),
  );
}

/** A sketch that does not solve has no rank to go by, so only plain copies are found. */
function dropTwins({ links }: ActiveSketch, solver: Sketch, added: ConstraintJSON[]): Repeat[] {
  return added.flatMap(({ id, type, on }) => {
    const twin = on
      .flatMap((ref) => links.constraintsOn(links.ownerOf(ref)))
      .find((other) => other.type === type && other.on.toSorted().join() === on.toSorted().join());
    if (!twin) return [];
    solver.remove(id);
    return { id, heldBy: [twin.id] };
  });
}
