import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { run } from '../../cli/run.js';

/** A folder with `files` in it, for the length of one test. Gives the path of a name in it. */
export function workspace(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tangency-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), content.format ? JSON.stringify(content) : content);
  }
  return (name = '') => join(folder, name);
}

export async function tangency(...words) {
  const printed = { out: '', error: '' };
  const code = await run(words, {
    out: (text) => (printed.out += text),
    error: (text) => (printed.error += text),
  });
  return { code, ...printed };
}
