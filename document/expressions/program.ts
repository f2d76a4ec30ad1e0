import { InputError } from '../errors.js';
import type { Value } from '../types.js';
import type { Operation } from './functions.js';
import { quantity, type Quantity } from './quantity.js';
import { isPlainNumber, isPlainReference } from './syntax.js';

export type Step =
  | { kind: 'constant'; value: Quantity }
  | { kind: 'name'; name: string }
  | { kind: 'call'; name: string; operation: Operation; operands: number };

/** An expression in postfix order, which runs without recursion however long it is. */
export type Program = readonly Step[];

export type Compiler = (value: Value) => Program;

function compilePlain(value: Value): Program | undefined {
  if (typeof value === 'number' || isPlainNumber(value)) {
    return [{ kind: 'constant', value: quantity(Number(value)) }];
  }
  return isPlainReference(value) ? [{ kind: 'name', name: value.trim() }] : undefined;
}

let parser: typeof import('./parse.js') | undefined;

/** Whether `value` can be compiled without first waiting for `loadParserFor`. */
export function canCompile(value: Value): boolean {
  return parser !== undefined || compilePlain(value) !== undefined;
}

/** The parser is large, so it is loaded only if a value is more than a number or a name. */
export async function loadParserFor(values: readonly Value[]): Promise<void> {
  if (!values.every(canCompile)) parser = await import('./parse.js');
}

/** A compiler that remembers what it has compiled. */
export function createCompiler(): Compiler {
  const programs = new Map<Value, Program>();
  return (value) => {
    const program =
      programs.get(value) ?? compilePlain(value) ?? parser?.parseExpression(String(value));
    if (!program) throw new Error('The parser has not been loaded.');
    programs.set(value, program);
    return program;
  };
}

/** Every step must be finite, so that no fault hides inside `min` or under a division. */
export function runProgram(program: Program, valueOf: (name: string) => Quantity): Quantity {
  const stack: Quantity[] = [];
  for (const step of program) {
    let result: Quantity;
    if (step.kind === 'constant') result = step.value;
    else if (step.kind === 'name') result = valueOf(step.name);
    else result = step.operation.apply(stack.splice(-step.operands));

    if (!Number.isFinite(result.value)) {
      throw new InputError(
        step.kind === 'call'
          ? `The result of ${step.name} is not a finite real number.`
          : 'The number is too large to be finite.',
      );
    }
    stack.push(result);
  }
  return stack[0];
}
