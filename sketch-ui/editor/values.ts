/** Numbers as people read and type them. Stored lengths are millimetres, whatever is shown. */
import { isBare, type Kind, valueAs } from '../../document/expressions/quantity.js';
import { canCompile, loadParserFor } from '../../document/expressions/program.js';
import { isPlainNumber, numberPattern } from '../../document/expressions/syntax.js';
import { units } from '../../document/expressions/units.js';
import { type DisplayUnit, InputError, type Value } from '../../document/index.js';
import type { Editor } from './editor.js';

export type { Kind };

/** What was typed. */
export interface Typed {
  /** To store: a number, or an expression. */
  value: Value;
  /** What it comes to, in millimetres or degrees. */
  number: number;
}

/** Each shows a micrometre, or a ten-thousandth of an inch. */
const decimals: Record<DisplayUnit, number> = { mm: 3, cm: 4, m: 6, in: 4 };

export const displayUnits = Object.keys(decimals) as DisplayUnit[];

/** Millimetres in a shown unit of length; 1 for the other kinds. */
export function sizeOfUnit(kind: Kind, unit: DisplayUnit): number {
  return kind === 'length' ? units.get(unit)!.value : 1;
}

/** Without a unit or trailing zeros. A small value keeps three digits, rather than showing as 0. */
export function formatNumber(value: number, kind: Kind, unit: DisplayUnit): string {
  const shown = value / sizeOfUnit(kind, unit);
  const usual = kind === 'length' ? decimals[unit] : kind === 'angle' ? 2 : 4;
  const needed = Math.abs(value) < 1e-7 ? 0 : 2 - Math.floor(Math.log10(Math.abs(shown)));
  const text = shown.toFixed(Math.min(Math.max(usual, kind === 'angle' ? 0 : needed), 12));
  return text.replace(/\.?0+$/, '').replace(/^-0$/, '0');
}

/** With its unit: `12.5 mm`, `30°`. */
export function formatQuantity(value: number, kind: Kind, unit: DisplayUnit): string {
  const suffix = { length: ` ${unit}`, angle: '°', number: '' }[kind];
  return formatNumber(value, kind, unit) + suffix;
}

/** A comma before a digit is a decimal point, except between the arguments of a function. */
export function withDecimalPoints(text: string): string {
  const inCall: boolean[] = [];
  return text.replace(/([\p{L}\d_]\s*)?\(|\)|,(?=\d)/gu, (token, name?: string) => {
    if (token === ')') inCall.pop();
    else if (token !== ',') inCall.push(name !== undefined);
    return token === ',' && !inCall.includes(true) ? '.' : token;
  });
}

/** A leading `=` is a spreadsheet habit, and means nothing. */
export function tidy(text: string): string {
  return withDecimalPoints(text.trim().replace(/^=\s*/, '').replaceAll('−', '-'));
}

/** Nothing if `readValue` can read `text` at once; otherwise a promise of that. */
export function whenReadable(text: string): Promise<void> | undefined {
  const expression = tidy(text);
  return expression === '' || canCompile(expression) ? undefined : loadParserFor([expression]);
}

const arithmetic = new RegExp(String.raw`^(?:${numberPattern}(?![\d.])|[-+*/^()\s])+$`, 'u');

/** Whether it has only numbers, operators and brackets. */
export function isArithmetic(expression: string): boolean {
  return arithmetic.test(expression);
}

/**
 * Reads a number, a number with a unit, or an expression. Plain arithmetic is in the display unit.
 * @throws InputError
 */
export function readValue(editor: Editor, text: string, kind: Kind): Typed {
  return readSize(editor, text, kind, editor.state.sketch?.source.id);
}

/** The same in any sketch. With no `home`, as in a feature, a dimension needs its sketch's name. */
export function readSize({ unit, state }: Editor, text: string, kind: Kind, home?: string): Typed {
  const expression = tidy(text);
  if (expression === '') throw new InputError('Type a number or an expression.');
  const result = state.file!.evaluation.evaluate(expression, home);
  const size = isBare(result) && isArithmetic(expression) ? sizeOfUnit(kind, unit) : 1;
  const number = Number((valueAs(result, kind) * size).toPrecision(15));
  if (isPlainNumber(expression)) return { value: number, number };
  return { value: size === 1 ? expression : `(${expression}) ${unit}`, number };
}
