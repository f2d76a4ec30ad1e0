import { quote } from '../../../document/errors.js';
import type { DocumentSketch, Value } from '../../../document/index.js';
import { bindingsOf, type FreeCadFile, type FreeCadObject } from '../model.js';
import type { ExpressionOf } from '../size.js';
import { Definitions, type Definition } from './definitions.js';
import { settle, type Outcome } from './settle.js';
import { holdsVariables, keysOf } from './variables.js';

/** A property that a feature or an attachment takes a size from. */
export type SizeSource = [owner: FreeCadObject, path: string];

/**
 * Puts expressions in place of the stored values of the sketches' dimensions. The parameters are
 * every named cell and variable, and whatever else an expression needs.
 * @param imported The objects whose expressions would be missed.
 */
export async function importExpressions(
  file: FreeCadFile,
  {
    sketches,
    sizes,
    imported,
  }: { sketches: DocumentSketch[]; sizes: SizeSource[]; imported: FreeCadObject[] },
  warnings: string[],
): Promise<{ parameters: Record<string, Value>; expressionOf: ExpressionOf }> {
  const definitions = new Definitions(file, sketches);
  const used = new Set(sizes.map((source) => definitions.at(...source)));
  const wanted = definitions.all.filter((definition) => {
    const { dimension, expression, variable, owner } = definition;
    if (dimension || used.has(definition)) return expression !== undefined;
    return variable?.alias && holdsVariables(owner);
  });
  const outcomes = await settle(wanted, definitions);
  const parameters = new Map<string, Value>();
  for (const definition of definitions.all) {
    const outcome = outcomes.get(definition);
    if (outcome?.fault) warnings.push(describeFault(definition, outcome));
    if (outcome?.value === undefined || definition.measurement) continue;
    if (definition.dimension) definition.dimension.value = outcome.value;
    else if (!definition.variable?.isSize || definitions.named.has(definition))
      parameters.set(definition.name, outcome.value);
  }
  for (const owner of imported) {
    for (const { path, expression } of bindingsOf(owner)) {
      const target = definitions.at(owner, path);
      const isLive = target?.expression !== undefined && outcomes.has(target);
      if (!isLive) warnings.push(`${owner.name}: ${path} no longer follows ${quote(expression)}.`);
    }
  }
  warnings.push(...describeLeftOut(file, [...outcomes.keys()]));

  const expressionOf: ExpressionOf = (owner, path) => {
    const definition = definitions.at(owner, path);
    if (definition && parameters.has(definition.name)) return definition.name;
    const outcome = definition && outcomes.get(definition);
    return typeof outcome?.value === 'string' && !outcome.fault ? outcome.value : undefined;
  };
  return { parameters: Object.fromEntries(parameters), expressionOf };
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
