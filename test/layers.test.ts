import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';

/** A layer imports only from itself and from the rows above its own. */
const rows = [
  ['numeric'],
  ['solver2d', 'solver3d'],
  ['kernel'],
  ['document'],
  ['exchange'],
  ['cli', 'sketch-ui'],
];

const root = new URL('..', import.meta.url);

function importsOf(file) {
  const source = readFileSync(new URL(file, root), 'utf8');
  const { staticImports, staticExports, dynamicImports } = parseSync(file, source).module;
  const requests = [...staticImports, ...staticExports.flatMap(({ entries }) => entries)];
  return [
    ...requests.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => source.slice(start + 1, end - 1)),
  ].map((target) => ({ file, target }));
}

function importsIn(layer) {
  if (!existsSync(new URL(layer, root))) return [];
  return readdirSync(new URL(layer, root), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .flatMap((name) => importsOf(`${layer}/${name.replaceAll('\\', '/')}`));
}

const isRelative = ({ target }) => target.startsWith('.');
const folderOf = ({ file, target }) => posix.join(posix.dirname(file), target).split('/')[0];

test('static, dynamic and passed-on imports are all seen', () => {
  const targets = importsIn('document').map(({ target }) => target);
  expect(targets).toEqual(expect.arrayContaining(['valibot', './parse.js', './stringify.js']));
});

test.each(rows.flatMap((layers, row) => layers.map((layer) => [layer, row])))(
  '%s imports only from the layers below it',
  (layer, row) => {
    const data = layer === 'sketch-ui' ? ['examples'] : [];
    const allowed = [layer, ...rows.slice(0, row).flat(), ...data];
    const relative = importsIn(layer).filter(isRelative);
    expect(relative.filter((found) => !allowed.includes(folderOf(found)))).toEqual([]);
  },
);

test.each(['numeric', 'solver2d', 'solver3d'])('%s imports no package', (layer) => {
  expect(importsIn(layer).filter((found) => !isRelative(found))).toEqual([]);
});

test.each(['kernel', 'document', 'exchange', 'sketch-ui'])(
  '%s imports nothing of Node',
  (layer) => {
    expect(importsIn(layer).filter(({ target }) => isBuiltin(target))).toEqual([]);
  },
);
