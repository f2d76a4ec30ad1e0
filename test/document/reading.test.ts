import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, parseDocument } from '../../document/index.js';
import { checkLimit } from '../../document/limits.js';
import { header, refusal, sampleText } from './documents.js';

const start = '{"format":"tangency","version":1,';

describe('encodings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(sampleText)],
    ['a byte-order mark', Buffer.from(`\uFEFF${sampleText}`)],
    ['a byte-order mark in a string', `\uFEFF${sampleText}`],
    ['CRLF', Buffer.from(sampleText.replaceAll('\n', '\r\n'))],
    ['UTF-16 LE', utf16(`\uFEFF${sampleText}`)],
    ['UTF-16 BE', utf16(`\uFEFF${sampleText}`).swap16()],
    ['UTF-16 LE without a mark', utf16(sampleText)],
    ['UTF-16 BE without a mark', utf16(sampleText).swap16()],
  ])('%s reads like plain JSON', (_name, input) => {
    expect(parseDocument(input)).toEqual(JSON.parse(sampleText));
  });

  test('a code page is refused at its first odd byte, not guessed', async () => {
    expect(await refusal(() => parseDocument(Buffer.from(sampleText, 'latin1')))).toMatch(
      /^line 9, column 12: .*UTF-8/,
    );
  });
});

describe('syntax', () => {
  test.each([
    ['', /empty/],
    [' \r\n', /empty/],
    ['{\n  "a": 1\n  "b": 2\n}', /^line 3, column 3: .*comma/],
    ['{\r\n  "a": [1, 2,]\r\n}', /^line 2, column 14: .*comma before \]/],
    ['{ "a": 1, }', /^line 1, column 11: .*comma before }/],
    ['{ // note\n}', /^line 1, column 3: .*comments/],
    ["{ 'a': 1 }", /^line 1, column 3: .*double quotes/],
    ['{ "a": NaN }', /^line 1, column 8: .*finite/],
    ['{ "a": -Infinity }', /^line 1, column 8: .*finite/],
    ['{ "a":\u00A01 }', /^line 1, column 7: .*U\+00A0/],
    ['{ "a": "C:\\parts" }', /^line 1, column 8: .*backslash/],
    ['{} {}', /^line 1, column 4: .*end of the file/],
    ['{ "a": 1,\n  "\\u0061": 2 }', /^line 2, column 3: "a" is given twice/],
    ['{ "__proto__": 1, "__proto__": 2 }', /given twice/],
  ])('%j is refused', async (text, message) => {
    expect(await refusal(() => parseDocument(text))).toMatch(message);
  });

  test('a file that is cut off anywhere says so', async () => {
    const bytes = Buffer.from(sampleText.trimEnd());
    for (let length = 1; length < bytes.length; length++) {
      const message = await refusal(() => parseDocument(bytes.subarray(0, length)));
      expect(message).toMatch(/^line \d+, column \d+: .*cut off/);
    }
  });

  test('a damaged file is read or refused, and never crashes the reader', () => {
    const damage = fc.tuple(
      fc.nat(sampleText.length),
      fc.nat(3),
      fc.string({ unit: fc.constantFrom(...'{}[]",:-+.0e\\/ \t\n\f\0\u2028nx'), maxLength: 3 }),
    );
    fc.assert(
      fc.property(damage, ([at, removed, inserted]) => {
        const text = sampleText.slice(0, at) + inserted + sampleText.slice(at + removed);
        let document;
        try {
          document = parseDocument(text);
        } catch (error) {
          return error instanceof InputError;
        }
        expect(document).toEqual(JSON.parse(text));
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('limits', () => {
  // The document, its list of parts and the part are three levels.
  const nested = (levels) =>
    `${start}"assemblies":[{"id":"p","x":${'['.repeat(levels - 3)}${']'.repeat(levels - 3)}}]}`;

  test('64 levels are read, and 65 are not', async () => {
    expect(parseDocument(nested(64))).toMatchObject(header);
    expect(await refusal(() => parseDocument(nested(65)))).toMatch(/^line 1, .*64 levels/);
    expect(await refusal(() => parseDocument('['.repeat(1e6)))).toMatch(/64 levels/);
  });

  test('items are counted over all lists', async () => {
    const items = `[${'{},'.repeat(1_000_000)}{}]`;
    const text = `${start}"sketches":[{"id":"s","geometry":${items},"constraints":${items}}]}`;
    expect(await refusal(() => parseDocument(text))).toMatch(/2,000,000 items/);
  });

  test('512 MB is the largest file', async () => {
    checkLimit('fileBytes', 512 * 2 ** 20);
    expect(await refusal(() => parseDocument(new Uint8Array(512 * 2 ** 20 + 1)))).toMatch(/512 MB/);
  });

  test('a number too large for a double is refused, also in a part that is only kept', async () => {
    expect(await refusal(() => parseDocument(`${start}"parameters":{"w":1e999}}`))).toMatch(
      /^parameter "w": .*finite/,
    );
    const part = '{"id":"p","features":[{"id":"pad","distance":-1e999}]}';
    expect(await refusal(() => parseDocument(`${start}"parts":[${part}]}`))).toMatch(
      /^part "p", feature "pad", field "distance": .*finite/,
    );
  });
});
