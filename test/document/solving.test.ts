import { describe, expect, test } from 'vitest';
import {
  describeConflicts,
  parseDocument,
  solveDocument,
  stringifyDocument,
} from '../../document/index.js';
import { bar, documentOf, near, refusal, sampleText } from './documents.js';

const sample = () => parseDocument(sampleText);
const item = (document, id) =>
  document.sketches
    .flatMap((sketch) => [...sketch.geometry, ...sketch.constraints])
    .find((entry) => entry.id === id);

describe('the sample of version 1', () => {
  test('solves, and keeps its expressions and its parts', async () => {
    const input = sample();
    const { document, sketches, warnings } = await solveDocument(input);
    expect(sketches.outline).toMatchObject({ status: 'solved', dof: 0, free: [], conflicts: [] });
    expect(sketches.outline.measured.diagonal).toBeCloseTo(Math.hypot(100, 50), 6);
    expect(item(document, 'right').end).toEqual(near(100, 50));
    expect(item(document, 'hole').center).toEqual(near(88, 12));
    expect(item(document, 'hole').radius).toBeCloseTo(3.175, 6);
    expect(item(document, 'h').value).toBe('height');
    expect(document.sketches[1].plane).toEqual(input.sketches[1].plane);
    expect(document.parts).toEqual(input.parts);
    expect(warnings).toEqual([]);
    expect(input).toEqual(sample());
  });

  test('is saved the same after a second solve', async () => {
    const solveText = async (text) =>
      stringifyDocument((await solveDocument(parseDocument(text))).document);
    const once = await solveText(sampleText);
    expect(await solveText(once)).toBe(once);
  });
});

describe('setting values', () => {
  test('a parameter is saved, and all that depends on it follows, each on its side', async () => {
    const { document } = await solveDocument(sample(), { set: { width: '4 cm' } });
    expect(document.parameters).toEqual({ ...sample().parameters, width: '4 cm' });
    expect(item(document, 'right').end).toEqual(near(40, 20));
    expect(item(document, 'hole').center).toEqual(near(28, 12));
    expect(item(document, 'bar').end).toEqual(near(Math.hypot(40, 20), 0));
  });

  test.each(['outline.w', 'outline.Width', 'Plate outline.Width'])('%s', async (name) => {
    const { document } = await solveDocument(sample(), { set: { [name]: 70 } });
    expect(item(document, 'w').value).toBe(70);
    expect(item(document, 'right').end).toEqual(near(70, 50));
  });

  test('a dimension that names the one that is set follows it', async () => {
    const { document } = await solveDocument(sample(), { set: { 'outline.inset': 'h / 2' } });
    expect(item(document, 'inset').value).toBe('h / 2');
    expect(item(document, 'hole').center).toEqual(near(75, 25));
  });

  test('a new value may mend a bad one', async () => {
    for (const bad of ['1 / 0', -5]) {
      const { document } = await solveDocument(documentOf([bar('w')], { w: bad }), {
        set: { w: 7 },
      });
      expect(item(document, 'bar').end).toEqual(near(7, 0));
    }
  });

  test.each([
    [{ widht: 1 }, /"widht". Did you mean "width"/],
    [{ 'outlin.inset': 1 }, /Did you mean "outline.inset"/],
    [{ span: 1 }, /Did you mean "brace.span"/],
    [{ constructor: 1 }, /no parameter or dimension/],
    [{ 'outline.level': 1 }, /not a dimension/],
    [{ 'outline.diagonal': 1 }, /only measures/],
    [{ width: Infinity }, /finite/],
    [{ width: 'height' }, /cycle: width → height → width/],
    [{ 'outline.w': '3 deg' }, /constraint "w".*an angle where a length/],
    [{ bore: -1 }, /^sketch "outline".*"d"/],
  ])('%j is refused', async (set, message) => {
    expect(await refusal(() => solveDocument(sample(), { set }))).toMatch(message);
  });

  test('a label that two dimensions share is not guessed at', async () => {
    const twin = (id) => ({ id, label: 'Run', type: 'length', on: ['bar'], value: 10 });
    const document = documentOf([bar(10, [twin('a'), twin('b')])]);
    expect(await refusal(() => solveDocument(document, { set: { 'plan.Run': 1 } }))).toMatch(
      /Use "plan.a" or "plan.b"/,
    );
  });
});

