import { InputError } from '../document/errors.js';
import { checkLimit } from '../document/limits.js';
import type { Format, ImportResult, ReadOptions } from './format.js';
import { formats } from './formats.js';

export type { ImportResult, ReadOptions } from './format.js';

/** How the stand-in begins that a clone without Git LFS has in place of a large file. */
const lfsPointer = 'version https://git-lfs';

/**
 * Reads a file of any known format, which is told by its content.
 * @throws InputError if the file is damaged, foreign or past a limit.
 */
export async function readDocument(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Promise<ImportResult> {
  checkLimit('fileBytes', bytes.length);
  if (bytes.length === 0) throw new InputError('The file is empty.');
  if (new TextDecoder().decode(bytes.subarray(0, lfsPointer.length)) === lfsPointer) {
    throw new InputError(
      'The file is only a Git LFS pointer. Fetch its content with "git lfs pull".',
    );
  }
  // The format that the name promises can say best what is wrong with unrecognised content.
  const format = formats.find((each) => each.recognises(bytes)) ?? formatByName(fileName);
  if (format) return format.read(bytes, fileName, options);
  const known = formats.map((each) => `${each.name} (${each.extensions.join(', ')})`);
  throw new InputError(`The file is in none of the formats that can be read: ${known.join(', ')}.`);
}

function formatByName(fileName: string): Format | undefined {
  const name = fileName.toLowerCase();
  return formats.find((format) =>
    format.extensions.some((extension) => name.endsWith(extension.toLowerCase())),
  );
}
