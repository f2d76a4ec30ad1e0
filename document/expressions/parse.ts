// The only module that touches mathjs. Import it dynamically: see `loadParserFor`.
import type { ConstantNode, FunctionNode, MathNode, OperatorNode, ParenthesisNode } from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { InputError } from '../errors.js';
import { limitError } from '../limits.js';
import { count } from '../wording.js';
import { findFunction, operators } from './functions.js';
import { maskExpression, unexpected } from './mask.js';
import type { Program, Step } from './program.js';
import { quantity } from './quantity.js';
import { units } from './units.js';

const { parse } = create({ parseDependencies });

/** A node still to be translated. `afterValue` marks the `mm` of `5 mm` and of `5 mm^2`. */
interface Visit {
  node: MathNode;
  afterValue?: boolean;
}

/** Translates the syntax tree, which is never evaluated itself, into the allowed steps. */
export function parseExpression(expression: string): Program {
  if (!expression.trim()) throw new InputError('The expression is empty.');
  const { text, names } = maskExpression(expression);
  let namesRead = 0;
  const nextName = (): string => names[namesRead++];

  const program: Step[] = [];
  const pending: (Visit | Step)[] = [{ node: parseMasked(text, expression) }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('kind' in next) program.push(next);
    else pending.push(...expand(next, nextName).toReversed());
  }
  return program;
}

function parseMasked(text: string, expression: string): MathNode {
  try {
    return parse(text);
  } catch (error) {
    // Thousands of signs or powers in a row nest without any bracket.
    if (error instanceof RangeError) throw limitError('nesting');
    if (error instanceof Error && 'char' in error) {
      throw unexpected(expression, Number(error.char) - 1);
    }
    throw error;
  }
}

/** What a node comes to, in the order of evaluation, which is also the order of its names. */
function expand({ node, afterValue }: Visit, nextName: () => string): (Visit | Step)[] {
  switch (node.type) {
    case 'ConstantNode':
      return [{ kind: 'constant', value: quantity(Number((node as ConstantNode).value)) }];
    case 'SymbolNode': {
      const name = nextName();
      const unit = afterValue ? units.get(name) : undefined;
      return [unit ? { kind: 'constant', value: unit } : { kind: 'name', name }];
    }
    case 'ParenthesisNode':
      return [{ node: (node as ParenthesisNode).content }];
    case 'OperatorNode':
      return expandOperator(node as OperatorNode, afterValue);
    case 'FunctionNode':
      return expandCall(nextName(), (node as FunctionNode).args);
    default:
      throw new InputError('An expression may only hold arithmetic.');
  }
}

function expandOperator(node: OperatorNode, afterValue?: boolean): (Visit | Step)[] {
  const { fn, op, args, implicit } = node;
  const operation = operators.get(fn);
  if (!operation) throw new InputError(`The operator ${op} is not allowed.`);
  if (implicit && args[1].type === 'ConstantNode') {
    throw new InputError('An operator is missing before a number. Write a sum as 1 ft + 3 in.');
  }
  const operands = args.map((operand, index) => ({
    node: operand,
    afterValue: index === 0 ? afterValue && fn === 'pow' : implicit,
  }));
  return [...operands, { kind: 'call', name: op, operation, operands: args.length }];
}

function expandCall(name: string, args: readonly MathNode[]): (Visit | Step)[] {
  const operation = findFunction(name);
  const [fewest, most] = operation.takes;
  if (args.length < fewest || args.length > most) {
    const bound =
      args.length < fewest
        ? `needs ${count(fewest, 'argument')}`
        : `takes at most ${count(most, 'argument')}`;
    throw new InputError(`${name} ${bound}, but has ${args.length}.`);
  }
  const operands = args.map((node) => ({ node }));
  return [...operands, { kind: 'call', name, operation, operands: args.length }];
}
