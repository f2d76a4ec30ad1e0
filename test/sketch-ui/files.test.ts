import { expect, test } from 'vitest';
import { distance } from '../../bench/residuals.js';
import { documentText, openApp } from './driver.js';
import { arm, everyCurve } from './sketches.js';

test('saving keeps expressions, and the new pose', async () => {
  const constraints = arm.constraints.map((constraint) =>
    constraint.id === 'reach' ? { ...constraint, value: 'span / 2' } : constraint,
  );
  const app = await openApp(documentText([{ ...arm, constraints }], { span: '10 cm' }));
  app.drag([30, 40], [70, 0]);

  const file = app.files.saved();
  const { parameters, sketches } = JSON.parse(await file.text());
  expect(file.name).toBe('test.json');
  expect(parameters).toEqual({ span: '10 cm' });
  expect(sketches[0].constraints[1].value).toBe('span / 2');
  expect(distance(sketches[0].geometry[0].end, [50, 0])).toBeLessThan(1e-3);
});

test('changing sketches keeps what was done to each', async () => {
  const app = await openApp(documentText([arm, everyCurve]));
  app.drag([30, 40], [70, 0]);
  app.editor.showSketch('everyCurve');
  expect(app.stored().id).toBe('everyCurve');
  app.editor.showSketch('arm');
  expect(distance(app.position('arm.end'), [50, 0])).toBeLessThan(1e-3);
});

const dangling = { ...arm, constraints: [{ id: 'lost', type: 'horizontal', on: ['nowhere'] }] };

test.each([
  ['empty', '', /empty/],
  ['cut off', documentText([arm]).slice(0, 90), /line 1/],
  ['with an unknown reference', documentText([dangling]), /nowhere/],
])('a file that is %s gives a message, and leaves the work alone', async (_, text, reason) => {
  const app = await openApp(documentText([arm]));
  app.drag([30, 40], [70, 0]);
  const { document, state } = app.editor;

  await app.files.open(new File([text], 'bad.json'));
  const { notice, ...rest } = app.editor.state;
  expect(notice).toMatchObject({ kind: 'error', title: 'bad.json could not be opened' });
  expect(notice.lines[0]).toMatch(reason);
  expect(rest).toEqual(state);
  expect(app.editor.document).toEqual(document);
});

test('of two files, the one asked for last stays open, however slow the other is', async () => {
  const app = await openApp(documentText([arm]));
  await Promise.all([
    app.files.open(new File([documentText([arm])], 'slow.json')),
    app.files.openText('quick.json', documentText([everyCurve])),
  ]);
  expect(app.editor.state.file.name).toBe('quick.json');
});

test('an unsupported sketch is shown with its reason, and is saved as it came', async () => {
  const sketch = { ...arm, unsupported: ['it refers to a solid'] };
  const app = await openApp(documentText([sketch]));
  expect(app.status()).toMatchObject({ text: 'View only', detail: 'it refers to a solid' });
  expect(app.shape('arm').condition).toBe('unsolved');
  app.drag([30, 40], [70, 0]);
  expect(app.stored()).toEqual(sketch);
});

test('a document without sketches opens with one to draw on, and keeps the rest', async () => {
  const app = await openApp(documentText([], { width: 40 }));
  expect(app.stored()).toMatchObject({ plane: 'XY', geometry: [] });
  expect(app.editor.document.parameters).toEqual({ width: 40 });
});

test.each([
  ['Plate v1.2', 'Plate v1.2.json'],
  ['part.FCStd', 'part.json'],
])('a document renamed to %s is saved as %s', async (name, saved) => {
  const { files } = await openApp();
  files.rename(name);
  expect(files.saved().name).toBe(saved);
});
