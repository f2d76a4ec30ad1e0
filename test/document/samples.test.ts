import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildDocument, parseDocument, stringifyDocument } from '../../document/index.js';

const folder = new URL('../samples/', import.meta.url);

// These files are never edited: they stand for what users have saved.
test.each(readdirSync(folder))('%s opens whole, and builds', async (name) => {
  const text = readFileSync(new URL(name, folder), 'utf8');
  const document = parseDocument(text);
  expect(JSON.parse(stringifyDocument(document))).toEqual(JSON.parse(text));
  const { sketches, parts } = await buildDocument(document);
  const statuses = (reports) => [...new Set(Object.values(reports).map(({ status }) => status))];
  expect([statuses(sketches), statuses(parts)]).toEqual([['solved'], ['built']]);
});
