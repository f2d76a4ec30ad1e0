/**
 * Each of these is one undo step. It refuses with an `InputError` whose message is meant for the
 * parameter's row, and then nothing has changed. A text must be readable: see `whenReadable`.
 */
import { quote } from '../../document/errors.js';
import type { Kind } from '../../document/expressions/quantity.js';
import { canonicalName, isName, isPlainNumber } from '../../document/expressions/syntax.js';
import { type DisplayUnit, InputError } from '../../document/index.js';
import type { TangencyDocument, Value } from '../../document/index.js';
import { checkLimit } from '../../document/limits.js';
import { Names } from '../../document/names.js';
import { sketchPlace } from '../../document/places.js';
import type { Editor } from '../editor/editor.js';
import { isArithmetic, sizeOfUnit, tidy } from '../editor/values.js';
import { formulasIn, listOwners, mapFormulas, Usage } from './formulas.js';
import { mentionsIn, replaceMentions } from './mentions.js';
import { unitSymbol, withUnit } from './quantities.js';
import type { ParameterRow } from './rows.js';

type Measure = Pick<ParameterRow, 'kind' | 'hasUnit'>;

/** A bare number in `text` is an amount of the shown unit of `kind`. */
export function addParameter(editor: Editor, typedName: string, text: string, kind: Kind): void {
  const document = editor.document!;
  const name = freeName(document, typedName);
  const value = valueOf(text, { kind, hasUnit: kind !== 'number' }, editor.unit);
  commit(editor, 'Add parameter', withParameter(document, name, value), name);
}

/** A bare number in `text` is an amount of the unit that the row shows. */
export function setParameter(editor: Editor, row: ParameterRow, text: string): void {
  const document = editor.document!;
  const value = valueOf(text, row, editor.unit);
  if (value === document.parameters?.[row.name]) return;
  commit(editor, `Change ${row.name}`, withParameter(document, row.name, value), row.name);
}

export function renameParameter(editor: Editor, old: string, typedName: string): void {
  const isOld = (name: string): boolean => canonicalName(name) === canonicalName(old);
  if (isOld(typedName.trim())) return;
  const name = freeName(editor.document!, typedName);
  const document = mapFormulas(editor.document!, ({ text, owner }) => {
    const renamed = replaceMentions(text, (mention) => (isOld(mention) ? name : undefined));
    if (mentionsIn(renamed).length === mentionsIn(text).length) return renamed;
    throw new InputError(
      `${quote(name)} would be read as a unit in ${owner}. Choose another name.`,
    );
  });
  const entries = Object.entries(document.parameters ?? {});
  const parameters = Object.fromEntries(
    entries.map(([key, value]) => [key === old ? name : key, value]),
  );
  commit(editor, `Rename ${old}`, { ...document, parameters }, name);
}

export function deleteParameter(editor: Editor, name: string): void {
  const document = editor.document!;
  const users = new Usage(document).of(name);
  if (users.length > 0) {
    throw new InputError(`It is used by ${listOwners(users)}. Take it out there first.`);
  }
  const rest = Object.entries(document.parameters ?? {}).filter(([key]) => key !== name);
  const parameters = rest.length > 0 ? Object.fromEntries(rest) : undefined;
  commit(editor, `Delete ${name}`, { ...document, parameters }, name);
}

export function withParameter(
  document: TangencyDocument,
  name: string,
  value: Value,
): TangencyDocument {
  return { ...document, parameters: { ...document.parameters, [name]: value } };
}

/** An amount of the shown unit. A parameter neither gains nor loses a unit, as its users rely on that. */
export function amountAs(amount: number, { kind, hasUnit }: Measure, unit: DisplayUnit): Value {
  if (hasUnit) return withUnit(amount, kind, unit);
  return Number((amount * sizeOfUnit(kind, unit)).toPrecision(15));
}

function valueOf(text: string, measure: Measure, unit: DisplayUnit): Value {
  const expression = tidy(text);
  if (expression === '') throw new InputError('Type a number or an expression.');
  checkLimit('expressionLength', expression.length);
  if (isPlainNumber(expression) && Number.isFinite(Number(expression))) {
    return amountAs(Number(expression), measure, unit);
  }
  const { kind, hasUnit } = measure;
  const needsUnit = kind !== 'number' && (hasUnit || sizeOfUnit(kind, unit) !== 1);
  if (!needsUnit || !isArithmetic(expression)) return expression;
  return `(${expression}) ${unitSymbol(kind, unit)}`;
}

/** A parameter hides a dimension or a constant of its name, so a name in use is not free. */
function freeName(document: TangencyDocument, typed: string): string {
  const name = canonicalName(typed.trim());
  if (name === '') throw new InputError('Type a name.');
  if (!isName(name)) {
    throw new InputError('A name starts with a letter or _, and has only letters, digits and _.');
  }
  if (new Names(document).findParameter(name) !== undefined) {
    throw new InputError(`There is already a parameter called ${quote(name)}.`);
  }
  const users = new Usage(document).of(name);
  if (users.length === 0) return name;
  throw new InputError(
    `${quote(name)} already means something else in ${listOwners(users)}. Choose another name.`,
  );
}

function commit(editor: Editor, label: string, document: TangencyDocument, name: string): void {
  try {
    editor.change(label, document);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(explain(error, document, name));
  }
}

/** Says whose expression is at fault, unless it is that of the parameter `name` itself. */
function explain({ place, reason }: InputError, document: TangencyDocument, name: string): string {
  for (const formula of formulasIn(document)) {
    const { owner, sketch, constraint } = formula;
    if (place?.startsWith(`${formula.place} =`)) {
      return formula.parameter === name ? reason : `In ${owner}: ${reason}`;
    }
    if (!sketch || !constraint || place !== sketchPlace(sketch.id)) continue;
    // The solver knows a dimension by its type and id.
    const subject = `${constraint.type} ${quote(constraint.id)}: `;
    if (reason.startsWith(subject)) return `In ${owner}: the ${reason.slice(subject.length)}`;
  }
  return reason;
}
