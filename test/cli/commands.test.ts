import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { commands } from '../../cli/commands/index.js';
import { bar, documentOf, header, near, sampleText } from '../document/documents.js';
import { tangency, workspace } from './workspace.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const top = { id: 'top', label: 'Top', type: 'length', on: ['bar'], value: 40 };

describe('solve', () => {
  test('prints a summary, with the warnings apart', async () => {
    const path = workspace({ 'plate.json': sampleText });
    const { code, out, error } = await tangency('solve', path('plate.json'));
    expect(code).toBe(0);
    expect(out).toContain('outline (Plate outline): solved, fully defined');
    expect(out).toContain('diagonal measures 111.803399 mm');
    expect(error).toBe('');
  });

  test('sets values and saves, also over its input', async () => {
    const path = workspace({ 'plate.json': sampleText });
    const file = path('plate.json');
    const settings = ['--set', 'width=60', '--set', 'outline.h = 1 in'];
    const { code, out, error } = await tangency('solve', file, ...settings, '-o', file, '--json');
    expect([code, error]).toEqual([0, '']);
    expect(JSON.parse(out)).toMatchObject({
      sketches: { outline: { status: 'solved', dof: 0 }, brace: { status: 'solved' } },
      assemblies: {},
      warnings: [],
    });
    expect(readJson(file).parameters.width).toBe(60);
    expect(readJson(file).sketches[0].geometry[2].end).toEqual(near(60, 25.4));
    expect(readdirSync(path())).toEqual(['plate.json']);
  });

  test('exits 1 on a conflict, explains it, and still writes', async () => {
    const document = documentOf([bar(60, [top])]);
    const path = workspace({ 'in.json': document });
    const { code, out } = await tangency('solve', path('in.json'), '-o', path('out.json'));
    expect(code).toBe(1);
    expect(out).toContain('size (60) contradicts Top (40). Remove one, or make it a measurement.');
    expect(readJson(path('out.json'))).toEqual(document);

    const json = await tangency('solve', path('in.json'), '--json');
    expect(json.code).toBe(1);
    expect(JSON.parse(json.out).sketches.plan.conflicts).toEqual([['size', 'top']]);
  });

  test('exits 0 on a redundancy, and 1 on an unsupported sketch', async () => {
    const path = workspace({
      'twice.json': documentOf([bar(40, [top])]),
      'foreign.json': documentOf([{ ...bar(1), unsupported: ['It refers to a solid.'] }]),
    });
    const twice = await tangency('solve', path('twice.json'));
    expect(twice).toMatchObject({ code: 0, out: expect.stringContaining('repeat each other') });
    expect((await tangency('solve', path('foreign.json'))).code).toBe(1);
  });

  test('a name cannot steer the terminal', async () => {
    const path = workspace({ 'in.json': documentOf([bar(1, [], 'a\u001b[2J\nb')]) });
    expect((await tangency('solve', path('in.json'))).out).toBe(
      'a\\u001b[2J\\u000ab: solved, fully defined\n',
    );
  });
});

describe('convert', () => {
  test('moves nothing, and writes UTF-8', async () => {
    const path = workspace({ 'in.txt': Buffer.from(`\uFEFF${sampleText}`, 'utf16le') });
    expect((await tangency('convert', path('in.txt'), path('out.JSON'))).code).toBe(0);
    expect(readFileSync(path('out.JSON'), 'utf8')).toBe(sampleText);
  });

  test('with --set, the geometry follows, or the exit code is 1', async () => {
    const path = workspace({
      'a.json': documentOf([bar(10)]),
      'b.json': documentOf([bar(40, [top])]),
    });
    const convert = (name) =>
      tangency('convert', path(name), path('out.json'), '--set', 'plan.size=7');
    expect((await convert('a.json')).code).toBe(0);
    expect(readJson(path('out.json')).sketches[0].geometry[0].end).toEqual(near(7, 0));
    expect(await convert('b.json')).toMatchObject({
      code: 1,
      out: expect.stringMatching(/contra/),
    });
  });
});

