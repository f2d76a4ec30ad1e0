import type { SketchDrag } from './dragging.js';
import { SketchError } from './errors.js';
import { show } from './fields.js';
import { plain, type Journal, type JournalCall } from './journal.js';
import type { SketchOptions } from './options.js';
import { Sketch } from './sketch.js';

/** A call that came out otherwise than the journal says. */
export interface Divergence {
  /** Its place among the calls, from 0. The final sketch comes after the last. */
  index: number;
  call: string;
  /** Where in the result the first difference is, such as `result.dof`. */
  path: string;
  recorded: unknown;
  replayed: unknown;
}

export interface Replay {
  /** The sketch after the last call. */
  sketch: Sketch;
  divergences: Divergence[];
}

const SKETCH_CALLS = new Set<string>([
  'addGeometry',
  'addConstraint',
  'addVariable',
  'remove',
  'setValue',
  'solve',
  'diagnose',
  'check',
  'dimensionFreedom',
  'freedom',
  'drag',
  'transform',
  'autoConstrain',
  'autoDimension',
] satisfies (keyof Sketch)[]);
const DRAG_CALLS = new Set<string>(['moveTo', 'end', 'cancel'] satisfies (keyof SketchDrag)[]);

/** Makes a journal's calls again. `options` supplies the host's curves and kinds, if it had any. */
export function replay(journal: Journal, options: SketchOptions = {}): Replay {
  checkJournal(journal);
  const sketch = Sketch.fromJSON(journal.sketch, options);
  const divergences: Divergence[] = [];
  const compare = (index: number, call: string, recorded: unknown, replayed: unknown): void => {
    const difference = firstDifference(recorded, plain(replayed), '');
    if (difference) divergences.push({ index, call, ...difference });
  };
  let drag: SketchDrag | undefined;
  journal.calls.forEach(({ call, arguments: given, result, error }, index) => {
    const outcome: Pick<JournalCall, 'result' | 'error'> = {};
    try {
      const target = DRAG_CALLS.has(call) ? drag! : sketch;
      const returned: unknown = Reflect.apply(Reflect.get(target, call), target, given);
      if (call === 'drag') drag = returned as SketchDrag;
      else outcome.result = returned;
    } catch (thrown) {
      outcome.error = thrown instanceof Error ? thrown.message : String(thrown);
    }
    // JSON has no NaN, so a call that was refused for one is refused again in other words.
    if (error === undefined || outcome.error === undefined)
      compare(index, call, { error, result }, outcome);
  });
  if (journal.final) compare(journal.calls.length, 'toJSON', journal.final, sketch.toJSON());
  return { sketch, divergences };
}

function checkJournal(journal: Journal): void {
  const refuse = (field: string, problem: string): SketchError =>
    new SketchError('invalid-field', problem, undefined, field);
  if (journal?.format !== 'tangency-journal') {
    throw refuse('format', 'This is not a journal: its format must be "tangency-journal".');
  }
  if (journal.version !== 1) {
    throw refuse(
      'version',
      `This journal has version ${show(journal.version)}; only version 1 can be read.`,
    );
  }
  if (!Array.isArray(journal.calls)) throw refuse('calls', 'A journal needs a list of calls.');
  journal.calls.forEach((entry, index) => {
    const isKnown = SKETCH_CALLS.has(entry?.call) || DRAG_CALLS.has(entry?.call);
    if (isKnown && Array.isArray(entry.arguments)) return;
    throw refuse(`calls[${index}]`, `Call ${index + 1} is not a call on a sketch: ${show(entry)}.`);
  });
}

/** Numbers may differ in their last digits, since sines and cosines do between machines. */
function firstDifference(
  recorded: unknown,
  replayed: unknown,
  path: string,
): Pick<Divergence, 'path' | 'recorded' | 'replayed'> | undefined {
  if (typeof recorded === 'number' && typeof replayed === 'number') {
    const isClose = Math.abs(recorded - replayed) <= 1e-7 * Math.max(1e-2, Math.abs(recorded));
    return isClose ? undefined : { path, recorded, replayed };
  }
  if (!recorded || !replayed || typeof recorded !== 'object' || typeof replayed !== 'object') {
    return recorded === replayed ? undefined : { path, recorded, replayed };
  }
  for (const key of new Set([...Object.keys(recorded), ...Object.keys(replayed)])) {
    const inner = Array.isArray(recorded) ? `${path}[${key}]` : path ? `${path}.${key}` : key;
    const difference = firstDifference(
      Reflect.get(recorded, key),
      Reflect.get(replayed, key),
      inner,
    );
    if (difference) return difference;
  }
  return undefined;
}
