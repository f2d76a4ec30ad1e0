import type { TangencyDocument } from '../document/index.js';

export interface ImportResult {
  document: TangencyDocument;
  /** What was left out or changed on the way in. */
  warnings: string[];
}

/** A kind of file that can be read. */
export interface Format {
  name: string;
  /** As usually spelled, with the dot. */
  extensions: readonly string[];
  /** Whether the content begins like a file of this format. */
  recognises(bytes: Uint8Array): boolean;
  /** Throws `InputError` for bad input, and nothing else. */
  read(bytes: Uint8Array, fileName: string): Promise<ImportResult>;
}
