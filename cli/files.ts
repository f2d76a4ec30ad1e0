import { open, realpath, rename, rm, stat, writeFile, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../document/errors.js';
import { checkLimit } from '../document/limits.js';

const causes = new Map([
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of its path is not a folder'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
  ['EBUSY', 'another program is using it'],
  ['ENAMETOOLONG', 'its name is too long'],
]);

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Turns the system's refusal into ours. Any other error is passed on. */
function fileError(error: unknown, verb: 'read' | 'written'): unknown {
  const code = errorCode(error);
  if (!code) return error;
  const missing = verb === 'read' ? 'it does not exist' : 'its folder does not exist';
  const cause = code === 'ENOENT' ? missing : (causes.get(code) ?? `the system reports ${code}`);
  return new InputError(`The file cannot be ${verb}: ${cause}.`);
}

/** Refuses a file past the limit before reading it. */
export async function readBytes(path: string): Promise<Uint8Array> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    const status = await file.stat();
    checkLimit('fileBytes', status.size);
    return await (status.isFile() ? file.readFile() : readStream(file));
  } catch (error) {
    throw fileError(error, 'read');
  } finally {
    await file?.close();
  }
}

/** A pipe tells no size, and may never end. */
async function readStream(file: FileHandle): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of file.createReadStream({ autoClose: false })) {
    chunks.push(chunk);
    checkLimit('fileBytes', (size += chunk.length));
  }
  return Buffer.concat(chunks);
}

/** Whether two paths lead to one file, by whatever links. */
export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all(
    [first, second].map((path) => realpath(path).catch(() => undefined)),
  );
  return a !== undefined && a === b;
}

/** Whatever happens, `path` holds either all of its old content or all of the new. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (!existing) await replace(path, content);
    // A link is followed, and the permissions are kept.
    else if (existing.isFile()) await replace(await realpath(path), content, existing.mode);
    // A pipe or a device must not be replaced by a file.
    else await writeFile(path, content);
  } catch (error) {
    throw fileError(error, 'written');
  }
}

async function replace(path: string, content: string | Uint8Array, mode?: number): Promise<void> {
  // Renaming would get round the protection of a read-only file.
  if (mode !== undefined) await (await open(path, 'r+')).close();
  const draft = join(dirname(path), `.tangency-${process.pid}-${Date.now()}.tmp`);
  const file = await open(draft, 'wx', mode);
  try {
    try {
      await file.writeFile(content);
      if (mode !== undefined) await file.chmod(mode);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
