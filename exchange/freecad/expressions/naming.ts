import { canonicalName, isName } from '../../../document/expressions/syntax.js';
import { holdsVariables, type Variable } from './variables.js';

/**
 * A parameter name for each variable: its alias where that is valid and unique, and otherwise
 * `Object_alias` or `Object_B2`.
 */
export function nameVariables(variables: Variable[]): Map<Variable, string> {
  const used = new Set<string>();
  const names = new Map<Variable, string>();
  const isUsed = (name: string): boolean => used.has(canonicalName(name));
  const isFree = (name: string): boolean => !isUsed(name) && isValid(name);
  const assign = (variable: Variable, name: string): void => {
    names.set(variable, name);
    used.add(canonicalName(name));
  };

  // Add-ons give their objects many properties, which must not take a spreadsheet's names.
  const candidates = variables.filter((variable) => holdsVariables(variable.owner));
  const counts = new Map<string | undefined, number>();
  for (const { alias } of candidates) counts.set(alias, (counts.get(alias) ?? 0) + 1);
  for (const variable of candidates) {
    const { alias } = variable;
    if (alias && counts.get(alias) === 1 && isFree(alias)) assign(variable, alias);
  }

  for (const variable of variables.filter((each) => !names.has(each))) {
    const stem = identifier(`${variable.owner.name}_${variable.alias ?? variable.key}`);
    let name = stem;
    for (let suffix = 2; isUsed(name); suffix++) name = `${stem}_${suffix}`;
    assign(variable, name);
  }
  return names;
}

function identifier(text: string): string {
  return text.replace(/\P{ID_Continue}/gu, '_').replace(/^(?=[^\p{ID_Start}_])/u, '_');
}

/** A parameter would hide a constant or a dimension of the same name. */
function isValid(name: string): boolean {
  return isName(name) && !/^(pi|e|Constraint\d+|__proto__)$/.test(name);
}
