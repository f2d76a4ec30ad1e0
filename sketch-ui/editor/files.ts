import {
  evaluateDocument,
  parseDocument,
  stringifyDocument,
  type TangencyDocument,
} from '../../document/index.js';
import { checkLimit } from '../../document/limits.js';
import type { Editor } from './editor.js';

interface Contents {
  document: TangencyDocument;
  warnings: string[];
}

/** Opens and saves. What cannot be opened gives a notice, and leaves the present work alone. */
export class Files {
  /** Counts requests, so that a slow one cannot replace the result of a later one. */
  private latest = 0;

  constructor(private readonly editor: Editor) {}

  /** An empty sketch on XY. */
  startNew(): void {
    this.latest++;
    const sketches = [{ id: 'sketch1', plane: 'XY', geometry: [], constraints: [] }];
    this.editor.open('Untitled.json', { format: 'tangency', version: 1, sketches });
  }

  /** A file of any readable format. The readers of foreign formats load on first use. */
  open(file: File): Promise<void> {
    return this.load(file.name, async () => {
      checkLimit('fileBytes', file.size);
      const { readDocument } = await import('../../exchange/index.js');
      return readDocument(new Uint8Array(await file.arrayBuffer()), file.name);
    });
  }

  /** A document in Tangency's own format. */
  openText(name: string, text: string): Promise<void> {
    return this.load(name, async () => ({ document: parseDocument(text), warnings: [] }));
  }

  /** The document as it now stands, always as JSON. */
  saved(): File | undefined {
    const { document, state } = this.editor;
    if (!document || !state.file) return undefined;
    const name = `${state.file.name.replace(/\.[^.]*$/, '')}.json`;
    return new File([stringifyDocument(document)], name, { type: 'application/json' });
  }

  private load(name: string, read: () => Promise<Contents>): Promise<void> {
    return this.attempt(`${name} could not be opened`, async (isLatest) => {
      const { document, warnings } = await read();
      const evaluated = await evaluateDocument(document);
      if (!isLatest()) return;
      if (evaluated.length === 0) throw new Error('It has no sketches to show.');
      this.editor.open(name, document);
      const count = warnings.length === 1 ? 'a warning' : `${warnings.length} warnings`;
      const title = `Opened with ${count}`;
      this.editor.update({
        notice: warnings.length > 0 ? { kind: 'warning', title, lines: warnings } : undefined,
      });
    });
  }

  private async attempt(
    failure: string,
    work: (isLatest: () => boolean) => Promise<void>,
  ): Promise<void> {
    const request = ++this.latest;
    const isLatest = (): boolean => request === this.latest;
    try {
      await work(isLatest);
    } catch (error) {
      const lines = [error instanceof Error ? error.message : String(error)];
      if (isLatest()) this.editor.update({ notice: { kind: 'error', title: failure, lines } });
    }
  }
}
