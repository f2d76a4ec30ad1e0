import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { InputError } from '../document/index.js';
import { errorCode } from './files.js';

export interface OpenedFile {
  name: string;
  bytes: Uint8Array;
}

export interface ServeOptions {
  appFolder: string;
  /** What the app gets from `./opened`. */
  opened?: OpenedFile;
  /** Exactly this port. Without one: the default port, or a free one if that is taken. */
  port?: number;
}

interface Resource {
  headers: Record<string, string>;
  bytes: Uint8Array;
}

const loopback = '127.0.0.1';
const defaultPort = 5170;

/** Any other name in a Host header is a foreign site that had its name point at this computer. */
const ownHost = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const binary = 'application/octet-stream';
const contentTypes = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.md', 'text/plain; charset=utf-8'],
  ['.json', 'application/json'],
  ['.wasm', 'application/wasm'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

/** Everything is read at the start, so no request ever names a path on the disk. */
export async function serveApp(options: ServeOptions): Promise<{ url: string; server: Server }> {
  const resources = new Map(await readFolder(options.appFolder, '/'));
  if (options.opened) {
    const { name, bytes } = options.opened;
    const headers = { 'Content-Type': binary, 'X-File-Name': encodeURIComponent(name) };
    resources.set('/opened', { headers, bytes });
  }
  const server = createServer((request, response) => respond(request, response, resources));
  await listen(server, options.port);
  return { url: `http://${loopback}:${(server.address() as AddressInfo).port}/`, server };
}

async function readFolder(folder: string, prefix: string): Promise<[string, Resource][]> {
  const resources: [string, Resource][] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    const address = prefix + encodeURI(entry.name);
    if (entry.isDirectory()) resources.push(...(await readFolder(path, `${address}/`)));
    if (!entry.isFile()) continue;
    const headers = { 'Content-Type': contentTypes.get(extname(path)) ?? binary };
    resources.push([address, { headers, bytes: await readFile(path) }]);
  }
  return resources;
}

function respond(
  request: IncomingMessage,
  response: ServerResponse,
  resources: ReadonlyMap<string, Resource>,
): void {
  response.setHeader('Cache-Control', 'no-store');
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
  const refuse = (status: number, reason: string): void => {
    response.writeHead(status, { 'Content-Type': 'text/plain', Allow: 'GET, HEAD' }).end(reason);
  };

  if (!ownHost.test(request.headers.host ?? '')) return refuse(403, 'Use 127.0.0.1 or localhost.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Only GET works.');
  const [path] = (request.url ?? '').split('?');
  const resource = resources.get(path === '/' ? '/index.html' : path);
  if (resource) {
    // Only the page gets it: the kernel's worker compiles its bindings at run time.
    if (resource.headers['Content-Type'].startsWith('text/html')) {
      response.setHeader('Content-Security-Policy', "default-src 'self'; img-src 'self' data:");
    }
    const { headers, bytes } = resource;
    response.writeHead(200, { ...headers, 'Content-Length': bytes.length }).end(bytes);
  } else if (path === '/opened') {
    response.writeHead(204).end();
  } else {
    refuse(404, 'Not found.');
  }
}

async function listen(server: Server, port?: number): Promise<void> {
  try {
    await once(server.listen(port ?? defaultPort, loopback), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const code = errorCode(error);
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${code})`;
    throw new InputError(`Port ${port} ${cause}. Choose another, or leave out --port.`);
  }
}
