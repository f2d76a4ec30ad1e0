import { expect, test } from 'vitest';
import { validateDocument } from '../../document/index.js';
import { featureKinds } from '../../kernel/features/index.js';
import { renameConstraint } from '../../sketch-ui/constraints/rename.js';
import { deleteSketch, renameSketch } from '../../sketch-ui/editor/sketches.js';
import { deleteParameter, renameParameter } from '../../sketch-ui/parameters/edits.js';
import { parameterRows } from '../../sketch-ui/parameters/rows.js';
import { deleteFeature, moveFeature, newFeature } from '../../sketch-ui/parts/feature-edits.js';
import { CustomMaterial } from '../../sketch-ui/parts/materials.js';
import { outlineOf } from '../../sketch-ui/parts/outline.js';
import { deletePart } from '../../sketch-ui/parts/part-edits.js';
import { circle, documentOf, sketch } from '../kernel/support.js';
import { openApp } from './driver.js';

const size = { id: 'size', label: 'Across', type: 'diameter', on: ['rim'], value: 40 };
const sketches = [
  sketch('base', [circle('rim', [0, 0], 20)], { label: 'Base', constraints: [size] }),
  sketch('top', [circle('rim', [0, 0], 5)], {
    plane: 'pad.end',
    offset: { origin: [0, 0, 'lift'] },
  }),
  sketch('side', [circle('rim', [0, 0], 2)], { plane: 'XZ' }),
  sketch('spare', [circle('rim', [0, 0], 1)]),
];
const features = [
  { id: 'pad', type: 'extrude', sketch: 'base', distance: 'height' },
  { id: 'boss', type: 'extrude', sketch: 'top', distance: 'Base.Across / 8' },
  { id: 'pin', type: 'extrude', sketch: 'side', distance: 30 },
];

async function open() {
  const document = documentOf(sketches, features, { height: 10, lift: 0 });
  const { editor, run } = await openApp(JSON.stringify(document));
  const part = () => editor.document.parts[0];
  const feature = (id) => part().features.find((each) => each.id === id);
  return { editor, run, part, feature, order: () => part().features.map(({ id }) => id) };
}

test('a parameter knows the features and offsets that use it, and they follow its name', async () => {
  const { editor, feature } = await open();
  expect(parameterRows(editor.state.file.evaluation, 'mm')[0].kind).toBe('length');
  expect(() => deleteParameter(editor, 'height')).toThrow('It is used by pad.');
  expect(() => deleteParameter(editor, 'lift')).toThrow('It is used by top.');
  renameParameter(editor, 'height', 'tall');
  renameParameter(editor, 'lift', 'gap');
  expect(feature('pad').distance).toBe('tall');
  expect(editor.document.sketches[1].offset.origin).toEqual([0, 0, 'gap']);
});

test('a feature follows a renamed dimension or sketch, and keeps the value of a removed one', async () => {
  const { editor, feature } = await open();
  renameConstraint(editor, 'size', 'Bore');
  renameSketch(editor, 'Foot');
  expect(feature('boss').distance).toBe('Foot.Bore / 8');
  renameSketch(editor, 'Two words');
  expect(feature('boss').distance).toBe('base.Bore / 8');
  editor.edit('Delete', (draft) => draft.constraints.delete('size'));
  expect(feature('boss').distance).toBe('(40 mm) / 8');
});

test('a sketch is deleted only if no feature uses it', async () => {
  const { editor } = await open();
  expect(() => deleteSketch(editor, 'top')).toThrow('top is used by boss.');
  deleteSketch(editor, 'spare');
  expect(editor.document.sketches.map(({ id }) => id)).toEqual(['base', 'top', 'side']);
});

test('a feature moves in one step, but not past one that it depends on', async () => {
  const { editor, run, part, feature, order } = await open();
  const refusal = 'boss depends on pad, so it must stay after it.';
  expect(() => moveFeature(editor, part(), feature('boss'), 0)).toThrow(refusal);
  expect(() => moveFeature(editor, part(), feature('pad'), 2)).toThrow(refusal);
  moveFeature(editor, part(), feature('pin'), 0);
  expect(order()).toEqual(['pin', 'pad', 'boss']);
  run('undo');
  expect(order()).toEqual(['pad', 'boss', 'pin']);
});

test('deleting a feature keeps and names what depended on it', async () => {
  const { editor, part, feature, order } = await open();
  deleteFeature(editor, part(), feature('pad'));
  expect(order()).toEqual(['boss', 'pin']);
  expect(editor.state.toast.text).toBe('top and boss depended on pad.');
});

test('a new feature does not take an id that is still referred to', () => {
  const document = documentOf([sketch('top', [], { plane: 'extrude1.end' })], []);
  expect(newFeature(document, featureKinds.get('extrude')).id).toBe('extrude2');
});

test('a part goes with its own sketches, and leaves a valid document', async () => {
  const { editor, part } = await open();
  deletePart(editor, part());
  const saved = validateDocument(JSON.parse(JSON.stringify(editor.document)));
  expect([saved.parts, saved.sketches.map(({ id }) => id)]).toEqual([undefined, ['spare']]);
});

test('a custom material needs a positive density', async () => {
  const { editor, part } = await open();
  const task = new CustomMaterial(editor, part());
  task.type('density', '-3');
  task.accept();
  expect(part().material).toBeUndefined();
  task.type('density', '900,5');
  task.accept();
  expect(part().material).toEqual({ density: 900.5 });
});

test('a sketch is listed ahead of its feature, and an unused one at the rollback bar', () => {
  const rows = outlineOf(documentOf(sketches, features), 'part', 'pin');
  const names = rows.map((row) => (row[row.kind]?.id ?? '|') + (row.isRolledBack ? '*' : ''));
  expect(names.join(' ')).toBe('part base pad top boss spare | side* pin*');
});

test('a sketch that gives both a profile and its axis is listed once', () => {
  const ring = {
    id: 'ring',
    type: 'revolve',
    sketch: 'base',
    axis: { sketch: 'base', item: 'yAxis' },
  };
  const rows = outlineOf(documentOf([sketches[0]], [ring]), 'part');
  expect(rows.map(({ kind }) => kind)).toEqual(['part', 'sketch', 'feature', 'rollback']);
});
