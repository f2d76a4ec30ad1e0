/** The values of dimensions, for lists and sentences: as on their labels, but with the unit. */
import { dimensionKind } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import { isLimit, kindOf, numberIn, presentValue, shownSign } from '../dimensions/reading.js';
import type { Editor } from '../editor/editor.js';
import { formatQuantity } from '../editor/values.js';

/** A sketch that can only be viewed is not solved, so it has just the values that it stores. */
function valueOf(editor: Editor, dimension: DocumentConstraint): number | undefined {
  return editor.isEditable ? presentValue(editor, dimension) : numberIn(editor, dimension, 'value');
}

/** An amount as it would be typed for a dimension. */
export function amountText(editor: Editor, dimension: DocumentConstraint, amount: number): string {
  const sign = shownSign(editor, dimension, valueOf(editor, dimension) ?? 0);
  return formatQuantity(sign * amount, kindOf(dimension), editor.unit);
}

/** `60 mm`, `≥ 10 mm`, or `(60 mm)` for a measurement. Nothing for what is not a dimension. */
export function readingOf(editor: Editor, constraint: DocumentConstraint): string | undefined {
  if (!dimensionKind(constraint)) return undefined;
  const value = valueOf(editor, constraint);
  const show = (amount?: number): string | undefined =>
    amount === undefined ? undefined : amountText(editor, constraint, amount);
  if (isLimit(constraint)) {
    const limits = [numberIn(editor, constraint, 'min'), numberIn(editor, constraint, 'max')];
    const isFlipped = shownSign(editor, constraint, value ?? 0) < 0;
    const [low, high] = (isFlipped ? limits.toReversed() : limits).map(show);
    if (low && high) return `${low} to ${high}`;
    return low ? `≥ ${low}` : `≤ ${high}`;
  }
  return constraint.driving === false && value !== undefined ? `(${show(value)})` : show(value);
}
