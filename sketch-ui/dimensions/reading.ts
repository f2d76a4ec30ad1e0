/** What a dimension reads, and how that is written on its label. */
import { dimensionKind, isDriven, type ValueField } from '../../document/dimensions.js';
import { numberPattern } from '../../document/expressions/syntax.js';
import { units } from '../../document/expressions/units.js';
import type { DocumentConstraint, Value } from '../../document/index.js';
import type { ConstraintJSON, SketchJSON } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import { formatNumber, formatQuantity, type Kind } from '../editor/values.js';

const prefixes: Record<string, string | undefined> = {
  radius: 'R',
  majorRadius: 'R',
  minorRadius: 'R',
  // Most fonts lack the diameter sign itself, or draw it as small as a lower-case letter.
  diameter: 'Ø',
};

const numbersById = new WeakMap<SketchJSON, Map<string, ConstraintJSON>>();
const withUnit = new RegExp(String.raw`^\s*[+-]?${numberPattern}\s*(\S*)\s*$`, 'u');

export const kindOf = (dimension: DocumentConstraint): Kind => dimensionKind(dimension) ?? 'number';

/** Whether it keeps its measure within a range, and has no value. */
export function isLimit({ driving, value, min, max }: DocumentConstraint): boolean {
  return driving !== false && value === undefined && (min ?? max) !== undefined;
}

/** Whether it is more than a number with a unit. */
export function isFormula(value: Value | undefined): value is string {
  if (typeof value !== 'string') return false;
  const unit = withUnit.exec(value)?.[1];
  return unit === undefined || !(unit === '' || unit === '°' || units.has(unit));
}

/** Whether its value comes from somewhere else. */
export function isDerived({ driving, variable, value, min, max }: DocumentConstraint): boolean {
  return driving !== false && (variable !== undefined || [value, min, max].some(isFormula));
}

/** What is written in a field comes to, in millimetres or degrees. */
export function numberIn(
  { state }: Editor,
  dimension: DocumentConstraint,
  field: ValueField,
): number | undefined {
  const written = dimension[field];
  if (typeof written !== 'string') return written;
  const numbers = state.file!.evaluation.numbers(state.sketch!.source.id);
  if (!numbersById.has(numbers)) {
    numbersById.set(numbers, new Map(numbers.constraints.map((each) => [each.id, each])));
  }
  return numbersById.get(numbers)!.get(dimension.id)?.[field];
}

/** With its sign, and following a gesture. One that cannot be met reads what it asks for. */
export function presentValue(editor: Editor, dimension: DocumentConstraint): number {
  const { links, solver, report, hasMoved } = editor.state.sketch!;
  const { id, type, on } = dimension;
  if (!links.constraint(id) || (isDriven(dimension) && !hasMoved)) {
    return numberIn(editor, dimension, 'value') ?? 0;
  }
  const value = (hasMoved ? undefined : report.measured[id]) ?? solver.measure(id);
  // Two lines that have passed each other are 5° apart, and not 355°.
  const isFolded = type === 'angle' && on.length < 3 && dimension.driving === false && value > 180;
  return isFolded ? value - 360 : value;
}

/**
 * -1 if it is shown, and typed, with the opposite sign. The figure already shows which way a value
 * goes, so its label is never negative.
 */
export function shownSign(editor: Editor, dimension: DocumentConstraint, value: number): 1 | -1 {
  if (value >= 0 || kindOf(dimension) === 'number') return 1;
  return isLimit(dimension) && (numberIn(editor, dimension, 'max') ?? 0) > 0 ? 1 : -1;
}

/** As on its label: `40`, `R5`, `(30°)`, `10 – 20`, `ƒ Ø12`. */
export function dimensionText(
  editor: Editor,
  dimension: DocumentConstraint,
  value: number = presentValue(editor, dimension),
): string {
  const { type, on, count = on.length - 1 } = dimension;
  const kind = kindOf(dimension);
  const sign = shownSign(editor, dimension, value);
  const show = (amount: number): string =>
    (prefixes[type] ?? '') +
    formatNumber(sign * amount, kind, editor.unit) +
    (kind === 'angle' ? '°' : '');

  let text = show(value);
  if (isLimit(dimension)) {
    const limits = [numberIn(editor, dimension, 'min'), numberIn(editor, dimension, 'max')];
    const [low, high] = sign < 0 ? limits.toReversed() : limits;
    if (low === undefined) text = `≤ ${show(high ?? value)}`;
    else text = high === undefined ? `≥ ${show(low)}` : `${show(low)} – ${show(high)}`;
  }
  if (type === 'linearPattern' || type === 'circularPattern') text = `${count}× ${text}`;
  if (type === 'length' && on.length > 1) text = `Σ ${text}`;
  if (type === 'pointAlong') text = `${text} L`;
  if (dimension.driving === false) return `(${text})`;
  return isDerived(dimension) ? `ƒ ${text}` : text;
}

/** What a label leaves unsaid: its name, its expression, and where it stands within its limits. */
export function dimensionDetail(editor: Editor, dimension: DocumentConstraint): string {
  const { label, value, min = '', max = '', variable } = dimension;
  const source = isDerived(dimension) ? (variable ?? value ?? `${min}..${max}`) : undefined;
  const named = source === undefined ? label : `${label ?? ''} = ${source}`.trim();
  if (!isLimit(dimension)) return named ?? '';
  const present = presentValue(editor, dimension);
  const shown = present * shownSign(editor, dimension, present);
  const now = formatQuantity(shown, kindOf(dimension), editor.unit);
  return named ? `${named}, now ${now}` : `Now ${now}`;
}
