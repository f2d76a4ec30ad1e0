/** The values of dimensions, for lists and sentences. */
import { dimensionKind, type ValueField } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import { formatQuantity } from '../editor/values.js';

/** A field as a number, whether it is written as one or as an expression. */
export function numberOf(
  { state }: Editor,
  constraint: DocumentConstraint,
  field: ValueField,
): number | undefined {
  const value = constraint[field];
  if (typeof value !== 'string') return value;
  const { constraints } = state.file!.evaluation.numbers(state.sketch!.source.id);
  return constraints.find(({ id }) => id === constraint.id)?.[field];
}

/** `60 mm`, `≥ 10 mm`, or `(60 mm)` for a measurement. Nothing for what is not a dimension. */
export function readingOf(editor: Editor, constraint: DocumentConstraint): string | undefined {
  const kind = dimensionKind(constraint);
  if (!kind) return undefined;
  const sketch = editor.state.sketch!;
  const show = (value: number): string => formatQuantity(value, kind, editor.unit);
  const [min, max] = [numberOf(editor, constraint, 'min'), numberOf(editor, constraint, 'max')];
  if (min !== undefined)
    return max === undefined ? `≥ ${show(min)}` : `${show(min)} to ${show(max)}`;
  if (max !== undefined) return `≤ ${show(max)}`;

  const { id, driving } = constraint;
  const value = sketch.hasMoved
    ? sketch.solver.measure(id)
    : (sketch.report.measured[id] ?? numberOf(editor, constraint, 'value'));
  if (value === undefined) return undefined;
  return driving === false ? `(${show(value)})` : show(value);
}
