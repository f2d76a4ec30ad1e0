/** The changes that are made to dimensions. Each is one undo step. */
import { type DocumentConstraint, InputError } from '../../document/index.js';
import type { DocumentSketch } from '../../document/index.js';
import type { Proposal } from '../../solver2d/index.js';
import { repeatSentence } from '../constraints/sentences.js';
import type { NewConstraint } from '../editor/draft.js';
import type { ChangeOptions, Editor } from '../editor/editor.js';
import { withSketch } from '../editor/rebuild.js';
import { presentValue } from './reading.js';
import type { Assignment } from './typing.js';

/** Drops the noise that a solve leaves in the last digits. */
export const tidied = (value: number): number => Number(value.toPrecision(12)) + 0;

function merged(
  dimension: DocumentConstraint,
  fields: Partial<DocumentConstraint>,
): DocumentConstraint {
  const result = { ...dimension, ...fields };
  for (const key of Object.keys(fields) as (keyof DocumentConstraint)[]) {
    if (fields[key] === undefined) delete result[key];
  }
  return result;
}

/** A side that was stored while it drove says nothing of where the geometry has gone since. */
function forgottenSides({ type, driving }: DocumentConstraint): Partial<DocumentConstraint> {
  return type === 'distance' && driving === false ? { side: undefined, contact: undefined } : {};
}

/**
 * Adds a dimension at its present value. One that would over-define the sketch only measures, and
 * then comes with the `reason`.
 */
export function addDimension(
  editor: Editor,
  { type, on, value, placement, ...fields }: NewConstraint & { value: number },
): { id: string; reason?: string } {
  const sketch = editor.state.sketch!;
  const proposal = { type, on, ...fields };
  const prospect = sketch.isSolved ? sketch.solver.check(proposal as Proposal) : undefined;
  const isDecided = prospect !== undefined && prospect.verdict !== 'fits';
  const role = isDecided ? { driving: false } : { value: tidied(value) };
  const id = editor.edit('Dimension', (draft) =>
    draft.constrain(type, on, { ...fields, ...role, placement }),
  );
  if (!isDecided) return { id };
  return { id, reason: repeatSentence(sketch, { id, ...proposal }, prospect.groups[0] ?? []) };
}

/** @param sketch A version of the active sketch to start from. */
export function assign(
  editor: Editor,
  id: string,
  { fields, parameters }: Assignment,
  options: ChangeOptions,
  sketch: DocumentSketch = editor.state.sketch!.source,
): void {
  const constraints = sketch.constraints.map((each) =>
    each.id === id ? merged(each, { ...forgottenSides(each), ...fields }) : each,
  );
  const document = withSketch(editor.document!, { ...sketch, constraints });
  if (parameters) document.parameters = { ...document.parameters, ...parameters };
  editor.change('Edit dimension', document, options);
}

/** @throws InputError if the rest of the sketch leaves a measurement no freedom. */
export function checkFree(editor: Editor, dimension: DocumentConstraint): void {
  const sketch = editor.state.sketch!;
  if (!sketch.isSolved) return;
  const { blocked, blockedBy } = sketch.solver.dimensionFreedom(dimension.id);
  if (!blocked) return;
  throw new InputError(`${repeatSentence(sketch, dimension, blockedBy)} Change that instead.`);
}

/** Nothing moves: a dimension starts to drive at the value that it measures. */
export function setDriving(editor: Editor, ids: readonly string[], drives: boolean): void {
  editor.settle();
  const dimensions = ids.flatMap((id) => editor.state.sketch?.links.constraint(id) ?? []);
  const changing = dimensions.filter(({ driving = true }) => driving !== drives);
  if (changing.length === 0) return;
  editor.edit(drives ? 'Make driving' : 'Make measurement', (draft) => {
    for (const dimension of changing) {
      const present = tidied(presentValue(editor, dimension));
      const value = dimension.type === 'distance' ? Math.abs(present) : present;
      const nothing = { value: undefined, min: undefined, max: undefined, variable: undefined };
      const role = drives ? { driving: undefined, value } : { driving: false };
      const sides = forgottenSides({ ...dimension, driving: false });
      draft.update(dimension.id, { ...nothing, ...sides, ...role });
    }
  });
}
