import {
  evaluateDocument,
  parseDocument,
  stringifyDocument,
  type TangencyDocument,
} from '../../document/index.js';
import { checkLimit } from '../../document/limits.js';
import { readFile } from '../solids/reading.js';
import type { Editor } from './editor.js';
import { withSomeSketch } from './sketches.js';

interface Contents {
  document: TangencyDocument;
  warnings?: string[];
  sketchId?: string;
}

/** Where a document came from. The app itself gives the examples and the empty sketch. */
export type Origin = 'app' | 'file' | 'storage';

/**
 * Opens and saves. Each way of opening says whether it did. What cannot be opened gives a notice,
 * and leaves the present work alone.
 */
export class Files {
  /** That of the document last handed to the editor. */
  origin: Origin = 'app';
  /** The name of the file that is being opened. */
  opening?: string;
  /** Each request stops the one before, so that a slow one cannot replace the result of a later one. */
  private latest = new AbortController();

  constructor(private readonly editor: Editor) {}

  /** Gives up opening. */
  cancel(): void {
    this.latest.abort();
    if (this.opening === undefined) return;
    this.opening = undefined;
    this.editor.notify();
  }

  /** An empty sketch on XY. */
  startNew(): void {
    this.cancel();
    this.show('Untitled.json', 'app', { document: { format: 'tangency', version: 1 } });
  }

  /** A file of any readable format. The readers load on first use. */
  open(file: File): Promise<boolean> {
    return this.load(file.name, 'file', async (signal) => {
      checkLimit('fileBytes', file.size);
      return readFile(new Uint8Array(await file.arrayBuffer()), file.name, signal);
    });
  }

  /** A document that comes with the app. */
  openText(name: string, text: string): Promise<boolean> {
    return this.load(name, 'app', async () => ({ document: parseDocument(text) }));
  }

  /** A document that was kept in the browser. */
  restore(name: string, text: string, sketchId?: string): Promise<boolean> {
    return this.load(name, 'storage', async () => ({ document: parseDocument(text), sketchId }));
  }

  rename(name: string): void {
    const { file } = this.editor.state;
    if (file) this.editor.update({ file: { ...file, name } });
  }

  /** The document as it now stands, always as JSON. */
  saved(): File | undefined {
    const { file } = this.editor.state;
    return file && jsonFile(file.name, stringifyDocument(file.document));
  }

  private async load(
    name: string,
    origin: Origin,
    read: (signal: AbortSignal) => Promise<Contents>,
  ): Promise<boolean> {
    this.latest.abort();
    const { signal } = (this.latest = new AbortController());
    this.opening = name;
    this.editor.notify();
    try {
      const contents = await read(signal);
      await evaluateDocument(contents.document);
      if (signal.aborted) return false;
      this.show(name, origin, contents);
      return true;
    } catch (error) {
      const title = `${name} could not be opened`;
      const lines = [error instanceof Error ? error.message : String(error)];
      if (origin === 'storage') lines.push('It is kept under Recent.');
      if (!signal.aborted) this.editor.update({ notice: { kind: 'error', title, lines } });
      return false;
    } finally {
      if (!signal.aborted) this.cancel();
    }
  }

  private show(
    name: string,
    origin: Origin,
    { document, warnings = [], sketchId }: Contents,
  ): void {
    this.origin = origin;
    // A toast's button would act on the wrong document.
    this.editor.update({ toast: undefined });
    this.editor.open(name, withSomeSketch(document), sketchId);
    const count = warnings.length === 1 ? 'a warning' : `${warnings.length} warnings`;
    const title = `Opened with ${count}`;
    this.editor.update({
      notice: warnings.length > 0 ? { kind: 'warning', title, lines: warnings } : undefined,
    });
  }
}

export function jsonFile(name: string, text: string): File {
  const stem = name.replace(/\.(json|fcstd)$/i, '');
  return new File([text], `${stem}.json`, { type: 'application/json' });
}
