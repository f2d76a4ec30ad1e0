/** The names in the expressions of dimensions. */
import { valueFields } from '../../document/dimensions.js';
import {
  canonicalName,
  numberPattern,
  referencePattern,
} from '../../document/expressions/syntax.js';
import type { DocumentConstraint } from '../../document/index.js';
import type { SketchJSON } from '../../solver2d/index.js';
import type { Draft } from '../editor/draft.js';

const words = new RegExp(`${numberPattern}|(${referencePattern})`, 'gu');

export function namesIn(expression: string): string[] {
  return [...expression.matchAll(words)].flatMap(([, name]) => (name ? canonicalName(name) : []));
}

export function withNames(expression: string, names: ReadonlyMap<string, string>): string {
  return expression.replace(words, (word) => names.get(canonicalName(word)) ?? word);
}

/** What a dimension may be called in an expression of its own sketch. */
export function namesOf(
  { id, label }: Pick<DocumentConstraint, 'id' | 'label'>,
  sketch?: string,
): string[] {
  const own = label ? [id, label] : [id];
  return [...own, ...own.map((name) => `${sketch}.${name}`)].map(canonicalName);
}

/** An expression that uses a dimension which the draft has dropped becomes its number in `before`. */
export function settleExpressions(draft: Draft, before: SketchJSON, parameters: string[]): void {
  const dropped = before.constraints.filter(({ id }) => !draft.constraints.has(id));
  const gone = new Set(dropped.flatMap((constraint) => namesOf(constraint, before.id)));
  for (const name of parameters) gone.delete(canonicalName(name));
  for (const numbers of before.constraints) {
    for (const field of valueFields) {
      const value = draft.constraints.get(numbers.id)?.[field];
      if (typeof value !== 'string' || !namesIn(value).some((name) => gone.has(name))) continue;
      draft.update(numbers.id, { [field]: numbers[field] });
    }
  }
}
