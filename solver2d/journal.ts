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

/** All that was done to a sketch. As JSON, it is a file that shows a fault to someone else. */
export interface Journal {
  format: 'tangency-journal';
  version: 1;
  /** The sketch as it was loaded. */
  sketch: SketchJSON;
  calls: JournalCall[];
  /** The sketch after the last call. */
  final: SketchJSON;
}

/** A copy that shares nothing, and is what JSON would keep. */
export function plain<T>(data: T): T {
  return data === undefined ? data : JSON.parse(JSON.stringify(data));
}

export class Recorder {
  private readonly sketch: SketchJSON;
  private readonly calls: JournalCall[] = [];

  constructor(sketch: SketchJSON) {
    this.sketch = plain(sketch);
  }

  record<T>(call: string, given: unknown[], run: () => T): T {
    const passed = given.slice(0, given.findLastIndex((argument) => argument !== undefined) + 1);
    const entry: JournalCall = { call, arguments: plain(passed) };
    this.calls.push(entry);
    try {
      const result = run();
      if (result !== undefined && call !== 'drag') entry.result = plain(result);
      return result;
    } catch (error) {
      entry.error = error instanceof Error ? error.message : String(error);
      throw error;
    }
  }

  journal(final: SketchJSON): Journal {
    return plain({
      format: 'tangency-journal',
      version: 1,
      sketch: this.sketch,
      calls: this.calls,
      final,
    });
  }
}
