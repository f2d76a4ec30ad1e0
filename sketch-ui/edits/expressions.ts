/** The names in the expressions of dimensions. */
import { canCompile } from '../../document/expressions/program.js';
import {
  canonicalName,
  numberPattern,
  referencePattern,
} from '../../document/expressions/syntax.js';
import type { DocumentConstraint, Value } from '../../document/index.js';
import type { Typed } from '../editor/values.js';

const words = new RegExp(`${numberPattern}|(${referencePattern})`, 'gu');

export function namesIn(expression: string): string[] {
  return [...expression.matchAll(words)].flatMap(([, name]) => (name ? canonicalName(name) : []));
}

export function withNames(expression: string, names: ReadonlyMap<string, string>): string {
  return expression.replace(words, (word) => names.get(canonicalName(word)) ?? word);
}

/** By each name that it may have in an expression of its own sketch, the id of each of some dimensions. */
export function dimensionNames(
  dimensions: readonly DocumentConstraint[],
  sketch: string | undefined,
  parameters: string[],
): Map<string, string> {
  const names = new Map<string, string>();
  for (const { id, label = id } of dimensions) {
    for (const name of [label, id, `${sketch}.${label}`, `${sketch}.${id}`])
      names.set(canonicalName(name), id);
  }
  // A parameter hides a dimension of the same name.
  for (const name of parameters) names.delete(canonicalName(name));
  return names;
}

/** A multiple of a value. That of an expression is a number only while the parser is not loaded. */
export function timesFactor({ value, number }: Typed, factor: number): Value {
  if (factor === 1) return value;
  const product = `(${value}) * ${factor}`;
  return typeof value === 'string' && canCompile(product)
    ? product
    : Number((number * factor).toPrecision(12));
}
