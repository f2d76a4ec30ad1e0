import type { SketchDrag } from './dragging.js';
import { SketchError } from './errors.js';
import { show } from './fields.js';
import { decode, returned, threw } from './journal.js';
import type { Journal, JournalCall, Outcome } from './journal.js';
import type { SketchJSON } from './json.js';
import type { SketchOptions } from './options.js';
import { Sketch } from './sketch.js';

/** A call that came out otherwise than the journal says. */
export interface Divergence {
  /** Its place among the calls, from 0. The final sketch comes after the last, as `toJSON`. */
  index: number;
  call: string;
  /** Where the first difference is: `error`, or a place such as `result.dof`. */
  path: string;
  recorded: unknown;
  replayed: unknown;
}

export interface Replay {
  /** The sketch after the last call. */
  sketch: Sketch;
  divergences: Divergence[];
}

const SKETCH_CALLS = new Set<unknown>([
  'addGeometry',
  'addConstraint',
  'addVariable',
  'newId',
  'remove',
  'setValue',
  'solve',
  'trySolve',
  'diagnose',
  'check',
  'dimensionFreedom',
  'freedom',
  'isFree',
  'drag',
  'transform',
  'autoConstrain',
  'autoDimension',
  'toJSON',
] satisfies (keyof Sketch)[]);
const DRAG_CALLS = new Set<unknown>(['moveTo', 'end', 'cancel'] satisfies (keyof SketchDrag)[]);

/**
 * Makes a journal's calls again. `options` supplies the host's curves and kinds, if it had any.
 * @throws SketchError if the journal is malformed; its `field` is the place in the journal.
 */
export function replay(journal: Journal, options: SketchOptions = {}): Replay {
  checkHeader(journal);
  const calls = readCalls(journal);
  const sketch = load(journal.sketch, options);
  let drag: SketchDrag | undefined;

  function perform({ call, arguments: given }: JournalCall): Outcome {
    const target = DRAG_CALLS.has(call) ? drag : sketch;
    if (!target) return { error: 'Its drag did not start.' };
    try {
      const result: unknown = Reflect.apply(Reflect.get(target, call), target, given);
      if (call === 'drag') drag = result as SketchDrag;
      return returned(call, result);
    } catch (error) {
      return threw(error);
    }
  }

  const divergences = calls.flatMap((entry, index) => {
    const { error, result } = perform(entry);
    const difference =
      firstDifference(entry.error, error, 'error') ??
      firstDifference(entry.result, decode(result, 'result'), 'result');
    return difference ? { index, call: entry.call, ...difference } : [];
  });
  return { sketch, divergences };
}

function refusal(field: string, message: string): SketchError {
  return new SketchError('invalid-field', message, undefined, field);
}

function checkHeader(journal: Journal): void {
  if (journal?.format !== 'tangency-journal') {
    throw refusal('format', 'This is not a journal: its format must be "tangency-journal".');
  }
  if (journal.version !== 1) {
    const message = `Only version 1 of a journal can be read, but this has ${show(journal.version)}.`;
    throw refusal('version', message);
  }
  if (!Array.isArray(journal.calls)) throw refusal('calls', 'A journal needs a list of calls.');
  checkNames(journal, ['format', 'version', 'sketch', 'calls', 'final'], '');
}

/** A misspelt field would go uncompared. */
function checkNames(data: object, names: string[], prefix: string): void {
  const odd = Object.keys(data).find((key) => !names.includes(key));
  if (odd === undefined) return;
  throw refusal(prefix + odd, `There is no such field. The fields are ${names.join(', ')}.`);
}

/** The calls with their values decoded, and then the `toJSON` that gave the final sketch. */
function readCalls({ calls, final }: Journal): JournalCall[] {
  const firstDrag = calls.findIndex((entry) => entry?.call === 'drag');
  const read = calls.map((entry, index) => {
    const field = `calls[${index}]`;
    checkCall(entry, field);
    if (DRAG_CALLS.has(entry.call) && (firstDrag < 0 || index < firstDrag)) {
      throw refusal(field, `${entry.call} comes before any drag.`);
    }
    return decode(entry, field) as JournalCall;
  });
  if (final === undefined) return read;
  return [...read, { call: 'toJSON', arguments: [], result: decode(final, 'final') }];
}

function checkCall(entry: JournalCall, field: string): void {
  if (!SKETCH_CALLS.has(entry?.call) && !DRAG_CALLS.has(entry?.call)) {
    throw refusal(field, `${show(entry?.call ?? entry)} is not a call that a journal records.`);
  }
  checkNames(entry, ['call', 'arguments', 'result', 'error'], `${field}.`);
  if (!Array.isArray(entry.arguments)) {
    throw refusal(`${field}.arguments`, `This must be a list, but is ${show(entry.arguments)}.`);
  }
  if (entry.error !== undefined && typeof entry.error !== 'string') {
    throw refusal(`${field}.error`, `This must be text, but is ${show(entry.error)}.`);
  }
}

function load(stored: unknown, options: SketchOptions): Sketch {
  try {
    return Sketch.fromJSON(decode(stored, 'sketch') as SketchJSON, options);
  } catch (error) {
    if (!(error instanceof SketchError)) throw error;
    throw new SketchError(error.code, error.message, error.id, 'sketch');
  }
}

/** Numbers may differ in their last digits, since sines and cosines do between machines. */
function agree(recorded: unknown, replayed: unknown): boolean {
  if (Object.is(recorded, replayed)) return true;
  if (typeof recorded !== 'number' || typeof replayed !== 'number') return false;
  const size = Math.max(1e-2, Math.abs(recorded));
  return Math.abs(recorded - replayed) / size <= 1e-7;
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function firstDifference(
  recorded: unknown,
  replayed: unknown,
  path: string,
): Pick<Divergence, 'path' | 'recorded' | 'replayed'> | undefined {
  const isList = Array.isArray(recorded);
  if (!isContainer(recorded) || !isContainer(replayed) || isList !== Array.isArray(replayed)) {
    return agree(recorded, replayed) ? undefined : { path, recorded, replayed };
  }
  const [before, now] = [recorded, replayed].map((each) => new Map(Object.entries(each)));
  for (const key of new Set([...before.keys(), ...now.keys()])) {
    const inner = isList ? `${path}[${key}]` : `${path}.${key}`;
    const difference = firstDifference(before.get(key), now.get(key), inner);
    if (difference) return difference;
  }
  return undefined;
}
