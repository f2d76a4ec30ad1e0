import { expect, test } from 'vitest';
import { documentText, openApp } from './driver.js';
import { arm } from './sketches.js';

/** The arm, shown twice as long as it is. */
async function posedArm() {
  const app = await openApp(documentText([arm]));
  const { solver } = app.editor.state.sketch;
  solver.setValue('reach', 100);
  solver.solve();
  app.editor.pose();
  return app;
}

test.each([
  [
    'an edit',
    (app) => app.editor.edit('Point', (draft) => draft.add({ type: 'point', at: [1, 1] })),
  ],
  ['a change', (app) => app.editor.change('Unit', { ...app.editor.document, displayUnit: 'in' })],
  ['a drag', (app) => app.drag([60, 80], [70, 70], [80, 60])],
  ['Escape', (app) => app.toolbox.escape()],
])('%s ends a pose, and keeps nothing of it', async (_, disturb) => {
  const app = await posedArm();
  disturb(app);
  expect(app.position('arm.end')).toEqual([30, 40]);
  expect(app.stored().constraints.find(({ id }) => id === 'reach').value).toBe(50);
});

test('a click selects what a pose shows', async () => {
  const app = await posedArm();
  app.click([60, 80]);
  expect(app.editor.state.selection).toEqual(['arm.end']);
  expect(app.position('arm.end')[0]).toBeCloseTo(60);
});
