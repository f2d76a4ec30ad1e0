import { existsSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { InputError, stringifyDocument, type Overrides } from '../../document/index.js';
import type { CommandDefinition, CommonOptions, Outcome } from '../command.js';
import { loadFile } from '../model.js';
import { packageFolder } from '../package.js';
import type { OpenedFile } from '../server.js';

interface OpenOptions extends CommonOptions {
  port?: number;
  open: boolean;
}

export const open: CommandDefinition = {
  name: 'open',
  summary: 'open the app in a browser (the default command)',
  examples: ['plate.json', 'bracket.FCStd --port 8080 --no-open'],

  declare(command): void {
    command
      .description('Serve the app to this computer only, until Ctrl+C. The file is not changed.')
      .argument('[file]', 'a Tangency (.json) or FreeCAD (.FCStd) document')
      .option('--port <number>', 'the port (default: 5170, or a free one if taken)', parsePort)
      .option('--no-open', 'only print the address, and start no browser');
  },

  async run(command): Promise<Outcome> {
    const file = command.args.at(0);
    const options = command.opts<OpenOptions>();
    if (file === undefined && options.set) throw new InputError('--set needs a file to open.');
    const { opened, warnings } = await prepare(file, options.set);

    const appFolder = join(packageFolder(), 'dist', 'app');
    if (!existsSync(join(appFolder, 'index.html'))) {
      throw new InputError('The app is not built. Run "npm run build".', appFolder);
    }
    // Imported here, so that the other commands do not wait for the HTTP server to load.
    const { serveApp } = await import('../server.js');
    const { url } = await serveApp({ appFolder, opened, port: options.port });
    if (options.open) (await import('../browser.js')).openInBrowser(url);
    const lines = [`Tangency is at ${url}`, 'Press Ctrl+C to stop.'];
    return { succeeded: true, json: { url }, lines, warnings };
  },
};

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number up to 65535; 0 picks a free one.');
}

/** Reads the file here as well as in the app, so that a bad one is refused before serving. */
async function prepare(
  file: string | undefined,
  set: Overrides | undefined,
): Promise<{ opened?: OpenedFile; warnings: string[] }> {
  if (file === undefined) return { warnings: [] };
  const { bytes, document, failures, warnings } = await loadFile(file, set);
  const opened = set
    ? { name: `${parse(file).name}.json`, bytes: Buffer.from(stringifyDocument(document)) }
    : { name: basename(file), bytes };
  return { opened, warnings: [...warnings, ...failures] };
}