describe('measurements in expressions', () => {
  const gauge = { id: 'gauge', type: 'distanceX', on: ['origin', 'bar.end'], driving: false };

  test('the measured sketch is solved first, wherever it stands', async () => {
    const sketches = [bar('twice', [], 'user'), bar(30, [gauge])];
    const { document } = await solveDocument(documentOf(sketches, { twice: '2 * plan.gauge' }));
    expect(document.sketches[0].geometry[0].end).toEqual(near(60, 0));
  });

  test('a sketch cannot depend on its own measurement', async () => {
    expect(await refusal(() => solveDocument(documentOf([bar('gauge + 1', [gauge])])))).toMatch(
      /cycle.*plan.gauge is measured after its sketch is solved/,
    );
  });
});

describe('sketches that do not solve', () => {
  const top = { id: 'top', label: 'Top', type: 'length', on: ['bar'], value: 40 };

  test('a conflict is explained with the values tried, and other sketches go on', async () => {
    const input = documentOf([bar(40, [top]), bar(25, [], 'other')]);
    const solved = await solveDocument(input, { set: { 'plan.size': 60 } });
    expect(solved.sketches.plan.status).toBe('conflict');
    expect(solved.explanations.plan).toEqual([
      'size (60) contradicts Top (40). Remove one, or make it a measurement.',
    ]);
    expect(solved.document.sketches[0]).toEqual(input.sketches[0]);
    expect(solved.warnings).toEqual([expect.stringMatching(/"plan" is left as it was/)]);
    expect(solved.document.sketches[1].geometry[0].end).toEqual(near(25, 0));
  });

  test('an unsupported sketch is kept, and a warning says why', async () => {
    const input = documentOf([{ ...bar(99), unsupported: ['It refers to a solid.'] }]);
    const solved = await solveDocument(input);
    expect(solved.sketches.plan.status).toBe('unsupported');
    expect(solved.document).toEqual(input);
    expect(solved.warnings).toEqual([
      expect.stringMatching(/^plan is unsupported: It refers to a solid/),
    ]);
  });

  test('an unknown reference is bad input', async () => {
    const document = documentOf([bar(1, [{ id: 'lost', type: 'vertical', on: ['nowhere'] }])]);
    expect(await refusal(() => solveDocument(document))).toMatch(/^sketch "plan".*lost.*nowhere/);
  });

  test('a large group names its dimensions first, and counts the rest', () => {
    const joins = Array.from({ length: 20 }, (_, n) => ({
      id: `j${n}`,
      type: 'coincident',
      on: [],
    }));
    const constraints = [...joins, top];
    const [sentence] = describeConflicts({ constraints }, [constraints.map(({ id }) => id)]);
    expect(sentence).toMatch(/^Top \(40\), j0 \(coincident\), .* and 14 more cannot all hold\./);
  });
});

test.each(['__proto__', 'constructor'])('%s is a name like any other', async (name) => {
  const text = JSON.stringify(documentOf([bar('NAME', [], 'NAME')], { NAME: 1 }));
  const input = parseDocument(text.replaceAll('NAME', name).replaceAll('bar', name));
  const { document, sketches } = await solveDocument(input, { set: { [name]: 8 } });
  expect(Object.keys(sketches)).toEqual([name]);
  const saved = parseDocument(stringifyDocument(document));
  expect(Object.entries(saved.parameters)).toEqual([[name, 8]]);
  expect(saved.sketches[0].geometry[0].end).toEqual(near(8, 0));
});
