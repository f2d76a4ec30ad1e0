import { describe, expect, test } from 'vitest';
import { evaluateDocument, solveDocument } from '../../document/index.js';
import { tangency, workspace } from '../cli/workspace.js';
import { bar, documentOf, refusal, valueOf } from './documents.js';

describe.each([
  ['H\u00F6he', 'Ho\u0308he'],
  ['Ho\u0308he', 'H\u00F6he'],
  ['\uD3ED', '\u1111\u1169\u11A8'],
  ['\u212B', '\u00C5'],
])('%s, written in another Unicode form,', (stored, written) => {
  const span = (names) => ({ type: 'distanceX', on: ['origin', 'bar.end'], value: 7, ...names });

  test('is the same parameter', async () => {
    expect(await valueOf(written, { [stored]: 7 })).toBe(7);
    expect(await valueOf(`${written} + 2 * ${stored}`, { [stored]: 7 })).toBe(21);
    const document = documentOf([bar(stored)], { [stored]: 7 });
    const solved = await solveDocument(document, { set: { [written]: 9 } });
    expect(solved.document.parameters).toEqual({ [stored]: 9 });
    expect(solved.document.sketches[0].geometry[0].end[0]).toBeCloseTo(9);
  });

  test.each([{ id: stored }, { id: 'x', label: stored }])(
    'is the same dimension',
    async (names) => {
      const full = `${written}.${written}`;
      const document = documentOf([
        { ...bar(written, [span(names)]), ...names },
        bar(`2 * ${full}`),
      ]);
      const sizes = async (set) =>
        (await evaluateDocument(document, set)).map(({ constraints }) => constraints[1].value);
      expect(await sizes()).toEqual([7, 14]);
      expect(await sizes({ [full]: 9 })).toEqual([9, 18]);
    },
  );

  test('cannot name a second thing', async () => {
    for (const make of [
      () => documentOf([], { [stored]: 1, [written]: 2 }),
      () => documentOf([bar(7, [span({ id: stored }), span({ id: written })])]),
      () => documentOf([bar(1, [], stored), bar(1, [], written)]),
    ]) {
      expect(await refusal(make)).toMatch(/two Unicode forms/);
    }
  });

  test('is overridden by a later --set', async () => {
    const measure = span({ id: 'x', driving: false });
    const path = workspace({ 'in.json': documentOf([bar(stored, [measure])], { [stored]: 7 }) });
    const settings = [stored, written, stored].flatMap((name, k) => ['--set', `${name}=${k + 1}`]);
    expect((await tangency('solve', path('in.json'), ...settings)).out).toContain('measures 3 mm');
  });
});
