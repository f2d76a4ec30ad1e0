import { defineConfig, type Plugin } from 'vite';

/** Tells the app that no file was opened, as `tangency open` does when it is given none. */
const nothingOpened: Plugin = {
  name: 'nothing-opened',
  configureServer(server): void {
    server.middlewares.use('/opened', (_request, response) => response.writeHead(204).end());
  },
};

// The app. Its base is relative, so that it runs from any folder of any static server.
export default defineConfig({
  base: './',
  plugins: [nothingOpened],
  build: {
    outDir: 'dist/app',
    target: 'es2022',
    chunkSizeWarningLimit: 1200,
    license: { fileName: 'licenses.md' },
  },
  worker: { format: 'es' },
  // The kernel finds its `.wasm` file beside itself.
  optimizeDeps: { entries: ['index.html'], exclude: ['replicad-opencascadejs'] },
});
