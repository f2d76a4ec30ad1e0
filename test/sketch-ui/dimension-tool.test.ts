import { describe, expect, test } from 'vitest';
import {
  arc,
  circle,
  point,
  rectangle,
  rule,
  segment,
  spline,
} from '../solver2d/support/shapes.js';
import { about, gap, openModel, openSketch } from './dimensioning.js';

const slope = segment('slope', [10, 10], [50, 40]);
const degrees = (radians) => (radians * 180) / Math.PI;

/** Clicks with a tool, and gives the dimension that comes of it. */
async function dimensioned(geometry, clicks, tool = 'dimension') {
  const app = await openModel(geometry);
  app.editor.zoom(0.6);
  app.run(tool);
  app.clicks(...clicks);
  expect(app.editor.state.toast).toBeUndefined();
  return app.newest();
}

describe('what is picked and where the label goes decide the kind', () => {
  const [a, b] = [point('a', [40, 10]), point('b', [10, 50])];
  const base = segment('base', [5, 5], [60, 5]);
  const hole = circle('hole', [30, 30], 10);
  const bow = arc('bow', [10, 10], [40, 10], [10, 40]);
  const oval = {
    id: 'oval',
    type: 'ellipse',
    center: [30, 30],
    majorRadius: 20,
    minorRadius: 8,
    angle: 90,
  };
  const onBow = [10 + 30 * Math.SQRT1_2, 10 + 30 * Math.SQRT1_2];

  // prettier-ignore
  test.each([
    ['a line, square to it', [slope], [[30, 25], [24, 33]], 'length', 50],
    ['a line, from above', [slope], [[30, 25], [32, 50]], 'distanceX', 40],
    ['a line, from beside', [slope], [[30, 25], [60, 27]], 'distanceY', 30],
    ['a level line, from beyond its end', [base], [[30, 5], [70, 9]], 'length', 55],
    ['two points', [a, b], [a.at, b.at, [33, 36]], 'distance', 50],
    ['two points, right to left', [a, b], [a.at, b.at, [24, 60]], 'distanceX', 30],
    ['a point and a line', [b, base], [b.at, [30, 5], [20, 30]], 'distance', 45],
    ['a point and the origin', [a, b], [a.at, [0, 0], [55, 5]], 'distanceY', 10],
    ['a point and an axis', [a, b], [a.at, [0, 30], [20, 20]], 'distance', 40],
    ['parallel lines', [base, segment('top', [50, 25], [8, 25])], [[30, 5], [30, 25], [20, 15]], 'distance', 20],
    ['a line and an axis', [slope], [[30, 25], [40, 0], [40, 12]], 'angle', degrees(Math.atan(0.75))],
    ['a circle', [hole], [[40, 30], [45, 42]], 'diameter', 20],
    ['an arc', [bow], [onBow, [45, 45]], 'radius', 30],
    ['an arc and its end', [bow], [onBow, [40, 10], [45, 45]], 'length', 15 * Math.PI],
    ['two ends and their arc', [bow], [[40, 10], [10, 40], onBow, [45, 45]], 'length', 15 * Math.PI],
    ['an arc and its centre', [bow], [onBow, [10, 10], [45, 45]], 'sweep', 90],
    ['the near side of a circle', [hole, base], [[30, 20], [20, 5], [50, 15]], 'distance', 15],
    ['the far side of a circle', [hole, base], [[30, 40], [20, 5], [50, 15]], 'distance', 35],
    ['the near sides of two', [hole, circle('c', [60, 30], 5)], [[40, 30], [55, 30], [48, 50]], 'distance', 15],
    ['the far sides of two', [hole, circle('c', [60, 30], 5)], [[20, 30], [65, 30], [48, 50]], 'distance', 45],
    ['an ellipse, lengthwise', [oval], [[34.8, 46], [31, 58]], 'majorRadius', 20],
    ['an ellipse, crosswise', [oval], [[34.8, 46], [50, 32]], 'minorRadius', 8],
    ['three points, inside', [a, point('o', [10, 10]), b], [a.at, [10, 10], b.at, [25, 25]], 'angle', 90],
    ['three points, outside', [a, point('o', [10, 10]), b], [a.at, [10, 10], b.at, [4, 4]], 'angle', 270],
  ])('%s', async (_, geometry, clicks, type, value) => {
    expect(await dimensioned(geometry, clicks)).toMatchObject({ type, value: expect.closeTo(value, 6) });
  });

  const acute = degrees(Math.atan(0.75));
  test.each([
    [[45, 30], acute],
    [[26, 38], 180 - acute],
    [[15, 20], acute],
    [[34, 12], 180 - acute],
  ])('two lines, with the label at %j', async (label, value) => {
    const app = await openModel([slope, segment('level', [55, 25], [5, 25])]);
    app.run('dimension');
    app.clicks([42, 34], [12, 25], label);
    const { id, type, value: stored } = app.newest();
    expect([type, stored]).toEqual(['angle', expect.closeTo(value, 6)]);
    expect(gap(app.label(id), label)).toBeLessThan(0.7);
    const reach = gap(label, [30, 25]);
    for (const tip of app.tips(id)) expect(gap(tip, label)).toBeLessThan(1.5 * reach);
  });

  // prettier-ignore
  test.each([
    ['distanceAlong', [a, b, slope], [[42, 34], b.at, a.at, [5, 25]], 'distanceAlong', 0],
    ['pointAlong', [point('p', [16, 9]), base], [[40, 5], [16, 9], [25, 20]], 'pointAlong', 0.2],
    ['direction', [spline('w', [[10, 10], [20, 20], [40, 10]])], [[10, 10], [25, 12]], 'direction', 45],
    ['curveLength', [slope, base], [[30, 25], [30, 5], [15, 35]], 'length', 105],
    ['radius', [hole], [[40, 30], [45, 42]], 'radius', 10],
    ['diameter', [bow], [onBow, [45, 45]], 'diameter', 60],
    ['sweep', [bow], [onBow, [45, 45]], 'sweep', 90],
  ])('the tool %s', async (tool, geometry, clicks, type, value) => {
    expect(await dimensioned(geometry, clicks, tool)).toMatchObject({ type, value: expect.closeTo(value, 6) });
  });
});

