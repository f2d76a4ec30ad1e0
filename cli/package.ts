import { createRequire } from 'node:module';
import { dirname } from 'node:path';

// The package finds itself by name, which works alike from the sources and from the build.
const require = createRequire(import.meta.url);
const manifest = 'tangency/package.json';

export function packageFolder(): string {
  return dirname(require.resolve(manifest));
}

export function packageVersion(): string {
  return (require(manifest) as { version: string }).version;
}
