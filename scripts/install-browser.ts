// Makes sure that the browser tests have a browser, or says loudly that they have none.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { findBrowser } from './browser.js';

const installTimeout = 10 * 60 * 1000;

function run(command: string, ...parameters: string[]): void {
  spawnSync(command, parameters, {
    stdio: ['ignore', 'inherit', 'inherit'],
    timeout: installTimeout,
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/** Tried first, because it also brings the system libraries that a browser needs. */
function installWithApt(): void {
  if (process.platform !== 'linux' || process.getuid?.() !== 0) return;
  run('apt-get', 'update', '-qq');
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium');
}

function installWithPlaywright(): void {
  const manifest = createRequire(import.meta.url).resolve('playwright-core/package.json');
  run(process.execPath, join(dirname(manifest), 'cli.js'), 'install', '--no-shell', 'chromium');
}

for (const install of [installWithApt, installWithPlaywright]) {
  if (!findBrowser()) install();
}

if (!findBrowser()) {
  const outcome = process.env.CI ? 'CI MUST RUN THE BROWSER TESTS' : 'BROWSER TESTS ARE SKIPPED';
  const rule = '!'.repeat(80);
  console.error(
    `\n${rule}\n${outcome}: no Chrome or Chromium was found or could be installed.\n` +
      `Install one, or set TANGENCY_BROWSER to its path.\n${rule}\n`,
  );
  if (process.env.CI) process.exitCode = 1;
}
