/** The text in a dimension's field: a value, `least..most`, or `name = value`. */
import type { ValueField } from '../../document/dimensions.js';
import { quote } from '../../document/errors.js';
import { canonicalName, isName, isPlainReference } from '../../document/expressions/syntax.js';
import { builtInNames } from '../../document/expressions/units.js';
import { type DocumentConstraint, InputError, type Value } from '../../document/index.js';
import { Names } from '../../document/names.js';
import { constraintKinds } from '../../solver2d/constraints/index.js';
import type { Editor } from '../editor/editor.js';
import { formatNumber, isArithmetic, readValue, tidy, type Typed } from '../editor/values.js';
import { isFormula, isLimit, kindOf, presentValue, shownSign } from './reading.js';

export interface Assignment {
  /** To merge into the dimension. One that is undefined is to be removed. */
  fields: Partial<DocumentConstraint>;
  /** What the value comes to. Limits have none. */
  number?: number;
  parameters?: Record<string, Value>;
}

const positiveTypes = new Set(constraintKinds.flatMap((kind) => (kind.positive ? kind.type : [])));

/** Negating twice gives back what was written. */
function negated(value: Value): Value {
  if (typeof value === 'number') return 0 - value;
  const isTerm = (text: string): boolean => isPlainReference(text) || !isFormula(text);
  const rest = value.trim().replace(/^-\s*/, '');
  if (rest === value.trim()) return isTerm(rest) ? `-${rest}` : `-(${rest})`;
  if (isTerm(rest)) return rest;
  return isBracketed(rest) ? rest.slice(1, -1) : `-(${value})`;
}

/** Whether its first bracket is closed by its last. */
function isBracketed(text: string): boolean {
  let depth = 0;
  return [...text].every((letter, index, letters) => {
    depth += Number(letter === '(') - Number(letter === ')');
    return index === letters.length - 1 ? letter === ')' && depth === 0 : depth > 0;
  });
}

const signed = (value: Value, sign: number): Value => (sign < 0 ? negated(value) : value);

/** What the field opens with. */
export function editableText(editor: Editor, dimension: DocumentConstraint): string {
  const present = presentValue(editor, dimension);
  const sign = shownSign(editor, dimension, present);
  const show = (value: Value | undefined): string => {
    const shown = value === undefined ? '' : signed(value, sign);
    return typeof shown === 'string' ? shown : formatNumber(shown, kindOf(dimension), editor.unit);
  };
  if (isLimit(dimension)) {
    const limits = [dimension.min, dimension.max].map(show);
    return (sign < 0 ? limits.toReversed() : limits).join('..');
  }
  return show(dimension.driving === false ? present : (dimension.value ?? present));
}

/**
 * A positive value keeps the side that the dimension is on, and a negative one changes it.
 * @throws InputError
 */
export function readAssignment(
  editor: Editor,
  dimension: DocumentConstraint,
  text: string,
): Assignment {
  const sign = shownSign(editor, dimension, presentValue(editor, dimension));
  const limits = text.split(/\.{2,3}|…/);
  if (limits.length > 1) return readLimits(editor, dimension, limits, sign);

  const [, name, definition] = /^([^=]*[^=\s])\s*=(.*)$/.exec(text.trim()) ?? [];
  const typed = readSize(editor, dimension, definition ?? text);
  const fields = { driving: undefined, variable: undefined };
  if (isLimit(dimension)) Object.assign(fields, { min: undefined, max: undefined });
  const number = sign * typed.number;
  if (name === undefined)
    return { fields: { ...fields, value: signed(typed.value, sign) }, number };

  const parameter = parameterName(editor, dimension, name);
  const parameters = { [parameter]: parameterValue(editor, dimension, definition, typed) };
  return { fields: { ...fields, value: signed(parameter, sign) }, number, parameters };
}

function readSize(editor: Editor, dimension: DocumentConstraint, text: string): Typed {
  const typed = readValue(editor, text, kindOf(dimension));
  const { number } = typed;
  if (positiveTypes.has(dimension.type) && number <= 0) {
    throw new InputError('This size has no other side to flip to. Type a value above zero.');
  }
  if (dimension.type === 'sweep' && number >= 360) {
    throw new InputError('An arc turns through less than 360°.');
  }
  if (dimension.type === 'pointAlong' && (number < 0 || number > 1)) {
    throw new InputError('Type a share of the length, from 0 to 1.');
  }
  return typed;
}

function readLimits(
  editor: Editor,
  dimension: DocumentConstraint,
  texts: string[],
  sign: number,
): Assignment {
  const [low, high] = texts.map((text, index): Typed | undefined => {
    if (text.trim() === '') return undefined;
    return index === 0
      ? readValue(editor, text, kindOf(dimension))
      : readSize(editor, dimension, text);
  });
  if (texts.length > 2 || !(low ?? high)) {
    throw new InputError('Type limits as 10..20, or as 10.. or ..20 for just one.');
  }
  if (low && high && low.number > high.number) throw new InputError('Type the lower limit first.');
  const [lowField, highField]: ValueField[] = sign < 0 ? ['max', 'min'] : ['min', 'max'];
  return {
    fields: {
      driving: undefined,
      variable: undefined,
      value: undefined,
      [lowField]: low && signed(low.value, sign),
      [highField]: high && signed(high.value, sign),
    },
  };
}

/** A parameter that exists is given the new value. */
function parameterName(editor: Editor, { id }: DocumentConstraint, typed: string): string {
  const name = canonicalName(typed);
  if (!isName(name)) {
    throw new InputError('A name starts with a letter or _, and has only letters, digits and _.');
  }
  const names = new Names(editor.document!);
  const known = names.findParameter(name);
  if (known !== undefined) return known;
  // A new parameter would hide whatever else has its name from the expressions that use that.
  const namesake = names.findDimension(name, editor.state.sketch!.source)?.constraint;
  const other = namesake && namesake.id !== id ? 'another dimension' : undefined;
  const taken = builtInNames.has(name) ? 'a unit or a constant' : other;
  if (taken) throw new InputError(`${quote(name)} is ${taken}. Choose another name.`);
  return name;
}

/** A parameter does not know what it will be used for, so a bare number takes its unit along. */
function parameterValue(
  editor: Editor,
  dimension: DocumentConstraint,
  text: string,
  { value }: Typed,
): Value {
  const unit = { length: editor.unit, angle: 'deg', number: '' }[kindOf(dimension)];
  const expression = tidy(text);
  if (unit === '' || !isArithmetic(expression)) return value;
  return typeof value === 'number' ? `${expression} ${unit}` : `(${expression}) ${unit}`;
}