describe('bad input', () => {
  const lost = { id: 'lost', type: 'vertical', on: ['nowhere'] };
  test.each([
    ['an empty file', '', /empty/],
    ['a cut-off file', sampleText.slice(0, 500), /line \d+, column \d+: .*cut off/],
    ['other JSON', '{ "name": "x" }', /not a Tangency document/],
    ['a newer version', { ...header, version: 9 }, /version 9.*newer/],
    ['an unknown reference', documentOf([bar(1, [lost])]), /"plan".*lost.*nowhere/],
    ['a cycle', documentOf([], { a: 'b', b: 'a' }), /parameter "a".*a → b → a/],
    ['wrong units', documentOf([bar('5 deg')]), /"size".*an angle where a length/],
    [
      'a value on a rule',
      documentOf([bar(1, [{ ...top, type: 'vertical', value: '1 mm' }])]),
      /"top".*not a dimension/,
    ],
    ['a value that is not finite', documentOf([bar('1 / 0')]), /"size".*not finite/],
    ['a forbidden function', documentOf([bar('import(1)')]), /"size".*"import" is not allowed/],
  ])('%s gets one line, and the output stays whole', async (_name, content, cause) => {
    const path = workspace({ 'bad.json': content, 'out.json': 'precious' });
    const [bad, out] = [path('bad.json'), path('out.json')];
    for (const words of [
      ['solve', bad, '-o', out, '--json'],
      ['convert', bad, out],
      [bad, '--no-open', '--port', '0'],
    ]) {
      const result = await tangency(...words);
      expect(result).toMatchObject({ code: 2, out: '', error: expect.stringMatching(cause) });
      expect(result.error.split('\n')).toEqual([expect.stringContaining(`tangency: ${bad}: `), '']);
    }
    expect(readFileSync(out, 'utf8')).toBe('precious');
  });

  test('a FreeCAD file is not written over, whatever its name', async () => {
    const xml = '<Document SchemaVersion="4"><Objects/><ObjectData/></Document>';
    const archive = Buffer.from(zipSync({ 'Document.xml': strToU8(xml) }));
    const path = workspace({ model: archive, 'model.json': archive });
    for (const words of [
      ['solve', path('model'), '-o', path('model')],
      ['convert', path('model.json'), path('model.json')],
    ]) {
      const result = await tangency(...words);
      expect(result).toMatchObject({ code: 2, error: expect.stringMatching(/would be lost/) });
      expect(readFileSync(words[1])).toEqual(archive);
    }
  });

  test('files that cannot be read or written', async () => {
    const path = workspace({ 'in.json': header, 'huge.json': '' });
    truncateSync(path('huge.json'), 512 * 2 ** 20 + 1);
    for (const [words, cause] of [
      [['solve', path('none.json')], /none.json: .*does not exist/],
      [['solve', path()], /it is a folder/],
      [['solve', path('huge.json')], /huge.json: .*512 MB/],
      [
        ['solve', path('in.json'), '-o', path('none/out.json')],
        /out.json: .*folder does not exist/,
      ],
      [['solve', path('in.json'), '-o', path('out.FCStd')], /\.FCStd files cannot be written/],
      [['convert', path('in.json'), path('out')], /no extension/],
    ]) {
      expect(await tangency(...words)).toEqual({
        code: 2,
        out: '',
        error: expect.stringMatching(cause),
      });
    }
    expect(readdirSync(path()).sort()).toEqual(['huge.json', 'in.json']);
  });

  test.each([
    ['solve', /missing required argument 'file'/],
    ['slove FILE', /Did you mean "solve"/],
    ['help slove', /no command "slove". Did you mean "solve"/],
    ['--json solve FILE', /Put the command first/],
    ['solve FILE -o --json', /needs a file name/],
    ['solve FILE -o -', /needs a file name/],
    ['solve FILE --jsno', /Did you mean --json/],
    ['solve FILE FILE', /too many arguments/],
    ['solve FILE --set width', /NAME=VALUE/],
    ['solve FILE --set width=', /NAME=VALUE/],
    ['solve FILE --set widht=5', /plate.json: .*Did you mean "width"/],
    ['solve FILE --set width=1e999', /finite/],
    ['solve FILE --set width=1,5', /Decimals take a point/],
    ['open --port 70000', /up to 65535/],
    ['open --set width=1', /needs a file/],
  ])('tangency %s', async (line, cause) => {
    const path = workspace({ 'plate.json': sampleText });
    const words = line.split(' ').map((word) => (word === 'FILE' ? path('plate.json') : word));
    expect(await tangency(...words)).toEqual({
      code: 2,
      out: '',
      error: expect.stringMatching(cause),
    });
  });
});

test.each(commands)('$name has help with examples, and is listed', async (command) => {
  const { name, summary, hasNoValues } = command;
  expect((await tangency('--help')).out).toContain(summary.slice(0, 20));
  const { code, out } = await tangency(name, '--help');
  expect(code).toBe(0);
  expect(out.includes('--set <')).toBe(!hasNoValues);
  expect(out).toMatch(new RegExp(`--json[^]*Examples:\n  tangency ${name} `));
});
