import * as fs from 'node:fs';
import { rename } from 'node:fs/promises';
import { expect, test, vi } from 'vitest';
import { writeAtomically } from '../../cli/files.js';
import { workspace } from './workspace.js';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, rename: vi.fn(real.rename) };
});

test('a write that fails leaves the old file, and nothing else', async () => {
  const path = workspace({ 'out.json': 'old' });
  rename.mockRejectedValueOnce(Object.assign(new Error(), { code: 'ENOSPC' }));
  await expect(writeAtomically(path('out.json'), 'new')).rejects.toThrow(/disk is full/);
  expect(fs.readFileSync(path('out.json'), 'utf8')).toBe('old');
  expect(fs.readdirSync(path())).toEqual(['out.json']);
});

test.skipIf(process.platform === 'win32')('a link and the permissions are kept', async () => {
  const path = workspace({ 'real.json': 'old' });
  fs.chmodSync(path('real.json'), 0o660);
  fs.symlinkSync(path('real.json'), path('link.json'));
  await writeAtomically(path('link.json'), 'new');
  expect(fs.lstatSync(path('link.json')).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(path('real.json'), 'utf8')).toBe('new');
  expect(fs.statSync(path('real.json')).mode & 0o777).toBe(0o660);
});
