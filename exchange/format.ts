import type { TangencyDocument } from '../document/index.js';
import type { Kernel } from '../kernel/kernel.js';

export interface ImportResult {
  document: TangencyDocument;
  /** What was left out or changed on the way in. */
  warnings: string[];
}

export interface ReadOptions {
  /**
   * How much of a foreign file's parts to bring in, which takes building them: `all` by default, only
   * what its sketches take geometry from (`needed`), or `none`, which never loads the kernel.
   */
  parts?: 'all' | 'needed' | 'none';
  /** The address of the kernel's `.wasm` file, where a bundler has moved it. */
  wasmUrl?: string;
  /** One that will build the document next, and then need not compute its features again. */
  kernel?: Kernel;
}

/** A kind of file that can be read. */
export interface Format {
  name: string;
  /** As usually spelled, with the dot. */
  extensions: readonly string[];
  /** Whether the content begins like a file of this format. */
  recognises(bytes: Uint8Array): boolean;
  /** Throws `InputError` for bad input, and nothing else. */
  read(bytes: Uint8Array, fileName: string, options: ReadOptions): Promise<ImportResult>;
}
