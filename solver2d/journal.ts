import { SketchError } from './errors.js';
import { show } from './fields.js';
import type { SketchJSON } from './json.js';

/** One call, as plain data. */
export interface JournalCall {
  /** A method of the sketch; or `moveTo`, `end` or `cancel` of its latest drag. */
  call: string;
  arguments: unknown[];
  result?: unknown;
  /** The message of the error that it threw. */
  error?: string;
}

/**
 * All that was done to a sketch. As JSON, it is a file that shows a fault to someone else. What JSON
 * would lose is written as `{ "$": "NaN" }`: so too `Infinity`, `-Infinity`, `-0` and `undefined`.
 */
export interface Journal {
  format: 'tangency-journal';
  version: 1;
  /** The sketch as it was loaded. */
  sketch: unknown;
  calls: JournalCall[];
  /** The sketch after the last call. If `toJSON` throws, that is the last call instead. */
  final?: unknown;
}

export type Outcome = Pick<JournalCall, 'result' | 'error'>;

const TAGGED = new Map<unknown, unknown>([
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['-0', -0],
  ['undefined', undefined],
]);
/** A host's own field of such a name gets one more `$`, so that it is not taken for a tag. */
const LIKE_TAG = /^\$+$/;

/**
 * A copy that shares nothing, and that JSON keeps exactly. Keeping a journal must not make a call
 * fail, so a host's functions and circular links, which the solver never reads, become `null`.
 */
export function encode(data: unknown, parents: unknown[] = []): unknown {
  if (Object.is(data, -0)) return { $: '-0' };
  if (data === undefined || (typeof data === 'number' && !Number.isFinite(data))) {
    return { $: String(data) };
  }
  if (['number', 'string', 'boolean'].includes(typeof data)) return data;
  if (typeof data !== 'object' || data === null || parents.includes(data)) return null;
  const inner = [...parents, data];
  if (Array.isArray(data)) return Array.from(data, (entry) => encode(entry, inner));
  return Object.fromEntries(
    Object.entries(data)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [LIKE_TAG.test(key) ? `$${key}` : key, encode(value, inner)]),
  );
}

/** Undoes `encode`. `field` is the place in the journal, for a refusal. */
export function decode(data: unknown, field: string): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((entry) => decode(entry, field));
  if ('$' in data) {
    if (TAGGED.has(data.$)) return TAGGED.get(data.$);
    const message = `${show(data)} stands for no value. The tags are ${[...TAGGED.keys()].join(', ')}.`;
    throw new SketchError('invalid-field', message, undefined, field);
  }
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      LIKE_TAG.test(key) ? key.slice(1) : key,
      decode(value, field),
    ]),
  );
}

/** What a journal keeps of a call that returned. A drag shows in the calls made on it. */
export function returned(call: string, result: unknown): Outcome {
  return result === undefined || call === 'drag' ? {} : { result: encode(result) };
}

export function threw(error: unknown): Outcome {
  return { error: error instanceof Error ? error.message : String(error) };
}

export class Recorder {
  private readonly sketch: unknown;
  private readonly calls: JournalCall[] = [];

  constructor(sketch: SketchJSON) {
    this.sketch = encode(sketch);
  }

  record<T>(call: string, given: unknown[], run: () => T): T {
    const entry: JournalCall = { call, arguments: given.map((argument) => encode(argument)) };
    this.calls.push(entry);
    try {
      const result = run();
      Object.assign(entry, returned(call, result));
      return result;
    } catch (error) {
      Object.assign(entry, threw(error));
      throw error;
    }
  }

  /** A journal is wanted most when the sketch is broken, so `save` may throw. */
  journal(save: () => SketchJSON): Journal {
    const { sketch, calls } = this;
    const journal: Journal = JSON.parse(
      JSON.stringify({ format: 'tangency-journal', version: 1, sketch, calls }),
    );
    try {
      journal.final = encode(save());
    } catch (error) {
      journal.calls.push({ call: 'toJSON', arguments: [], ...threw(error) });
    }
    return journal;
  }
}
