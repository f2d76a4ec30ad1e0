import { defineConfig } from 'vite';

// The library entries and the command. Dependencies stay outside, except mathjs: importing it
// whole takes a second, while the part that survives tree-shaking loads at once.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: ['mathjs'], external: [] },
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
        document: 'document/index.ts',
        exchange: 'exchange/index.ts',
        tangency: 'cli/main.ts',
      },
      output: { chunkFileNames: 'chunks/[name].js' },
    },
  },
});
