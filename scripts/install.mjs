// Installs the dependencies if any is missing or is not the locked version. This is plain
// JavaScript, because it runs before there is anything that could run TypeScript.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);

/** @param {string} path */
function readJson(path) {
  const file = new URL(path, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

const { dependencies, devDependencies } = readJson('package.json');
const locked = readJson('package-lock.json')?.packages ?? {};

/** @param {string} name */
function isInstalled(name) {
  const installed = readJson(`node_modules/${name}/package.json`)?.version;
  const wanted = locked[`node_modules/${name}`]?.version ?? installed;
  return installed !== undefined && installed === wanted;
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing the dependencies…');
  // Through a shell, because npm is a batch file on Windows. Standard output is left to the caller.
  const { status } = spawnSync('npm install --include=dev --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
