import { describe, expect, test } from 'vitest';
import { loadParserFor } from '../../document/expressions/program.js';
import { parseDocument, stringifyDocument } from '../../document/index.js';
import * as edits from '../../sketch-ui/parameters/edits.js';
import { matching, parameterRows } from '../../sketch-ui/parameters/rows.js';
import { ParameterScrub } from '../../sketch-ui/parameters/scrub.js';
import { documentText, openApp } from './driver.js';

await loadParserFor(['1 + 1']);

/** Two circles about the origin, whose radii are the dimensions `inner` and `outer`. */
const rings = (inner, outer, id = 'rings') => ({
  id,
  geometry: [
    { id: 'small', type: 'circle', center: 'origin', radius: 10 },
    { id: 'large', type: 'circle', center: 'origin', radius: 30 },
  ],
  constraints: [
    { id: 'inner', label: 'Inner', type: 'radius', on: ['small'], value: inner },
    { id: 'outer', label: 'Outer', type: 'radius', on: ['large'], value: outer },
  ],
});

async function open(parameters, inner = 10, outer = 30, ...others) {
  const app = await openApp(documentText([rings(inner, outer), ...others], parameters));
  const { editor } = app;
  const rows = () => parameterRows(editor.state.file.evaluation, editor.unit);
  const row = (name) => rows().find((each) => each.name === name);
  return {
    ...app,
    rows,
    row,
    add: (name, text, kind = 'number') => edits.addParameter(editor, name, text, kind),
    set: (name, text) => edits.setParameter(editor, row(name), text),
    rename: (name, text) => edits.renameParameter(editor, name, text),
    remove: (name) => edits.deleteParameter(editor, name),
    showIn: (displayUnit) => editor.change('Unit', { ...editor.document, displayUnit }),
    values: () => app.stored().constraints.map(({ value }) => value),
    radius: (id) => editor.state.sketch.scene.item(id).radius,
  };
}

test('adding, changing, renaming and deleting are one undo step each', async () => {
  const app = await open({ r: 10 }, 'r');
  const steps = [
    [() => app.add('gap', '2,5'), { r: 10, gap: 2.5 }],
    [() => app.set('r', '= gap * 6'), { r: 'gap * 6', gap: 2.5 }],
    [() => app.rename('r', 'Größe'), { Größe: 'gap * 6', gap: 2.5 }],
    [() => app.add('spare', '1'), { Größe: 'gap * 6', gap: 2.5, spare: 1 }],
    [() => app.remove('spare'), { Größe: 'gap * 6', gap: 2.5 }],
  ];
  const documents = steps.map(([step, expected]) => {
    const before = app.editor.document;
    step();
    expect(Object.entries(app.editor.document.parameters)).toEqual(Object.entries(expected));
    return before;
  });
  expect(app.radius('small')).toBeCloseTo(15);
  for (const before of documents.toReversed()) {
    app.editor.undo();
    expect(app.editor.document).toBe(before);
  }
});

test.each([
  ['add', '2x', '1', /starts with a letter/],
  ['add', '', '1', /Type a name/],
  ['add', 'r', '1', /already a parameter called "r"/],
  ['add', 'x', '', /Type a number/],
  ['add', 'x', '1e999', /finite/],
  ['add', 'x', 'wal + 1', /^There is no .* "wal". Did you mean "wall"/],
  ['add', 'inner', '1', /"inner" already means something else in Outer/],
  ['set', 'r', 'wall', /cycle: r → wall → r/],
  ['set', 'r', '1 mm + 1 deg', /^Wrong units/],
  ['set', 'r', '30 deg', /^In Inner: Wrong units: an angle where a length/],
  ['set', 'r', '-1', /^In Inner: the value must be greater than 0/],
  ['rename', 'r', 'wall', /already a parameter/],
  ['rename', 'r', 'pi', /"pi" already means something else in wall/],
  ['rename', 'r', 'm', /"m" would be read as a unit in wall/],
  ['remove', 'r', undefined, /used by wall and Inner/],
])('%s %s "%s" is refused, and changes nothing', async (action, name, text, reason) => {
  const app = await open({ r: 10, wall: '2 r / pi' }, 'r', 'inner + wall');
  const { document } = app.editor;
  expect(() => app[action](name, text)).toThrow(reason);
  expect(app.editor.document).toBe(document);
  expect(app.editor.history.undoLabel).toBeUndefined();
});

test('renaming passes over units, functions, longer names, exponents and dimensions', async () => {
  const other = rings('m', 'rings.inner + m', 'other');
  const parameters = {
    m: 3,
    mm2: 1,
    min: 2,
    e1: 4,
    inner: 5,
    all: '2 m / (1 m) * m + mm2 + min(min, 1e1, e1) + inner + rings.inner / (1 mm)',
  };
  const app = await open(parameters, 10, 30, other);
  for (const name of ['m', 'min', 'e1', 'inner']) app.rename(name, `${name}_`);
  expect(app.editor.document.parameters.all).toBe(
    '2 m / (1 m) * m_ + mm2 + min(min_, 1e1, e1_) + inner_ + rings.inner / (1 mm)',
  );
  expect(app.editor.document.sketches[1].constraints[1].value).toBe('rings.inner + m_');
  expect(app.row('all').number).toBe(6 + 1 + 2 + 5 + 10);
});

