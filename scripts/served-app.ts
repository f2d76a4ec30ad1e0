import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { build, type InlineConfig, preview } from 'vite';

export interface ServedApp {
  url: string;
  browser: Browser;
  stop(): Promise<void>;
}

/** Builds the app, serves it on loopback, and starts a browser that has WebGL without a GPU. */
export async function serveApp(executablePath: string): Promise<ServedApp> {
  const outDir = await mkdtemp(join(tmpdir(), 'tangency-app-'));
  const root = fileURLToPath(new URL('..', import.meta.url));
  const config: InlineConfig = { root, logLevel: 'error', build: { outDir } };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
  const browser = await chromium.launch({ executablePath, args });
  return {
    url: server.resolvedUrls!.local[0],
    browser,
    async stop() {
      await browser.close();
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
