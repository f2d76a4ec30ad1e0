import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError, solveDocument } from '../../document/index.js';
import { readDocument } from '../../exchange/index.js';
import {
  aligned,
  arc,
  bindings,
  circle,
  conic,
  constraint,
  documentXml,
  end,
  line,
  object,
  origin,
  point,
  read,
  sheet,
  sketch,
  spline,
  start,
  center,
  variable,
  zipped,
} from './fcstd.js';

const xml = documentXml(
  sheet('Sheet', [
    ['A1', '=2 * B1', 'width'],
    ['B1', '5 mm'],
  ]),
  object('VarSet', 'App::VarSet', variable('Bore', 'Length', 4)),
  sketch(
    'Sketch',
    [
      line([0, 0], [10, 0]),
      arc([10, 5], 5, 270, 360),
      circle([0, 0], 2),
      spline(
        [
          [0, 0],
          [1, 4],
          [5, 5],
        ],
        [
          [0, 3],
          [1, 3],
        ],
        2,
      ),
      point([5, 5]),
      conic('Ellipse', [0, 0], { MajorRadius: 5, MinorRadius: 3 }),
      line([5, 0], [-5, 0]),
    ],
    [
      constraint('Coincident', [start(0), origin]),
      constraint('Distance', [0], 10),
      constraint('Tangent', [end(0), start(1)]),
      constraint('Diameter', [2], 4),
      aligned(9, center(2), 3, 0),
      aligned(10, start(4), 3, 1),
      aligned(1, 6, 5),
      constraint('Angle', [start(0), end(6)], 0),
    ],
    bindings({ 'Constraints[1]': 'Sheet.width', 'Constraints[3]': 'max(VarSet.Bore; 1 mm)' }),
  ),
);

async function refusal(bytes, name = 'model.FCStd') {
  const error = await readDocument(bytes, name).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

describe('telling the format', () => {
  const text = '{ "format": "tangency", "version": 1, "parameters": { "größe": 3 } }';

  test('goes by content, whatever the name', async () => {
    expect((await readDocument(zipped(xml), 'a.json')).document.sketches).toHaveLength(1);
    expect((await readDocument(strToU8(text), 'a.FCStd')).document.parameters).toEqual({
      größe: 3,
    });
  });

  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF\r\n${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('knows JSON with %s', async (_, bytes) => {
    expect((await readDocument(bytes, 'download')).document.parameters).toEqual({ größe: 3 });
  });

  test('names the formats when it knows none', async () => {
    expect(await refusal(strToU8('hello'), 'notes.txt')).toMatch(/\.json.*\.FCStd/);
  });

  test('explains a Git LFS pointer', async () => {
    const pointer = 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n';
    expect(await refusal(strToU8(pointer))).toContain('git lfs pull');
  });
});

describe('bad FreeCAD files', () => {
  test.each([
    ['an empty file', new Uint8Array(), /empty/],
    ['text', strToU8('not a model'), /not a zip/],
    ['an empty zip', zipSync({}), /no Document\.xml/],
    ['a foreign zip', zipSync({ 'word/document.xml': strToU8('<a/>') }), /no Document\.xml/],
    ['foreign XML', zipped('<html/>'), /not the root of a FreeCAD document/],
    ['cut-off XML', zipped(xml.slice(0, 900)), /Document\.xml, line \d+, column \d+/],
    [
      'a number that is not finite',
      zipped(xml.replace('EndX="10"', 'EndX="nan"')),
      /"Sketch", Edge1.*EndX="nan"/,
    ],
    ['a missing attribute', zipped(xml.replace('Type="6"', '')), /Constraint2.*no Type/],
    ['knots that do not fit', zipped(xml.replace('Mult="3"', 'Mult="2"')), /Edge4.*5 knots/],
    ['nesting past the limit', zipped('<a>'.repeat(65) + '</a>'.repeat(65)), /64 levels/],
    ['nesting past the stack', zipped('<a>'.repeat(100_000)), /64 levels/],
    ['an entity', zipped('<!DOCTYPE a [<!ENTITY b "c">]><Document>&b;</Document>'), /entity/],
    [
      'a long expression',
      zipped(xml.replace('Sheet.width', '1+'.repeat(5001))),
      /10,000 characters/,
    ],
  ])('refuses %s', async (_, bytes, message) => {
    expect(await refusal(bytes)).toMatch(message);
  });

  test('refuses a file that is cut off anywhere', async () => {
    const bytes = zipped(xml);
    for (let length = 1; length < bytes.length - 2; length += 7)
      await refusal(bytes.slice(0, length));
  });

  test('refuses a changed digit', async () => {
    const bytes = Buffer.from(zipped(xml, { level: 0 }));
    bytes.write('EndX="70"', bytes.indexOf('EndX="10"'));
    expect(await refusal(bytes)).toMatch(/checksum/);
  });

  test('refuses what would unzip past the limit, without unzipping it', async () => {
    const noise = new Uint8Array(600_000);
    const bytes = Buffer.from(
      zipSync({ 'Document.xml': strToU8(xml), 'Shape.brp': [noise, { level: 0 }] }),
    );
    bytes.writeUInt32LE(513 * 1024 * 1024, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect(await refusal(bytes)).toMatch(/512 MB/);
  });
});

describe('damaged copies are read or refused, and nothing else', () => {
  async function readAndSolve(bytes) {
    const result = await readDocument(bytes, 'model.FCStd').catch((error) => {
      expect(error).toBeInstanceOf(InputError);
    });
    // Whatever the import lets through is a document that the rest of the program accepts.
    if (result) expect((await solveDocument(result.document)).sketches).toBeDefined();
  }

  test('bytes of the archive', async () => {
    const bytes = zipped(xml);
    const damage = fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), (index, byte) =>
      readAndSolve(bytes.with(index, byte)),
    );
    await fc.assert(damage, { seed: 1, numRuns: 300 });
  });

  test('attributes of the XML', async () => {
    const pieces = xml.split('"');
    const values = fc.constantFrom(
      '',
      '0',
      '1',
      '2',
      '3',
      '5',
      '9',
      '-1',
      '-2',
      '-3',
      '-2000',
      '0.5',
      '1e308',
      '1e999',
      'Sketch',
      '__proto__',
      '=A1',
      '(',
    );
    const edits = fc.array(fc.tuple(fc.nat((pieces.length - 3) / 2), values), {
      minLength: 1,
      maxLength: 3,
    });
    const damage = fc.asyncProperty(edits, (changes) => {
      const changed = changes.reduce(
        (all, [index, value]) => all.with(2 * index + 1, value),
        pieces,
      );
      return readAndSolve(zipped(changed.join('"'), { level: 0 }));
    });
    await fc.assert(damage, { seed: 2, numRuns: 400 });
  });
});

test('lists the objects that are left out in one warning', async () => {
  const { warnings } = await read(
    object('Body', 'PartDesign::Body'),
    object('XY_Plane', 'App::Plane'),
    object('Pad', 'PartDesign::Pad'),
    object('Pad001', 'PartDesign::Pad'),
    sketch('Sketch', []),
  );
  expect(warnings).toEqual(['These objects are left out: Pad, Pad001 (PartDesign::Pad).']);
});
