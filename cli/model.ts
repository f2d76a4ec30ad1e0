import { basename, extname } from 'node:path';
import {
  buildDocument,
  type BuiltDocument,
  InputError,
  solveDocument,
  stringifyDocument,
  type Overrides,
  type SolvedDocument,
  type TangencyDocument,
} from '../document/index.js';
import { checkDocument } from '../document/solve.js';
import { list } from '../document/wording.js';
import { readDocument, type ReadOptions } from '../exchange/index.js';
import { json } from '../exchange/json/index.js';
import { Kernel } from '../kernel/kernel.js';
import { isSameFile, readBytes, writeAtomically } from './files.js';
import { hasFailedPart, isSolidFormat, solidFile } from './solids.js';
import { summarize } from './summary.js';

interface ReadFile {
  bytes: Uint8Array;
  document: TangencyDocument;
  warnings: string[];
}

/** Puts the file's name before the place of any refusal. */
export async function inFile<Result>(path: string, action: () => Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.reason, error.place ? `${path}: ${error.place}` : path);
  }
}

async function readFile(path: string, options?: ReadOptions): Promise<ReadFile> {
  const bytes = await readBytes(path);
  return { bytes, ...(await readDocument(bytes, basename(path), options)) };
}

/** Reads any known format and solves it. The warnings are those of both steps. */
export function solveFile(
  path: string,
  set?: Overrides,
  options?: ReadOptions,
): Promise<ReadFile & SolvedDocument> {
  return inFile(path, async () => {
    const file = await readFile(path, options);
    const solved = await solveDocument(file.document, { set });
    return { ...file, ...solved, warnings: [...new Set([...file.warnings, ...solved.warnings])] };
  });
}

/** The same, and builds its parts. */
export function buildFile(path: string, set?: Overrides): Promise<ReadFile & BuiltDocument> {
  return inFile(path, async () => {
    const kernel = new Kernel();
    const file = await readFile(path, { kernel });
    const built = await buildDocument(file.document, { set, kernel });
    return { ...file, ...built, warnings: [...new Set([...file.warnings, ...built.warnings])] };
  });
}

/** Saves the document or its solids, by extension, and says what it did. A wrong solid is never written. */
export async function saveBuilt(
  input: string,
  output: string,
  built: ReadFile & BuiltDocument,
): Promise<string> {
  if (!isSolidFormat(output)) {
    await checkOverwrite(input, built.bytes, output);
    await saveDocument(output, built.document);
  } else if (hasFailedPart(built)) {
    return `${output} was not written, as a part failed.`;
  } else {
    if (await isSameFile(input, output))
      throw new InputError('It would be lost. Use another name.', output);
    const content = solidFile(output, built);
    await inFile(output, () => writeAtomically(output, content));
  }
  return `Wrote ${output}`;
}

/**
 * Reads and checks any known format. It is solved only if values are set, since the geometry has to
 * follow them; `failures` then tells of the sketches that did not.
 */
export async function loadFile(
  path: string,
  set?: Overrides,
): Promise<ReadFile & { failures: string[] }> {
  if (set) {
    const solved = await solveFile(path, set);
    return { ...solved, failures: summarize(solved, ['conflict', 'failed']) };
  }
  return inFile(path, async () => {
    const file = await readFile(path);
    await checkDocument(file.document);
    return { ...file, failures: [] };
  });
}

/** Runs before any work. It also keeps JSON from being written over a foreign file. */
export function checkOutput(
  path: string,
  { needsExtension, others = [] }: { needsExtension: boolean; others?: string[] },
): void {
  if (!path) throw new InputError('The name of the output file is empty.');
  // Most likely `-o` has swallowed the next option, or `-` was meant as standard output.
  if (path.startsWith('-')) {
    throw new InputError(`The output needs a file name. If this is one, write ./${path}.`, path);
  }
  const extension = extname(path);
  const known = ['.json', ...others];
  if (known.includes(extension.toLowerCase()) || (!extension && !needsExtension)) return;
  const cause = extension ? `${extension} files cannot be written` : 'It has no extension';
  throw new InputError(`${cause}. Use a name that ends in ${list(known, 'or')}.`, path);
}

/** A foreign file holds more than was read from it, and may go by any name. */
export async function checkOverwrite(
  input: string,
  bytes: Uint8Array,
  output: string,
): Promise<void> {
  if (json.recognises(bytes) || !(await isSameFile(input, output))) return;
  throw new InputError('It is in another format, and would be lost. Use another name.', output);
}

export function saveDocument(path: string, document: TangencyDocument): Promise<void> {
  return inFile(path, () => writeAtomically(path, stringifyDocument(document)));
}
