import { InputError, quote } from '../errors.js';
import { checkLimit } from '../limits.js';
import { findFunction } from './functions.js';
import { numberPattern, referencePattern } from './syntax.js';

export interface MaskedExpression {
  /** Has the length of the original, so that a position in one is a position in the other. */
  text: string;
  /** The names that were masked, from left to right. */
  names: string[];
}

const tokens = new RegExp(
  `(?<number>${numberPattern})|(?<name>${referencePattern}|[°"″'′])|[^]`,
  'gu',
);

const signs = new Map([
  ...[...'+-*/^(),'].map((sign) => [sign, sign] as const),
  ['−', '-'],
  ['×', '*'],
  ['÷', '/'],
]);

export function unexpected(expression: string, index: number): InputError {
  const rest = expression.slice(index).trimStart();
  if (!rest) return new InputError('The expression is incomplete: a value or a ) is missing.');
  const [token] = rest.match(tokens) ?? [rest];
  const position = expression.length - rest.length + 1;
  const hint =
    token === ','
      ? 'Decimals take a point, as in 1.5.'
      : 'An expression has numbers, units, names, functions, brackets and + - * / ^.';
  return new InputError(`Unexpected ${quote(token)} at character ${position}. ${hint}`);
}

/**
 * Lets only arithmetic through to the parser, with each name replaced by underscores. So names may
 * be in any alphabet, and none is a keyword (`in`, `to`, `mod`, `true`) or a property of an object.
 */
export function maskExpression(expression: string): MaskedExpression {
  const names: string[] = [];
  let text = '';
  let depth = 0;
  let nameEnd = -1;
  for (const { 0: token, index, groups } of expression.matchAll(tokens)) {
    const isWord = groups?.name !== undefined || groups?.number !== undefined;
    // Two words with nothing between them would merge into one mask.
    if (isWord && index === nameEnd) throw unexpected(expression, index);
    if (groups?.name) {
      names.push(token);
      text += '_'.repeat(token.length);
      nameEnd = index + token.length;
      // An unknown function is the real fault, whatever its arguments look like.
      if (/^\s*\(/.test(expression.slice(nameEnd))) findFunction(token);
    } else if (groups?.number) {
      // `2.*3` would be read as an operator on matrices.
      text += token.replace(/\.$/, ' ');
    } else {
      const sign = /\s/.test(token) ? ' ' : signs.get(token);
      if (!sign) throw unexpected(expression, index);
      if (sign === '(') checkLimit('nesting', ++depth);
      if (sign === ')') depth--;
      text += sign;
    }
  }
  return { text, names };
}
