import { beforeEach, expect, test } from 'vitest';
import { constraintsOf, expectSound, hintsOf, itemsOf, near, valuesOf } from './drawing.js';
import { documentText, openApp, sketchText } from './driver.js';
import { conflicting } from './sketches.js';

let app;
beforeEach(async () => {
  app = await openApp();
  app.run('line');
});

test('a chain joins its segments, and each is one undo step', () => {
  app.clicks([10, 10], [40, 20], [50, 45]);
  expect(itemsOf(app, 'segment')).toMatchObject([
    { start: [10, 10], end: [40, 20] },
    { start: [40, 20], end: [50, 45] },
  ]);
  expect(constraintsOf(app)).toEqual(['coincident segment2.start segment1.end']);
  app.run('undo');
  expect(itemsOf(app, 'segment')).toHaveLength(1);
  expect(app.editor.state.preview).toBeUndefined();
});

test.each([
  ['closing', () => app.click([10.4, 10.3]), 3],
  ['a double click', () => app.doubleClick([20, 50]), 3],
  ['closing with a double click', () => app.doubleClick([10, 10]), 3],
  ['Enter', () => app.toolbox.confirm(), 2],
])('%s ends the chain, and the tool stays', (_, end, count) => {
  app.clicks([10, 10], [40, 20], [50, 45]);
  end();
  app.click([-30, -30]);
  expect(itemsOf(app, 'segment')).toHaveLength(count);
  app.click([-50, -20]);
  expect(itemsOf(app, 'segment').at(-1)).toMatchObject({ start: [-30, -30], end: [-50, -20] });
});

test('Escape keeps what is drawn, and drops the rest', () => {
  app.clicks([10, 10], [40, 20]);
  app.move([50, 45]);
  app.toolbox.escape();
  expect(itemsOf(app, 'segment')).toHaveLength(1);
  expect([app.editor.state.preview, app.entry.request]).toEqual([undefined, undefined]);
});

test('a drag draws one line, and a drag from its end another', () => {
  app.drag([10, 10], [20, 12], [40, 20]);
  app.drag([40, 20], [50, 45]);
  expect(itemsOf(app, 'segment')).toHaveLength(2);
  expectSound(app, 6);
});

test('taps draw without any move', () => {
  for (const at of [
    [10, 10],
    [40, 10.5],
  ]) {
    app.down(at);
    app.up(at);
  }
  expect(itemsOf(app, 'segment')).toMatchObject([{ start: [10, 10], end: [40, 10] }]);
});

test('a second click on the last point adds nothing', () => {
  app.clicks([10, 10], [10, 10], [40, 20], [40.2, 20]);
  expect(itemsOf(app, 'segment')).toHaveLength(1);
});

test('a rough rectangle from the origin comes out true, with its two sizes free', () => {
  app.clicks([0.5, 0.4], [40, 0.8], [40.7, 30], [0.6, 30.5], [0.3, -0.4]);
  expect(itemsOf(app, 'segment').map(({ end }) => end)).toEqual(
    [
      [40, 0],
      [40, 30],
      [0, 30],
      [0, 0],
    ].map(near),
  );
  expectSound(app, 2);
});

test('a typed length locks the preview, and drives the line', async () => {
  app.click([10, 10]);
  app.move([16, 18]);
  await app.entry.type('Length', '50');
  expect(app.editor.state.preview.figures).toMatchObject([{ end: near([40, 50]) }]);
  app.move([25, 10.5]);
  expect(hintsOf(app)).toEqual(['horizontal']);
  await app.entry.submit();
  expect(itemsOf(app, 'segment')).toMatchObject([{ end: near([60, 10]) }]);
  expect(valuesOf(app)).toEqual([['length', 50]]);
  expectSound(app, 2);
  expect(app.entry.texts.size).toBe(0);
});

test('a length and an angle keep their expressions', async () => {
  app = await openApp(sketchText({ geometry: [], constraints: [] }, { side: '10 mm' }));
  app.run('line');
  app.click([0, 0]);
  await app.enter({ Length: '2 * side', Angle: '150' });
  expect(app.position('segment1.end')).toEqual(near([-10 * Math.sqrt(3), 10]));
  expect(valuesOf(app)).toEqual([
    ['length', '2 * side'],
    ['angle', 150],
  ]);
  expectSound(app, 0);
});

test('a chain of typed sizes closes, and leaves out the sizes that it implies', async () => {
  app.click([0, 0]);
  for (const [Length, Angle] of [
    ['40', '0'],
    ['30', '90'],
    ['40', '180'],
    ['30', '270'],
  ]) {
    await app.enter({ Length, Angle });
  }
  expect(constraintsOf(app)).toContain('coincident segment4.end origin');
  expect(valuesOf(app).map(([, value]) => value)).toEqual([40, 30, 40]);
  expectSound(app, 0);
});

test.each(['0', '-5', 'nonsense', '3 deg'])('the length "%s" is refused in place', async (text) => {
  app.click([10, 10]);
  app.move([30, 20]);
  await app.enter(text);
  expect(app.entry.error.field).toBe('Length');
  app.click([30, 20]);
  expect(app.stored().geometry).toEqual([]);
});

test('a line keeps its join and its size on a part that is in conflict', async () => {
  app = await openApp(documentText([conflicting]));
  const { conflicts } = app.report();
  const end = `${conflicting.geometry[0].id}.end`;
  app.run('line');
  app.click(app.position(end));
  await app.enter({ Length: '7', Angle: '90' });
  expect(constraintsOf(app).slice(-3)).toEqual([
    `coincident segment1.start ${end}`,
    'length segment1',
    'vertical segment1',
  ]);
  expect(app.report().conflicts).toEqual(conflicts);
});

test('going back to the last point gives a tangent arc, and then lines again', () => {
  app.clicks([10, 10], [40, 10]);
  app.move([55, 15]);
  app.move([40.3, 10]);
  app.click([40.2, 30]);
  expect(itemsOf(app, 'arc')).toMatchObject([
    { center: near([40, 20]), start: near([40, 10]), end: near([40, 30]) },
  ]);
  app.click([20, 30.5]);
  expect(constraintsOf(app)).toEqual(
    expect.arrayContaining(['tangent segment1 arc1', 'tangent segment2 arc1']),
  );
  expectSound(app, 5);
});

test('going back twice is a line again', () => {
  app.clicks([10, 10], [40, 10]);
  for (const x of [55, 40, 55, 40]) app.move([x, 10]);
  app.click([50, 30]);
  expect(app.stored().geometry.map(({ type }) => type)).toEqual(['segment', 'segment']);
});

test('passing the end of a typed line does not start an arc', async () => {
  app.click([10, 10]);
  app.move([20, 10]);
  await app.enter('30');
  app.move([40, 10]);
  app.click([50, 30]);
  expect(itemsOf(app, 'arc')).toEqual([]);
});

test('a drag from the last point is an arc, and one that closes smoothly is tangent there', () => {
  app.clicks([10, 30], [40, 30]);
  app.drag([40, 30], [50, 25], [40, 10]);
  app.click([10.3, 10.3]);
  app.drag([10, 10], [2, 20], [10, 30]);
  expect(itemsOf(app, 'arc').map(({ center }) => center)).toEqual([near([40, 20]), near([10, 20])]);
  expect(constraintsOf(app).filter((text) => text.startsWith('tangent'))).toHaveLength(3);
  // A level slot: its place, its length and its width.
  expectSound(app, 4);
});
