/** Finds and replaces the names in an expression, without loading the parser. */
import { numberPattern, referencePattern } from '../../document/expressions/syntax.js';
import { units } from '../../document/expressions/units.js';

/** A name that is looked up: not a function, and not the unit of the value before it. */
export interface Mention {
  name: string;
  index: number;
}

const tokens = new RegExp(String.raw`${numberPattern}|(?<name>${referencePattern})|\S`, 'gu');
const operator = /^[-+*/^(,−×÷]$/;

export function mentionsIn(expression: string): Mention[] {
  const mentions: Mention[] = [];
  let isAfterValue = false;
  for (const { 0: token, index, groups } of expression.matchAll(tokens)) {
    const isCall = /^\s*\(/.test(expression.slice(index + token.length));
    const isUnit = isAfterValue && units.has(token);
    if (groups?.name && !isCall && !isUnit) mentions.push({ name: token, index });
    isAfterValue = !operator.test(token);
  }
  return mentions;
}

/** `replace` gives a name or a value in brackets, or nothing to leave a mention as it is. */
export function replaceMentions(
  expression: string,
  replace: (name: string) => string | undefined,
): string {
  let result = '';
  let done = 0;
  for (const { name, index } of mentionsIn(expression)) {
    const replacement = replace(name);
    if (replacement === undefined) continue;
    result += expression.slice(done, index);
    // In a product such as `a b`, a bracket for `b` would make a function of `a`.
    if (replacement.startsWith('(')) result = bracketLastName(result);
    result += replacement;
    done = index + name.length;
  }
  return result + expression.slice(done);
}

function bracketLastName(text: string): string {
  const last = [...text.matchAll(tokens)].at(-1);
  if (!last?.groups?.name) return text;
  return `${text.slice(0, last.index)}(${last[0]})${text.slice(last.index + last[0].length)}`;
}