test.each(['__proto__', 'constructor', '幅', 'ширина'])('%s is just a name', async (name) => {
  const app = await open({ r: 10 }, 'r');
  app.rename('r', name);
  app.set(name, '12');
  expect(app.radius('small')).toBeCloseTo(12);
  const { parameters } = parseDocument(stringifyDocument(app.editor.document));
  expect(Object.entries(parameters)).toEqual([[name, 12]]);
});

test('a name is found in either Unicode form', async () => {
  const app = await open({ 'Ho\u0308he': 10 }, 'Höhe');
  app.rename('Ho\u0308he', 'h');
  expect(app.values()).toEqual(['h', 30]);
});

describe('while inches are shown', () => {
  const parameters = { r: 25.4, n: 6, tilt: '0.5 turn', wall: '5.08 mm', area: 'wall ^ 2' };

  test('a row shows the unit in which a bare number will be read', async () => {
    const app = await open(parameters, 'r', 'r + wall');
    app.showIn('in');
    expect(app.rows().map(({ text, kind, result }) => [text, kind, result])).toEqual([
      ['1', 'length', undefined],
      ['6', 'number', undefined],
      ['180', 'angle', undefined],
      ['0.2', 'length', undefined],
      ['wall ^ 2', 'number', '0.04 in²'],
    ]);
    for (const name of ['r', 'n', 'tilt', 'wall']) app.set(name, '2');
    const expected = { r: 50.8, n: 2, tilt: '2 deg', wall: '2 in' };
    expect(app.editor.document.parameters).toMatchObject(expected);
    app.set('r', '1/4');
    expect(app.radius('small')).toBeCloseTo(6.35);
  });

  test('a new parameter has the unit that is chosen, unless it brings its own', async () => {
    const app = await open();
    app.showIn('in');
    app.add('a', '2', 'length');
    app.add('b', '2', 'number');
    app.add('c', '2 mm', 'length');
    app.add('d', '360 / 8', 'angle');
    expect(app.rows().map(({ number }) => number)).toEqual([50.8, 2, 2, 45]);
  });
});

test('the filter looks in names and expressions', async () => {
  const app = await open({ Wall: 2, bore: 'wall_ * 2', wall_: 1, depth: 3 });
  expect(matching(app.rows(), 'WALL').map(({ name }) => name)).toEqual(['Wall', 'bore', 'wall_']);
});

test('a scrub is seen live, holds where the sketch cannot follow, and is one step', async () => {
  const app = await open({ r: 10 }, 'r', 'r * 3');
  const { document } = app.editor;
  const scrub = new ParameterScrub(app.editor, app.row('r'));
  // A step is 0.1, for 4 pixels.
  for (const pixels of [40, 80, -1000]) scrub.move(pixels);
  expect(scrub.text).toBe('12');
  expect(app.radius('large')).toBeCloseTo(36);
  expect(app.editor.document).toBe(document);

  scrub.finish();
  expect(app.editor.document.parameters).toEqual({ r: 12 });
  expect(app.values()).toEqual(['r', 'r * 3']);
  app.editor.undo();
  expect(app.editor.document).toBe(document);
});

describe('removing a dimension that expressions name', () => {
  test('puts its value into them, and says so', async () => {
    const other = rings('rings.Inner', 'inner * 2', 'other');
    const app = await open({ k: 2, p: 'rings.inner' }, '4 + 6', '60 / k inner * 5 mm^2', other);
    const { document } = app.editor;
    app.editor.select(['small']);
    app.run('delete');
    expect(app.values()).toEqual(['60 / (k) (10 mm) * 5 mm^2']);
    expect(app.radius('large')).toBeCloseTo(15);
    expect(app.editor.document.parameters.p).toBe('10 mm');
    const values = app.editor.document.sketches[1].constraints.map(({ value }) => value);
    expect(values).toEqual([10, 'inner * 2']);
    expect(app.editor.state.toast.text).toBe(
      'Inner is gone, so its value was put into p, Outer of rings and Inner of other.',
    );
    app.editor.undo();
    expect(app.editor.document).toBe(document);
  });

  test('leaves a parameter of the same name alone', async () => {
    const app = await open({ inner: 10 }, 'inner', 'inner * 3');
    app.editor.select([], ['inner']);
    app.run('delete');
    expect(app.values()).toEqual(['inner * 3']);
    expect(app.editor.state.toast).toBeUndefined();
  });
});
