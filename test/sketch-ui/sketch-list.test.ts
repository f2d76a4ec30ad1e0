import { expect, test } from 'vitest';
import { nameOf, renameSketch } from '../../sketch-ui/editor/sketches.js';
import { documentText, openApp } from './driver.js';
import { arm } from './sketches.js';

const names = ({ editor }) => editor.document.sketches.map(nameOf);

test('a sketch is added on its plane and shown, and undo goes back', async () => {
  const app = await openApp();
  app.run('addSketchXZ');
  expect(app.stored()).toMatchObject({ label: 'Sketch 2', plane: 'XZ', geometry: [] });
  app.run('undo');
  expect([names(app), app.stored().plane]).toEqual([['Sketch 1'], 'XY']);
});

test('a new sketch takes a name that is free', async () => {
  const app = await openApp(documentText([{ ...arm, id: 'sketch2', label: 'Sketch 3' }]));
  app.run('addSketchXY');
  expect(app.stored()).toMatchObject({ id: 'sketch4', label: 'Sketch 4' });
});

test('a duplicate follows its original, and is edited apart from it', async () => {
  const app = await openApp(documentText([arm, { ...arm, id: 'last' }]));
  app.run('duplicateSketch');
  app.drag([30, 40], [70, 0]);
  expect(app.position('arm.end')[0]).toBeCloseTo(50, 2);
  app.editor.showSketch('arm');
  expect(app.position('arm.end')[0]).toBeCloseTo(30);
  app.run('duplicateSketch');
  expect(names(app)).toEqual(['arm', 'arm copy 2', 'arm copy', 'last']);
});

test('renaming keeps the id, refuses a name in use, and is undone', async () => {
  const app = await openApp(documentText([arm, { ...arm, id: 'other' }]));
  renameSketch(app.editor, 'Crank');
  expect(app.stored()).toMatchObject({ id: 'arm', label: 'Crank' });
  expect(() => renameSketch(app.editor, 'other')).toThrow(/Another sketch is called other/);
  app.run('undo');
  expect(names(app)).toEqual(['arm', 'other']);
});

test('deleting the only sketch leaves an empty one, and undo brings it back', async () => {
  const app = await openApp(documentText([arm]));
  app.run('deleteSketch');
  expect(app.stored().geometry).toEqual([]);
  app.run('undo');
  expect(app.stored().id).toBe('arm');
});

test('a sketch that an expression uses is not deleted, and the message says where', async () => {
  const app = await openApp(documentText([arm], { twice: '2 * arm.reach' }));
  app.run('deleteSketch');
  expect(names(app)).toEqual(['arm']);
  expect(app.editor.state.toast.text).toMatch(/depends on this sketch.*twice/);
});

test('the display unit is stored in one undo step, and moves nothing', async () => {
  const app = await openApp(documentText([arm]));
  app.run('unit-in');
  app.run('unit-in');
  expect(JSON.parse(await app.files.saved().text()).displayUnit).toBe('in');
  expect(app.position('arm.end')[1]).toBeCloseTo(40);
  app.run('undo');
  expect(app.editor.unit).toBe('mm');
});
