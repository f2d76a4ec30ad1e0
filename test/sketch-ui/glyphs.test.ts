import { expect, test } from 'vitest';
import { Annotations } from '../../sketch-ui/annotations/annotations.js';
import { isShown } from '../../sketch-ui/constraints/glyphs.js';
import { layOutHints } from '../../sketch-ui/constraints/hints.js';
import { Camera } from '../../sketch-ui/editor/camera.js';
import { contains, overlap } from '../../kernel/plane/plane.js';
import { clip } from '../../sketch-ui/geometry/polylines.js';
import { onSide, rectangle } from './constrained.js';
import { exampleText, openApp, sketchText } from './driver.js';

const layout = ({ editor }) => editor.feature(Annotations).layout;
const shown = (app) => layout(app).glyphs.filter((glyph) => isShown(glyph, app.editor.state));
const placeOf = (app, id) => {
  const { minX, minY, maxX, maxY } = layout(app).glyphs.find((glyph) => glyph.id === id).box;
  return app.editor.state.camera.toSketch([(minX + maxX) / 2, (minY + maxY) / 2]);
};

test('the glyphs of a rectangle stand outside the middles of its sides', async () => {
  const app = await openApp(sketchText(rectangle()));
  expect(shown(app)).toHaveLength(4);
  const [[x, below], [right, y]] = [placeOf(app, 'horizontal1'), placeOf(app, 'vertical2')];
  expect([Math.round(x), Math.round(y)]).toEqual([40, 30]);
  expect(below).toBeLessThan(10);
  expect(right).toBeGreaterThan(70);
  app.run('showGlyphs');
  expect(shown(app)).toEqual([]);
});

test.each([1, 0.5, 0.2])('at zoom %f no glyph covers another, a label or a curve', async (zoom) => {
  const app = await openApp(exampleText('bracket'));
  app.editor.zoom(zoom);
  const { camera, sketch } = app.editor.state;
  const { glyphs, dimensions } = layout(app);
  const lines = sketch.scene.shapes
    .filter(({ kind }) => kind === 'curve')
    .map((curve) => curve.polyline(0.01, camera.visible()).map((at) => camera.toScreen(at)));
  expect(glyphs.length).toBeGreaterThan(zoom === 1 ? 8 : 0);
  for (const glyph of glyphs) {
    const others = [...glyphs, ...dimensions].filter((other) => other !== glyph);
    expect(others.filter(({ box }) => overlap(box, glyph.box))).toEqual([]);
    expect(lines.flatMap((line) => clip(line, glyph.box))).toEqual([]);
  }
});

test('a glyph is hovered over, selected and deleted, and a hover keeps the layout', async () => {
  const app = await openApp(sketchText(rectangle()));
  const before = layout(app);
  app.move(placeOf(app, 'vertical2'));
  expect(app.editor.state.hoverConstraint).toBe('vertical2');
  expect(layout(app)).toBe(before);
  app.click(placeOf(app, 'vertical2'));
  app.run('delete');
  expect(app.stored().constraints.map(({ id }) => id)).not.toContain('vertical2');
});

test('a join shows, and can be picked, only by way of its point', async () => {
  const app = await openApp(sketchText(rectangle()));
  const place = placeOf(app, 'coincident1');
  app.move(place);
  expect(app.editor.state.hoverConstraint).toBeUndefined();
  app.move([70, 10]);
  expect(shown(app).map(({ id }) => id)).toContain('coincident1');
  for (let step = 1; step <= 20; step++) {
    app.move([70 + ((place[0] - 70) * step) / 20, 10 + ((place[1] - 10) * step) / 20]);
  }
  app.click(place);
  expect(app.editor.state.selectedConstraints).toEqual(['coincident1']);
});

test('a conflict is marked even where other glyphs have no room', async () => {
  const app = await openApp(sketchText(rectangle(onSide('vertical', 1))));
  app.editor.zoom(0.03);
  expect(shown(app).map(({ id, fault }) => [id, fault])).toEqual(
    expect.arrayContaining([['vertical1', 'conflict']]),
  );
  expect(shown(app).every(({ fault }) => fault)).toBe(true);
});

test('hints keep clear of their place, and of the line that is being drawn', () => {
  const camera = new Camera();
  const figures = [{ type: 'segment', start: [50, 50], end: [0, 0] }];
  const hints = layOutHints(
    { figures, hints: [{ at: [0, 0], types: ['coincident', 'parallel'] }] },
    camera,
  );
  const line = [
    [0, 0],
    [50, 50],
  ].map((at) => camera.toScreen(at));
  expect(hints.map(({ type }) => type)).toEqual(['coincident', 'parallel']);
  expect(overlap(hints[0].box, hints[1].box)).toBe(false);
  for (const { box } of hints) {
    expect(contains(box, line[0])).toBe(false);
    expect(clip(line, box)).toEqual([]);
  }
});
