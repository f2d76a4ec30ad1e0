// Builds the package into a folder of its own, and uses it as someone who installed it would.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { sampleText } from '../document/documents.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const manifest = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'));
const folder = fs.mkdtempSync(join(tmpdir(), 'tangency-'));
const node = (...words) => spawnSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });

beforeAll(async () => {
  const configFile = join(root, 'vite.library.config.ts');
  await build({ root, configFile, logLevel: 'error', build: { outDir: join(folder, 'dist') } });
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  fs.writeFileSync(join(folder, 'plate.json'), sampleText);
  fs.mkdirSync(join(folder, 'dist/app'));
  fs.writeFileSync(join(folder, 'dist/app/index.html'), 'the app');
  // Only the declared dependencies are there, so a missing one shows.
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(folder, 'node_modules', name);
    fs.mkdirSync(join(link, '..'), { recursive: true });
    fs.symlinkSync(join(root, 'node_modules', name), link, 'junction');
  }
});

afterAll(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

test('the command solves a file with expressions, and sets its exit code', () => {
  const solved = node(
    manifest.bin.tangency,
    'solve',
    'plate.json',
    '--set',
    'width=8 cm',
    '--json',
  );
  expect(solved).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(solved.stdout).sketches.outline.measured.diagonal).toBeCloseTo(
    Math.hypot(80, 40),
  );
  expect(node(manifest.bin.tangency, 'solve', 'none.json').status).toBe(2);
  expect(node(manifest.bin.tangency, '--version').stdout).toBe(`${manifest.version}\n`);
});

test('the entries work together', () => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { evaluateDocument } from 'tangency/document';
    import { readDocument } from 'tangency/exchange';
    import { Sketch } from 'tangency/solver2d';
    const { document } = await readDocument(readFileSync('plate.json'), 'plate.json');
    const [outline] = await evaluateDocument(document);
    console.log(JSON.stringify(Sketch.fromJSON(outline).solve()));`;
  const { stdout } = node('--input-type=module', '--eval', script);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'solved', dof: 0 });
});

test.each([
  [[], 100],
  [['--set', 'width=60'], 60],
])('"tangency FILE" with %j serves the app and the file', async (settings, width) => {
  const words = [manifest.bin.tangency, 'plate.json', '--no-open', '--port', '0', '--json'];
  const child = spawn(process.execPath, [...words, ...settings], { cwd: folder });
  onTestFinished(() => void child.kill());
  const { url } = JSON.parse(await once(child.stdout, 'data'));
  expect(await (await fetch(url)).text()).toBe('the app');
  expect((await (await fetch(`${url}opened`)).json()).parameters.width).toBe(width);
});
