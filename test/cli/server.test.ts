import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { serveApp } from '../../cli/server.js';
import { workspace } from './workspace.js';

async function serve(options = { port: 0 }) {
  const path = workspace({ 'private.txt': 'beside the app' });
  mkdirSync(path('app/assets'), { recursive: true });
  writeFileSync(path('app/index.html'), '<title>app</title>');
  writeFileSync(path('app/assets/main.js'), 'start()');
  const { url, server } = await serveApp({ appFolder: path('app'), ...options });
  onTestFinished(() => server.close().closeAllConnections());
  return { url, ...server.address() };
}

/** Unlike `fetch`, this sends the path and the Host header as they are. */
async function statusOf(url, options) {
  const [response] = await once(request(url, options).end(), 'response');
  return response.resume().statusCode;
}

test('serves the app on loopback, and says that no file is open', async () => {
  const { url, address } = await serve();
  expect(address).toBe('127.0.0.1');
  expect(await (await fetch(`${url}?example=1`)).text()).toBe('<title>app</title>');
  const script = await fetch(`${url}assets/main.js`);
  expect(script.headers.get('content-type')).toMatch(/^text\/javascript/);
  expect((await fetch(`${url}opened`)).status).toBe(204);
});

test('serves the opened file byte for byte, with its name', async () => {
  const opened = { name: 'Träger 100%.FCStd', bytes: Uint8Array.of(0x50, 0x4b, 0, 255) };
  const response = await fetch(`${(await serve({ port: 0, opened })).url}opened`);
  expect(decodeURIComponent(response.headers.get('x-file-name'))).toBe(opened.name);
  expect(new Uint8Array(await response.arrayBuffer())).toEqual(opened.bytes);
});

test('serves nothing else', async () => {
  const { url } = await serve();
  for (const path of [
    '/../private.txt',
    '/%2e%2e/private.txt',
    '/..\\private.txt',
    '/assets',
    '/%',
  ]) {
    expect(await statusOf(url, { path })).toBe(404);
  }
  expect(await statusOf(url, { method: 'PUT' })).toBe(405);
});

test('answers only to its own names', async () => {
  const { url, port } = await serve();
  expect(await statusOf(url, { headers: { host: `localhost:${port}` } })).toBe(200);
  for (const host of [`other.example:${port}`, 'localhost.example']) {
    expect(await statusOf(url, { headers: { host } })).toBe(403);
  }
});

test('a taken default port is replaced, and a taken chosen port is refused', async () => {
  const first = await serve({});
  const second = await serve({});
  expect(second.port).not.toBe(first.port);
  expect((await fetch(second.url)).status).toBe(200);
  await expect(serve({ port: first.port })).rejects.toThrow(`Port ${first.port} is in use`);
});
