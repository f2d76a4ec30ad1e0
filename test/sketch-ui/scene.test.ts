import { expect, test } from 'vitest';
import { documentText, openApp } from './driver.js';
import { arm, everyCurve, onEveryCurve } from './sketches.js';

test('free and defined are told apart, point by point', async () => {
  const app = await openApp(documentText([arm]));
  const conditions = ['arm', 'arm.end', 'arm.start', 'base'].map((ref) => app.shape(ref).condition);
  expect(conditions).toEqual(['free', 'free', 'defined', 'defined']);
  expect(app.status().text).toBe('3 degrees of freedom');
});

test('a sketch with nothing free is fully defined', async () => {
  const base = { id: 'base', geometry: [arm.geometry[1]], constraints: [arm.constraints[2]] };
  expect((await openApp(documentText([base]))).status().text).toBe('Fully defined');
});

test('an empty sketch has a usable view', async () => {
  const { editor } = await openApp(documentText([{ id: 'new', geometry: [], constraints: [] }]));
  expect(editor.state.camera.toScreen([0, 0])).toEqual([400, 300]);
  expect(editor.pick([400, 300]).shape.ref).toBe('origin');
  expect(editor.pick([500, 302]).shape.ref).toBe('xAxis');
});

test.each(Object.entries(onEveryCurve))(
  'the %s is where it should be at any zoom',
  async (id, at) => {
    const { editor } = await openApp(documentText([everyCurve]));
    const screen = editor.state.camera.toScreen(at);
    for (let step = 0; step < 3; step++) {
      expect(editor.pick(screen)?.shape.ref).toBe(id);
      editor.zoom(100, screen);
    }
  },
);
