import { beforeEach, expect, test } from 'vitest';
import { distance } from '../../bench/residuals.js';
import { documentText, openApp } from './driver.js';
import { arm, conflicting } from './sketches.js';

let app;
beforeEach(async () => {
  app = await openApp(documentText([arm]));
});

const expectNear = (actual, expected) => expect(distance(actual, expected)).toBeLessThan(1e-3);

test('hovering finds a point before its curve, and offers to grab only what is free', () => {
  app.move([29.5, 39.4]);
  expect(app.editor.state).toMatchObject({ hover: 'arm.end', cursor: 'grab' });
  app.move([15, 20]);
  expect(app.editor.state).toMatchObject({ hover: 'arm', cursor: 'grab' });
  app.move([0, -60]);
  expect(app.editor.state).toMatchObject({ hover: 'base', cursor: 'default' });
  app.move([30, -20]);
  expect(app.editor.state.hover).toBeUndefined();
});

test('moving over empty space changes nothing, so nothing is drawn', () => {
  let changes = 0;
  app.editor.subscribe(() => changes++);
  app.move([30, -20]);
  app.move([35, -25]);
  expect(changes).toBe(0);
});

test('a dragged point follows as near as its constraints allow, before the release', () => {
  app.down([30, 40]);
  app.move([80, 60]);
  expectNear(app.shape('arm.end').at, [40, 30]);
  app.move([70, 0]);
  app.up([70, 0]);
  expectNear(app.position('arm.end'), [50, 0]);
  app.move([25, 0]);
  expect(app.editor.state.hover).toBe('arm');
});

test('a point grabbed off its centre does not jump to the pointer', () => {
  app.drag([-39.5, 30.5], [-29.5, 10.5]);
  expectNear(app.position('disc.center'), [-30, 10]);
});

test('a dragged curve stays under the pointer', () => {
  app.drag([15, 20], [20, 15], [25, 0]);
  expectNear(app.position('arm.end'), [50, 0]);
});

test('Escape rolls a drag back, and the rest of that gesture does nothing', () => {
  const before = app.editor.document;
  app.down([30, 40]);
  app.move([70, 0]);
  app.toolbox.escape();
  app.move([60, -20]);
  app.up([60, -20]);
  expect(app.editor.document).toEqual(before);
  expectNear(app.shape('arm.end').at, [30, 40]);
});

test('a shaky click moves nothing', () => {
  app.drag([30, 40], [30.2, 39.8]);
  expect(app.position('arm.end')).toEqual([30, 40]);
  expect(app.editor.state.selection).toEqual(['arm.end']);
});

test('defined geometry and the view both stay put when it is dragged', () => {
  const { camera } = app.editor.state;
  app.drag([0, -60], [0, -30]);
  expect(app.position('base.start')).toEqual([-60, -60]);
  expect(app.editor.state.camera).toBe(camera);
});

test('Shift adds to the selection and takes from it; empty space and Escape clear it', () => {
  app.click([15, 20]);
  app.click([0, -60], { shift: true });
  expect(app.editor.state.selection).toEqual(['arm', 'base']);
  app.click([15, 20], { shift: true });
  expect(app.editor.state.selection).toEqual(['base']);
  app.click([30, -20]);
  expect(app.editor.state.selection).toEqual([]);
  app.click([15, 20]);
  app.toolbox.escape();
  expect(app.editor.state.selection).toEqual([]);
});

test('a selection is dragged as one', async () => {
  const geometry = [
    { id: 'a', type: 'point', at: [0, 0] },
    { id: 'b', type: 'point', at: [50, 20] },
  ];
  app = await openApp(documentText([{ id: 'pair', geometry, constraints: [] }]));
  app.click([0, 0]);
  app.click([50, 20], { shift: true });
  app.drag([50, 20], [40, 25]);
  expectNear(app.position('a'), [-10, 5]);
  expectNear(app.position('b'), [40, 25]);
});

test('a box drawn to the right takes what is inside it, and to the left all that it touches', () => {
  app.drag([-5, 50], [20, 10]);
  expect(app.editor.state.selection).toEqual([]);
  app.drag([20, 10], [-5, 50]);
  expect(app.editor.state.selection).toEqual(['arm']);
  app.drag([-70, 55], [-15, 5]);
  expect(app.editor.state.selection).toEqual(['disc']);
  expect(app.editor.state.preview).toBeUndefined();
});

test('a box wholly inside a circle does not cross it', () => {
  app.drag([-36, 34], [-44, 26]);
  expect(app.editor.state.selection).toEqual([]);
});

test('a drag is one undo step', () => {
  app.drag([30, 40], [40, 30], [70, 0]);
  app.run('undo');
  expect(app.position('arm.end')).toEqual([30, 40]);
  expect(app.isEnabled('undo')).toBe(false);
  app.run('redo');
  expectNear(app.position('arm.end'), [50, 0]);
});

test('deleting an item takes its constraints along, and undo brings both back', () => {
  const before = app.stored();
  app.click([15, 20]);
  app.run('delete');
  expect(app.stored().geometry.map(({ id }) => id)).toEqual(['base', 'disc']);
  expect(app.stored().constraints.map(({ on }) => on)).toEqual([['base'], ['disc']]);
  app.run('undo');
  expect(app.stored()).toEqual(before);
});

test.each([
  ['empty space with the right button', [30, -20], 2],
  ['free geometry with the middle button', [30, 40], 1],
])('dragging %s pans', (_, at, button) => {
  const [x, y] = app.editor.state.camera.toScreen(at);
  app.toolbox.down({ screen: [x, y] }, button);
  app.toolbox.move({ screen: [x + 40, y - 25] });
  app.toolbox.up({ screen: [x + 40, y - 25] });
  expectNear(app.editor.state.camera.toScreen(at), [x + 40, y - 25]);
  expect(app.position('arm.end')).toEqual([30, 40]);
});

test('a drag ends when another file opens under it', async () => {
  app.down([30, 40]);
  app.move([70, 0]);
  await app.files.openText('other.json', documentText([arm]));
  app.move([60, -20]);
  app.up([60, -20]);
  expect(app.position('arm.end')).toEqual([30, 40]);
});

test('a conflict is named and marked, and its sketch stays as drawn', async () => {
  app = await openApp(documentText([conflicting]));
  expect(app.status().text).toBe('Conflict');
  expect(app.status().detail).toMatch(/reach.*longer|longer.*reach/);
  expect(app.shape('arm').condition).toBe('conflict');
  expect(app.shape('disc').condition).toBe('unsolved');
  app.drag([30, 40], [70, 0]);
  expect(app.stored()).toEqual(conflicting);
});
