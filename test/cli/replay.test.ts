import { existsSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Sketch } from '../../solver2d/index.js';
import { bar, header, near } from '../document/documents.js';
import { tangency, workspace } from './workspace.js';

/** A refused call, and then the bar goes from 10 to 25. */
function journalOf(json = bar(10)) {
  const sketch = Sketch.fromJSON(json, { journal: true });
  expect(() => sketch.setValue('size', NaN)).toThrow(/NaN/);
  sketch.setValue('size', 25);
  sketch.solve();
  return sketch.journal();
}
const text = JSON.stringify(journalOf(), null, 2);
const savedSketch = (path) => JSON.parse(readFileSync(path, 'utf8')).sketches[0];

test.each([
  ['UTF-8', text],
  ['a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('a journal in %s agrees, and its sketch is saved', async (_name, content) => {
  const path = workspace({ 'fault.json': content });
  const result = await tangency('replay', path('fault.json'), '-o', path('out.json'));
  expect(result).toMatchObject({ code: 0, error: '' });
  expect(result.out).toMatch(/^3 calls .*0 diff.*\n {2}calls\[0\] \(setValue\) throws, as .*NaN/);
  expect(savedSketch(path('out.json')).geometry[0].end).toEqual(near(25, 0));
  expect((await tangency('solve', path('out.json'))).out).toBe('plan: solved, fully defined\n');
});

test('a difference is named, exits 1, and still writes', async () => {
  const journal = journalOf();
  journal.calls[2].result.dof = { $: 'NaN' };
  journal.final.geometry[0].id = 'rod';
  const path = workspace({ 'fault.json': journal });
  const { code, out } = await tangency('replay', path('fault.json'), '-o', path('out.json'));
  expect(code).toBe(1);
  expect(out).toContain('calls[2] (solve): result.dof was NaN, and is now 0\n');
  expect(out).toContain('The final sketch: result.geometry[0].id was "rod", and is now "bar"\n');
  expect(savedSketch(path('out.json')).geometry[0].id).toBe('bar');

  const json = await tangency('replay', path('fault.json'), '--json');
  expect(json.code).toBe(1);
  expect(JSON.parse(json.out)).toEqual({
    agrees: false,
    calls: 3,
    divergences: [
      { index: 2, call: 'solve', path: 'result.dof', recorded: { $: 'NaN' }, replayed: 0 },
      { index: 3, call: 'toJSON', path: 'result.geometry[0].id', recorded: 'rod', replayed: 'bar' },
    ],
    errors: [{ index: 0, call: 'setValue', error: expect.stringContaining('NaN') }],
    warnings: [],
  });
});

test("a sketch without an id, and with a host's fields, is saved as a valid document", async () => {
  const { geometry, constraints } = bar(10);
  geometry[0].colour = 'red';
  const path = workspace({ 'fault.json': journalOf({ geometry, constraints, layer: 2 }) });
  const { code, error } = await tangency('replay', path('fault.json'), '-o', path('out.json'));
  expect([code, error]).toEqual([0, expect.stringMatching(/left out: "layer" and "colour"/)]);
  expect((await tangency('solve', path('out.json'))).out).toBe('sketch: solved, fully defined\n');
});

test.each([
  ['an empty file', '', /empty/],
  ['a cut-off file', text.slice(0, 300), /line \d+, column \d+: .*cut off/],
  ['other JSON', '[]', /not a journal/],
  ['a document', header, /Use "tangency solve"/],
  ['a newer version', { ...journalOf(), version: 2 }, /field "version": /],
  ['an unknown call', text.replace('"solve"', '"slove"'), /field "calls\[2\]": "slove"/],
  ['a bad sketch', text.replace('"origin"', '"orign"'), /field "sketch": .*"orign"/],
  ['deep nesting', '['.repeat(65), /64 levels/],
  ['a plane of the host', journalOf({ ...bar(10), plane: 7 }), /"plane".*cannot be saved/],
])('%s gets one line, and the output stays whole', async (_name, content, cause) => {
  const path = workspace({ 'bad.json': content, 'out.json': 'precious' });
  const result = await tangency('replay', path('bad.json'), '-o', path('out.json'), '--json');
  expect(result).toMatchObject({ code: 2, out: '', error: expect.stringMatching(cause) });
  expect(result.error.split('\n')).toEqual([expect.stringContaining(`${path('bad.json')}: `), '']);
  expect(readFileSync(path('out.json'), 'utf8')).toBe('precious');
});

test('bad usage is refused, and the journal is never written over', async () => {
  const path = workspace({ 'fault.json': text, 'huge.json': '' });
  const file = path('fault.json');
  symlinkSync(file, path('link.json'));
  truncateSync(path('huge.json'), 512 * 2 ** 20 + 1);
  for (const [words, cause] of [
    [['replay', file, '-o', file], /replace its journal/],
    [['replay', file, '-o', path('link.json')], /replace its journal/],
    [['replay', file, '-o', path('out.svg')], /cannot be written/],
    [['replay', path('huge.json')], /512 MB/],
    [['replay', file, '--set', 'a=1'], /unknown option/],
    [['solve', file], /Use "tangency replay"/],
  ]) {
    expect(await tangency(...words)).toMatchObject({
      code: 2,
      error: expect.stringMatching(cause),
    });
  }
  expect(readFileSync(file, 'utf8')).toBe(text);
  expect(existsSync(path('out.svg'))).toBe(false);
});
