import { InputError, quote } from '../../../document/errors.js';
import {
  createCompiler,
  loadParserFor,
  runProgram,
} from '../../../document/expressions/program.js';
import { quantity, valueAs, type Quantity } from '../../../document/expressions/quantity.js';
import { builtInNames } from '../../../document/expressions/units.js';
import type { Value } from '../../../document/index.js';
import { checkLimit } from '../../../document/limits.js';
import { attempt, Unsupported } from '../unsupported.js';
import type { Definition, Definitions } from './definitions.js';
import { translateExpression } from './translate.js';

export interface Outcome {
  /** The translated expression, or else the stored value if there is one. */
  value?: Value;
  /** What `value` comes to. */
  result?: Quantity;
  /** Why the expression is not carried over. */
  fault?: string;
}

/** What a definition is to become, if that evaluates as it should. */
interface Proposal {
  value?: Value;
  /** What must be known first, by the name that `value` has for it. */
  uses: Map<string, Definition>;
}

type Outcomes = Map<Definition, Outcome>;

/** The share by which a result may differ from the value that FreeCAD stored. */
const tolerance = 1e-9;

/**
 * Decides the value of each of `wanted` and of all that they use, the used ones first. The walk
 * keeps its own stack, since a column of cells can be a chain of any length.
 */
export async function settle(wanted: Definition[], definitions: Definitions): Promise<Outcomes> {
  const outcomes: Outcomes = new Map();
  const waiting = new Map<Definition, Proposal>();
  const stack = wanted.toReversed();
  for (let definition; (definition = stack.pop());) {
    if (outcomes.has(definition)) continue;
    const ready = waiting.get(definition);
    if (ready) {
      outcomes.set(definition, await verify(definition, ready, outcomes));
      waiting.delete(definition);
      continue;
    }
    const proposal = attempt(() => propose(definition, definitions));
    if (proposal instanceof Unsupported) {
      outcomes.set(definition, await fallBack(definition, proposal.message));
      continue;
    }
    const uses = [...proposal.uses.values()];
    if (uses.some((used) => used === definition || waiting.has(used))) {
      outcomes.set(definition, await fallBack(definition, 'it depends on itself'));
      continue;
    }
    waiting.set(definition, proposal);
    stack.push(definition);
    for (const used of uses) stack.push(used);
  }
  return outcomes;
}

function propose(definition: Definition, definitions: Definitions): Proposal {
  const { name, owner, expression, dimension, measurement } = definition;
  if (measurement) {
    const uses = new Map(measurement.drivers.map((driver) => [driver.name, driver]));
    return { value: measurement.read(), uses };
  }
  const uses = new Map<string, Definition>();
  if (expression === undefined) return { value: definition.stored, uses };
  checkLimit('expressionLength', expression.length, name);
  const use = (used: Definition): string => {
    const sibling = dimension && used.owner === owner ? used.dimension?.id : undefined;
    uses.set(sibling ?? used.name, used);
    definitions.named.add(used);
    return sibling ?? used.name;
  };
  const text = translateExpression(expression, {
    nameOf: (path) => use(definitions.find(path, owner)),
    namesBetween: (from, to) => definitions.between(from, to, owner).map(use),
  });
  return { value: Number.isFinite(Number(text)) ? Number(text) : text, uses };
}

async function verify(
  definition: Definition,
  { value, uses }: Proposal,
  outcomes: Outcomes,
): Promise<Outcome> {
  const known = new Map<string, Quantity>();
  for (const [name, used] of uses) {
    const result = outcomes.get(used)?.result;
    if (result) known.set(name, result);
    else
      return fallBack(
        definition,
        `it uses ${quote(name)}, ${used.measurement ? 'a measurement that depends on it' : 'which is left out'}`,
      );
  }
  try {
    const result = await evaluate(definition, value, known);
    const { stored, expression } = definition;
    if (stored === undefined || expression === undefined) return { value, result };
    const expected = (await evaluate(definition, stored)).value;
    const agrees = Math.abs(result.value - expected) <= tolerance * Math.max(1, Math.abs(expected));
    return agrees ? { value, result } : fallBack(definition, `it comes to ${result.value}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return fallBack(definition, `it fails here (${error.reason.replace(/\.$/, '')})`);
  }
}

/** A measurement has nothing to fall back on: whatever used it would close the cycle. */
async function fallBack(definition: Definition, fault: string): Promise<Outcome> {
  const { stored, measurement } = definition;
  if (measurement) return {};
  if (stored === undefined) return { fault };
  return { value: stored, result: await evaluate(definition, stored), fault };
}

/** Evaluates as the document will. */
async function evaluate(
  { kind }: Definition,
  value: Value = '',
  known?: Map<string, Quantity>,
): Promise<Quantity> {
  await loadParserFor([value]);
  const compile = createCompiler();
  const result = runProgram(compile(value), (name) => {
    const meaning = known?.get(name) ?? builtInNames.get(name);
    if (!meaning) throw new InputError(`${quote(name)} is not a valid name.`);
    return meaning;
  });
  return kind ? quantity(valueAs(result, kind), kind) : result;
}
