import { readFile } from 'node:fs/promises';
import {
  buildDocument,
  type BuiltDocument,
  type Overrides,
  solveDocument,
  stringifyDocument,
  type SolvedDocument,
  type TangencyDocument,
} from '../../document/index.js';
import { readDocument, type ReadOptions } from '../../exchange/index.js';
import { Kernel } from '../../kernel/kernel.js';

/** A file of the corpus. It is read and solved once, however many cases ask. */
export class CorpusFile {
  private readonly kernel = new Kernel();
  private unchanged?: Promise<BuiltDocument>;

  constructor(private readonly path: string) {}

  /** Its sketches alone, for which no solid is built. */
  readonly document: () => Promise<TangencyDocument> = once(() => this.read('none'));

  /** With its parts, and as it is after saving and reading back. */
  readonly whole: () => Promise<TangencyDocument> = once(async () =>
    savedAndRead(await this.read('all')),
  );

  readonly solved: () => Promise<SolvedDocument> = once(async () =>
    solveDocument(await this.document()),
  );

  /** The solved document, saved, read back and solved once more. */
  readonly solvedAgain: () => Promise<SolvedDocument> = once(async () => {
    const { document } = await this.solved();
    return solveDocument(await savedAndRead(document));
  });

  /** Only what `set` changes is built again. */
  async build(set?: Overrides): Promise<BuiltDocument> {
    const document = await this.whole();
    if (set) return buildDocument(document, { set, kernel: this.kernel });
    return (this.unchanged ??= buildDocument(document, { kernel: this.kernel }));
  }

  private async read(parts: ReadOptions['parts']): Promise<TangencyDocument> {
    return (
      await readDocument(await readFile(this.path), this.path, { parts, kernel: this.kernel })
    ).document;
  }
}

export async function savedAndRead(document: TangencyDocument): Promise<TangencyDocument> {
  const bytes = new TextEncoder().encode(stringifyDocument(document));
  return (await readDocument(bytes, 'saved.json')).document;
}

function once<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => (result ??= work());
}
