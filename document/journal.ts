import { replay, SketchError, type Journal, type Replay } from '../solver2d/index.js';
import { InputError, quote } from './errors.js';
import { readJson } from './json-text.js';
import { isRecord } from './places.js';

/**
 * Reads a solver's journal, with the encodings and limits of a document, and replays it.
 * @throws InputError
 */
export function replayJournal(bytes: Uint8Array): Replay & { journal: Journal } {
  const data = readJson(bytes);
  if (isRecord(data) && data.format === 'tangency') {
    throw new InputError('This is a document, not a journal. Use "tangency solve".');
  }
  // `replay` checks it.
  const journal = data as Journal;
  try {
    return { journal, ...replay(journal) };
  } catch (error) {
    if (!(error instanceof SketchError)) throw error;
    throw new InputError(error.message, error.field && `field ${quote(error.field)}`);
  }
}
