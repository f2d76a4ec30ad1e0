import type { Tokens } from './tokens.js';

export interface Step {
  name: string;
  /** Written in `<< >>`, which makes an object's name its label. */
  quoted: boolean;
}

/** A reference as written: `file#<<Label>>.Constraints[3]`, `Sheet.B2`, `.Length` or `width`. */
export interface Path {
  file?: string;
  /** Begins with a dot, and so with a property of the expression's owner. */
  local: boolean;
  steps: Step[];
  index?: number;
}

export function readPath(tokens: Tokens): Path {
  const path: Path = { local: false, steps: [] };
  if (tokens.sees('#', 1)) {
    path.file = readStep(tokens).name;
    tokens.next();
  }
  path.local = tokens.accept('.') !== undefined;
  do path.steps.push(readStep(tokens));
  while (tokens.accept('.'));
  if (tokens.accept('[')) {
    if (tokens.peek().kind !== 'number') throw tokens.unexpected();
    path.index = Number(tokens.next().text);
    tokens.expect(']');
  }
  return path;
}

function readStep(tokens: Tokens): Step {
  const { kind } = tokens.peek();
  if (kind !== 'name' && kind !== 'label') throw tokens.unexpected();
  return { name: tokens.next().text, quoted: kind === 'label' };
}
