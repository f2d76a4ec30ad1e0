import { defineConfig } from 'vite';

// The app. Its base is relative, so that it runs from any folder of any static server.
export default defineConfig({
  base: './',
  build: { outDir: 'dist/app', target: 'es2022' },
  optimizeDeps: { entries: ['index.html'] },
});
