import { quote } from '../../../document/errors.js';
import type { DocumentSketch, Value } from '../../../document/index.js';
import type { FreeCadFile } from '../model.js';
import { Definitions, type Definition } from './definitions.js';
import { settle, type Outcome } from './settle.js';
import { holdsVariables, keysOf } from './variables.js';

/**
 * Puts expressions in place of the stored values of the sketches' dimensions, and returns the
 * parameters: every named cell and variable, and whatever else an expression needs.
 */
export async function importExpressions(
  file: FreeCadFile,
  sketches: DocumentSketch[],
  warnings: string[],
): Promise<Record<string, Value>> {
  const definitions = new Definitions(file, sketches);
  const wanted = definitions.all.filter(({ dimension, expression, variable, owner }) =>
    dimension ? expression !== undefined : variable?.alias && holdsVariables(owner),
  );
  const outcomes = await settle(wanted, definitions);
  const parameters = new Map<string, Value>();
  for (const definition of definitions.all) {
    const outcome = outcomes.get(definition);
    if (outcome?.fault) warnings.push(describeFault(definition, outcome));
    if (outcome?.value === undefined || definition.measurement) continue;
    if (definition.dimension) definition.dimension.value = outcome.value;
    else parameters.set(definition.name, outcome.value);
  }
  for (const { owner, path, expression } of definitions.unbound) {
    warnings.push(`${owner.name}: ${path} no longer follows ${quote(expression)}.`);
  }
  warnings.push(...describeLeftOut(file, [...outcomes.keys()]));
  return Object.fromEntries(parameters);
}

function describeFault(
  { name, owner, variable, expression }: Definition,
  { value, fault }: Outcome,
): string {
  const place = variable ? `${owner.name}.${variable.alias ?? variable.key}` : name;
  const fate = value === undefined ? 'is left out' : `keeps its stored value, ${value}`;
  return `${place} ${fate}. The expression ${quote(expression ?? '')} cannot be carried over: ${fault}.`;
}

function describeLeftOut(file: FreeCadFile, settled: Definition[]): string[] {
  const mentioned = new Set(settled.map(({ owner, variable }) => `${owner.name}.${variable?.key}`));
  return [...file.objects.values()].filter(holdsVariables).flatMap((owner) => {
    const keys = keysOf(owner).filter((key) => !mentioned.has(`${owner.name}.${key}`));
    if (keys.length === 0) return [];
    const shown =
      keys.length > 8
        ? `${keys.slice(0, 6).join(', ')} and ${keys.length - 6} more`
        : keys.join(', ');
    return [
      `${owner.name}: what is not a number, or is neither named nor used, is left out: ${shown}.`,
    ];
  });
}
