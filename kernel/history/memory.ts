import type { Solid } from '../occt/solid.js';
import { Reader, type Vantage } from './reader.js';
import type { Placing } from './sketches.js';
import type { Step } from './step.js';

interface Entry<Value> {
  text: string;
  reader: Reader;
  value: Value;
}

/** Values that hold for as long as their definition and all that they read are the same. */
export class Recollection<Value> {
  private readonly entries = new Map<string, Entry<Value>>();

  get values(): Value[] {
    return Array.from(this.entries.values(), ({ value }) => value);
  }

  /** @param compute Is also given the value that it replaces. */
  get(
    key: string,
    definition: unknown,
    vantage: Vantage,
    compute: (reader: Reader, old?: Value) => Value,
  ): Value {
    const text = JSON.stringify(definition);
    const known = this.entries.get(key);
    if (known?.text === text && known.reader.holdsAt(vantage)) return known.value;
    const reader = new Reader(vantage);
    const value = compute(reader, known?.value);
    reader.close();
    this.entries.set(key, { text, reader, value });
    return value;
  }

  keepOnly(isWanted: (key: string, value: Value) => boolean): void {
    for (const [key, { value }] of this.entries)
      if (!isWanted(key, value)) this.entries.delete(key);
  }
}

export function solidsOf({ outcome }: Step): Solid[] {
  if (!outcome) return [];
  const applied = outcome.applications.flatMap((each) =>
    'tool' in each ? each.tool : [each.before, each.after],
  );
  return [...outcome.bodies.values(), ...applied].flatMap((solid) => solid ?? []);
}

/** What one build leaves for the next. */
export class Memory {
  readonly steps = new Recollection<Step>();
  readonly sketches = new Recollection<Placing>();

  preserve(): void {
    for (const solid of this.steps.values.flatMap(solidsOf)) solid.preserve();
  }
}
