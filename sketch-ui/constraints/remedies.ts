/** Ways out of a conflict. Each is tried on a copy of the document before it is offered. */
import { dimensionKind, isDriven } from '../../document/dimensions.js';
import { Evaluation } from '../../document/evaluation.js';
import { type DocumentConstraint, InputError } from '../../document/index.js';
import type { TangencyDocument } from '../../document/index.js';
import { loadSketch } from '../../document/load-sketch.js';
import { count } from '../../document/wording.js';
import { Sketch, SketchError } from '../../solver2d/index.js';
import { tidied } from '../dimensions/edits.js';
import { numberIn } from '../dimensions/reading.js';
import type { Editor } from '../editor/editor.js';
import { sizeOfUnit } from '../editor/values.js';
import { type Mended, withEditedSketch } from '../parameters/removed-dimensions.js';
import { constraintName } from './names.js';
import { amountText } from './readings.js';
import { removeRepeats } from './repeats.js';

export interface Remedy {
  /** For its button. */
  label: string;
  run(): void;
}

function asMeasurement(constraint: DocumentConstraint): DocumentConstraint {
  const { value: _value, min: _min, max: _max, variable: _variable, ...rest } = constraint;
  return { ...rest, driving: false };
}

/** The document with some constraints of its shown sketch replaced, or else left out. */
function replacing(
  { state }: Editor,
  changes: ReadonlyMap<string, DocumentConstraint | undefined>,
): Mended {
  const { source } = state.sketch!;
  const constraints = source.constraints.flatMap((each) =>
    changes.has(each.id) ? (changes.get(each.id) ?? []) : each,
  );
  return withEditedSketch(state.file!, { ...source, constraints });
}

/** Whether the shown sketch has fewer conflicts in another document. */
function mends({ state }: Editor, document: TangencyDocument): boolean {
  const { source, report } = state.sketch!;
  try {
    const numbers = Evaluation.now(document).numbers(source.id);
    const solver = loadSketch(numbers, state.file!.evaluation.numbers(source.id));
    if (solver.trySolve()) return true;
    if (report.conflicts.length < 2) return false;
    const { length } = solver.diagnose().conflicts;
    return length > 0 && length < report.conflicts.length;
  } catch (error) {
    // An expression in the same sketch cannot use a dimension that only measures.
    if (error instanceof InputError || error instanceof SketchError) return false;
    throw error;
  }
}

/** The remedies that change one member of a conflict, the gentlest first. */
export function remediesFor(editor: Editor, constraint: DocumentConstraint): Remedy[] {
  const name = constraintName(constraint);
  const remedies: Remedy[] = [];
  const offer = (label: string, step: string, replacement?: DocumentConstraint): boolean => {
    const { document, remark } = replacing(editor, new Map([[constraint.id, replacement]]));
    const run = (): void => {
      editor.change(step, document);
      if (remark) editor.update({ toast: { text: remark } });
    };
    const works = mends(editor, document);
    if (works) remedies.unshift({ label, run });
    return works;
  };

  // If the conflict outlasts the constraint, no change to it helps, and failed trials are slow.
  if (!offer('Remove', `Remove ${name}`)) return [];
  const kind = dimensionKind(constraint);
  if (kind) offer('Measure only', 'Make a measurement', asMeasurement(constraint));
  if (kind && isDriven(constraint)) {
    for (const value of valuesNear(editor, constraint)) {
      const label = `Set to ${amountText(editor, constraint, value)}`;
      if (offer(label, `Change ${name}`, { ...constraint, value })) break;
    }
  }
  return remedies;
}

/**
 * Values to try for a dimension, from the range that it has while it only measures. The very end of
 * that is a flattened shape, so round values just inside it are taken.
 */
function valuesNear(editor: Editor, dimension: DocumentConstraint): number[] {
  const { id } = dimension;
  const drawn = editor.state.sketch!.solver.toJSON();
  const constraints = drawn.constraints.map((each) =>
    each.id === id ? { ...each, driving: false } : each,
  );
  const solver = Sketch.fromJSON({ ...drawn, constraints });
  const { min, max } = solver.dimensionFreedom(id);
  const present = tidied(solver.measure(id));
  const wanted = numberIn(editor, dimension, 'value')!;
  if (min === max || (min < wanted && wanted < max)) return [present];

  const [limit, inward] = wanted >= max ? [max, -1] : [min, 1];
  const unit = sizeOfUnit(dimensionKind(dimension)!, editor.unit);
  const size = Math.max(Math.abs(limit), Math.abs(present)) / unit;
  const step = unit * 10 ** (Math.floor(Math.log10(size)) - 2);
  const first = inward * Math.ceil((inward * limit) / step + 0.01);
  const rounded = [0, 10].map((steps) => tidied((first + inward * steps) * step));
  return [...rounded.filter((value) => min < value && value < max), present];
}

/** Whether taking the last step back ends a conflict. */
export function undoMends(editor: Editor): boolean {
  const { previous } = editor.history;
  if (!previous || previous.sketchId !== editor.state.sketch!.source.id) return false;
  return mends(editor, previous.document);
}

/** The ids of the constraints that the last step added, or gave another value. */
export function lastChanged({ history, state }: Editor): Set<string> {
  const { id, constraints } = state.sketch!.source;
  const before = history.previous?.document.sketches?.find((sketch) => sketch.id === id);
  if (!before) return new Set();
  const values = new Map(before.constraints.map((each) => [each.id, each.value]));
  const isNew = (each: DocumentConstraint): boolean =>
    !values.has(each.id) || values.get(each.id) !== each.value;
  return new Set(constraints.filter(isNew).map((each) => each.id));
}

/** Removes the constraints that repeat others. A dimension stays, as a measurement. */
export function cleanUp(editor: Editor): void {
  const { solver: shown, links } = editor.state.sketch!;
  const solver = Sketch.fromJSON(shown.toJSON());
  const changes = new Map<string, DocumentConstraint | undefined>();
  // Taking one out can bring to light another, which the groups did not set apart.
  for (let size = -1; size < changes.size;) {
    size = changes.size;
    for (const { id } of removeRepeats(solver, solver.diagnose().redundant)) {
      const constraint = links.constraint(id)!;
      changes.set(id, dimensionKind(constraint) && asMeasurement(constraint));
    }
  }
  editor.change('Clean up', replacing(editor, changes).document);
  const measuring = [...changes.values()].filter(Boolean).length;
  const removed = changes.size - measuring;
  const sentences = [
    removed > 0 && `Removed ${count(removed, 'redundant constraint')}.`,
    measuring > 0 &&
      `${count(measuring, 'dimension now only measures', 'dimensions now only measure')}.`,
  ];
  editor.update({ toast: { text: sentences.filter(Boolean).join(' ') } });
}
