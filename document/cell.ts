import { InputError } from './errors.js';

/** What a cell depends on, and how it gets its value once those have theirs. */
export interface Plan<Value> {
  inputs: readonly Cell<unknown>[];
  compute(): Value;
}

export interface CellName {
  /** How the cell appears in a cycle. */
  name: string;
  place: string;
  /** What to do about a cycle that runs through this cell. */
  advice?: string;
}

const longestCycleShown = 12;

/** A value that is computed once, on demand, after the cells that it depends on. */
export class Cell<Value> {
  private result?: { value: Value };

  constructor(
    readonly label: CellName,
    private readonly plan: () => Plan<Value>,
  ) {}

  /** Keeps its own stack, because a chain of parameters may be as long as the document. */
  get(): Value {
    if (this.result) return this.result.value;
    const stack: { cell: Cell<unknown>; plan: Plan<unknown>; next: number }[] = [];
    const entered = new Set<Cell<unknown>>();
    const enter = (cell: Cell<unknown>): void => {
      if (entered.has(cell)) {
        const start = stack.findIndex((frame) => frame.cell === cell);
        throw cycleError(stack.slice(start).map((frame) => frame.cell.label));
      }
      entered.add(cell);
      stack.push({ cell, plan: cell.plan(), next: 0 });
    };

    enter(this);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const input = top.plan.inputs.at(top.next++);
      if (input && !input.result) enter(input);
      if (input) continue;
      top.cell.result = { value: top.plan.compute() };
      stack.pop();
    }
    return this.get();
  }
}

function cycleError(cycle: readonly CellName[]): InputError {
  const names = cycle.map((member) => member.name);
  const hidden = names.length - longestCycleShown;
  if (hidden > 1) names.splice(longestCycleShown - 1, hidden, `(${hidden} more)`);
  const advice = cycle.find((member) => member.advice)?.advice ?? 'Give one of them a number.';
  return new InputError(
    `These depend on each other in a cycle: ${[...names, names[0]].join(' → ')}. ${advice}`,
    cycle[0].place,
  );
}
