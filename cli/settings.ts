import { InvalidArgumentError } from 'commander';
import { isPlainNumber } from '../document/expressions/syntax.js';
import type { Overrides } from '../document/index.js';

/** Adds one `--set NAME=VALUE` to the earlier ones. The last for a name counts. */
export function parseSetting(text: string, earlier: Overrides = {}): Overrides {
  // A label may hold an equals sign, but a value cannot.
  const split = text.lastIndexOf('=');
  const name = text.slice(0, Math.max(split, 0)).trim();
  const value = text.slice(split + 1).trim();
  if (!name || !value) {
    throw new InvalidArgumentError('Write NAME=VALUE, as in width=120 or "Sketch.bore=0.25 in".');
  }
  // It goes to the end, to come after any other name of the same thing.
  const { [name]: _replaced, ...others } = earlier;
  return { ...others, [name]: isPlainNumber(value) ? Number(value) : value };
}
