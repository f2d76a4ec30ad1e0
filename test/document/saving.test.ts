import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument, stringifyDocument } from '../../document/index.js';
import { header, refusal, sampleText } from './documents.js';

test('a file of version 1 is saved as it was read', () => {
  expect(stringifyDocument(parseDocument(sampleText))).toBe(sampleText);
});

test('the layout of the input does not matter', () => {
  expect(stringifyDocument(parseDocument(JSON.stringify(JSON.parse(sampleText))))).toBe(sampleText);
});

test('a change of one item changes one line', () => {
  const document = parseDocument(sampleText);
  document.sketches[0].geometry[5].radius = 4;
  const before = sampleText.split('\n');
  const changed = stringifyDocument(document)
    .split('\n')
    .filter((line, index) => line !== before[index]);
  expect(changed).toEqual([expect.stringContaining('"id": "hole"')]);
});

test('whatever an assembly holds is kept whole, and saving again changes nothing', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary', maxDepth: 5 }), (content) => {
      const document = { ...header, assemblies: [{ id: 'a', content }] };
      const text = stringifyDocument(document);
      expect(JSON.stringify(parseDocument(Buffer.from(text)))).toBe(JSON.stringify(document));
      expect(stringifyDocument(parseDocument(text))).toBe(text);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('a number that JSON cannot hold is refused, not saved as null', async () => {
  const document = { ...header, parameters: { width: NaN } };
  expect(await refusal(() => stringifyDocument(document))).toMatch(/^parameter "width": .*finite/);
});
