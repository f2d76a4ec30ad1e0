import { readFile } from 'node:fs/promises';
import {
  solveDocument,
  stringifyDocument,
  type SolvedDocument,
  type TangencyDocument,
} from '../../document/index.js';
import { readDocument } from '../../exchange/index.js';

/** A file of the corpus. It is read and solved once, however many cases ask. */
export class CorpusFile {
  constructor(private readonly path: string) {}

  readonly document: () => Promise<TangencyDocument> = once(async () => {
    const { document } = await readDocument(await readFile(this.path), this.path);
    return document;
  });

  readonly solved: () => Promise<SolvedDocument> = once(async () =>
    solveDocument(await this.document()),
  );

  /** The solved document, saved, read back and solved once more. */
  readonly solvedAgain: () => Promise<SolvedDocument> = once(async () => {
    const { document } = await this.solved();
    return solveDocument(await savedAndRead(document));
  });
}

export async function savedAndRead(document: TangencyDocument): Promise<TangencyDocument> {
  const bytes = new TextEncoder().encode(stringifyDocument(document));
  return (await readDocument(bytes, 'saved.json')).document;
}

function once<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => (result ??= work());
}