describe('placing', () => {
  const plate = () => openSketch(rectangle(60, 40, rule('height: length right', 40)));
  async function placed() {
    const app = await plate();
    app.run('dimension');
    app.clicks([20, 40], [30, 46]);
    return app;
  }

  test('previews without editing, and opens a field', async () => {
    const app = await plate();
    app.run('dimension');
    app.click([20, 40]);
    app.move([30, 46]);
    expect(app.editor.state.preview.dimension).toMatchObject({ type: 'length', value: 60 });
    expect(app.editor.history.undoLabel).toBeUndefined();
    app.click([30, 46]);
    expect(app.entry.request).toMatchObject({
      isModal: true,
      fields: [{ name: 'Value', text: '60' }],
    });
    expect(app.label(app.newest().id)).toEqual(about([30, 46], 2));
  });

  test('and typing are one undo step', async () => {
    const app = await placed();
    await app.enter('3 in');
    expect(app.position('top.start')).toEqual(about([76.2, 40]));
    expect(app.status().text).toBe('Fully defined');
    app.run('undo');
    expect(app.position('top.start')).toEqual([60, 40]);
    expect([app.newest().id, app.editor.history.undoLabel]).toEqual(['height', undefined]);
  });

  test('is taken back by Escape, and the tool stays', async () => {
    const app = await placed();
    app.toolbox.escape();
    expect([app.newest().id, app.editor.history.undoLabel]).toEqual(['height', undefined]);
    expect(app.toolbox.kind.id).toBe('dimension');
  });

  test('can define a parameter in the same step', async () => {
    const app = await placed();
    await app.enter('width = 72,5');
    expect(app.editor.document.parameters).toEqual({ width: '72.5 mm' });
    expect(app.newest().value).toBe('width');
    expect(app.position('top.start')).toEqual(about([72.5, 40]));
    app.run('undo');
    expect(app.editor.document.parameters).toBeUndefined();
  });

  test('works on a selection, and by touch', async () => {
    const app = await plate();
    app.click([20, 40]);
    app.run('dimension');
    app.down([30, 44]);
    app.up([30, 46]);
    expect(app.newest()).toMatchObject({ type: 'length', on: ['top'] });
    expect(app.label(app.newest().id)).toEqual(about([30, 46], 2));
  });

  test('refuses a selection that has no one dimension', async () => {
    const app = await plate();
    app.editor.select(['top', 'left', 'right']);
    app.run('dimension');
    expect(app.editor.state.toast.text).toMatch(/^No one dimension fits/);
  });

  test('what is already decided gives a measurement, which can be made to drive', async () => {
    const app = await openSketch(rectangle(60, 40, rule('width: length bottom', 60)));
    app.run('dimension');
    app.clicks([20, 40], [30, 46]);
    const { text, action } = app.editor.state.toast;
    expect(text).toMatch(/^Added as a measurement\..*width/);
    expect(app.figure(app.newest().id).text).toBe('(60)');
    expect([app.entry.request, app.report().redundant]).toEqual([undefined, []]);
    action.run();
    expect(app.newest().value).toBe(60);
    expect(app.report().redundant).toHaveLength(1);
  });

  test('the first dimension scales the sketch, and the view follows it there and back', async () => {
    const sketch = rectangle(60, 40);
    sketch.geometry.push(circle('hole', [15, 20], 6));
    const app = await openSketch(sketch);
    const onScreen = () => app.editor.state.camera.toScreen(app.position('top.start'));
    const before = onScreen();
    app.run('dimension');
    app.clicks([20, 40], [30, 46]);
    await app.enter('600');
    expect(app.position('top.start')).toEqual(about([600, 400]));
    expect(app.shape('hole').item).toMatchObject({ center: about([150, 200]), radius: 60 });
    expect(app.label(app.newest().id)).toEqual(about([300, 460], 1));
    for (const [command, width] of [
      ['undo', 60],
      ['redo', 600],
    ]) {
      expect(onScreen()).toEqual(about(before));
      app.run(command);
      expect(app.position('top.start')[0]).toBeCloseTo(width);
    }
    expect(onScreen()).toEqual(about(before));
  });
});
