import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import manifest from './package.json' with { type: 'json' };

/** npm marks the command only when it links it, so a rebuild would break a linked checkout. */
const executableCommand: Plugin = {
  name: 'executable-command',
  writeBundle: ({ dir = 'dist' }): void => chmodSync(join(dir, 'tangency.js'), 0o755),
};

// The library entries and the command. `dependencies` stay outside. mathjs is not among them but
// bundled: importing it whole is slow, while the part that survives tree-shaking loads at once.
export default defineConfig({
  publicDir: false,
  plugins: [executableCommand],
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: true,
    outDir: 'dist',
    // The app is built into the same folder.
    emptyOutDir: false,
    target: 'es2022',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: {
        solver2d: 'solver2d/index.ts',
        kernel: 'kernel/index.ts',
        document: 'document/index.ts',
        exchange: 'exchange/index.ts',
        tangency: 'cli/main.ts',
      },
      output: { chunkFileNames: 'chunks/[name].js' },
    },
  },
});
