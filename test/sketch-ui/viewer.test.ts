import { expect, test } from 'vitest';
import { distance, plus } from '../../kernel/plane/plane.js';
import { Backdrop } from '../../sketch-ui/viewer/backdrop.js';
import { contourOf, cutOutline } from '../../sketch-ui/viewer/geometry.js';
import { Gestures } from '../../sketch-ui/viewer/gestures.js';
import { Locator } from '../../sketch-ui/viewer/locator.js';
import { Orbit } from '../../sketch-ui/viewer/orbit.js';
import { Scenery } from '../../sketch-ui/viewer/scenery.js';
import { Section } from '../../sketch-ui/viewer/section.js';
import { Eye } from '../../sketch-ui/viewer/sight.js';
import { circle, plate, polygon, rectangle, sketch } from '../kernel/support.js';
import { bossed, openSolids, withFeature } from './solids.js';

/** Seen from the front, the right and above. Pointer positions are points in space. */
async function openView(document = undefined) {
  const app = await openSolids(document);
  const { editor, stage } = app;
  const [orbit, gestures] = [editor.feature(Orbit), new Gestures(editor, () => {})];
  await app.built();
  const screen = (at) => editor.feature(Eye).sight.viewpoint.toScreen(at);
  return {
    ...app,
    orbit,
    gestures,
    screen,
    setting: () => editor.feature(Scenery).setting,
    over(at) {
      gestures.move(1, screen(at));
      return stage.state.hover;
    },
    click(at, clicks = 'pick') {
      gestures.down(1, screen(at), { drags: 'orbit', clicks });
      gestures.up(1);
      return stage.state.picked.map(({ reference }) => reference);
    },
  };
}

test('the pointer finds a vertex, an edge or a face, and not what is hidden', async () => {
  const { over } = await openView();
  expect(over([40, 0, 10]).reference).toBe('pad.end&pad.side(s1)&pad.side(s2)');
  expect(over([20, 0, 10])).toMatchObject({ reference: 'pad.end|pad.side(s1)', form: 'line' });
  expect(over([20, 15, 16])).toMatchObject({ kind: 'face', reference: 'boss.end', part: 'part' });
  expect(over([0, 20, 0]).kind).toBe('face');
  expect(over([25, 15, 13]).reference).toBe('boss.side(rim)');
  expect(over([90, 0, 0])).toBeUndefined();
});

test('a click picks, adds, takes back and clears; a pick that is gone is dropped', async () => {
  const { click, change, built, stage } = await openView();
  expect(click([20, 15, 16])).toEqual(['boss.end']);
  expect(click([20, 0, 5], 'add')).toEqual(['boss.end', 'pad.side(s1)']);
  expect(click([20, 15, 16], 'add')).toEqual(['pad.side(s1)']);
  expect(click([90, 0, 0])).toEqual([]);
  click([20, 15, 16]);
  change('boss', { suppressed: true });
  await built();
  expect(stage.state.picked).toEqual([]);
});

test('a filter shows the planes that it wants, and takes the clicks', async () => {
  const { over, click, stage, setting } = await openView();
  expect(setting().guides).toEqual([]);
  const taken = [];
  stage.update({ filter: { kinds: ['plane', 'face'], onPick: (each) => taken.push(each) } });
  expect(over([40, 0, 10]).kind).toBe('face');
  expect(click([42, 0, -2])).toEqual([]);
  expect(taken).toMatchObject([{ kind: 'plane' }]);
});

test('the regions and curves of an unused sketch are picked ahead of the face under them', async () => {
  const drawn = [...rectangle(5, 5, 30, 20), circle('hole', [20, 15], 4)];
  const spare = sketch('spare', drawn, { plane: 'pad.end' });
  const { over } = await openView({ sketches: [plate.sketch, spare], features: [plate.pad] });
  expect(over([20, 15, 10])).toMatchObject({ reference: { sketch: 'spare' }, region: '+hole' });
  expect(over([10, 10, 10]).region).toBe('+s1,+s2,+s3,+s4');
  expect(over([20, 5, 10]).reference).toEqual({ sketch: 'spare', item: 's1' });
});

test('while a feature is previewed, picks and lights are on the solid ahead of it', async () => {
  const { over, builder, editor, built, setting } = await openView();
  builder.preview(withFeature(editor.document, 'boss', {}), { part: 'part', feature: 'boss' });
  await built();
  expect(over([20, 15, 16]).reference).toBe('pad.end');
  const [lit] = editor.feature(Locator).find(setting(), 'pad.end');
  expect(lit.mesh).toBe(builder.result.basis.bodies[0].mesh);
});

test('a part that fails altogether keeps its last good solid in sight', async () => {
  const { editor, built, setting } = await openView({ ...bossed, features: [plate.pad] });
  const open = sketch('outline', polygon('0,0 40,0 40,30').slice(1));
  editor.change('Open', { ...editor.document, sketches: [open] });
  expect((await built()).bodies).toEqual([]);
  expect(setting().ghosts[0].volume).toBeCloseTo(plate.volume, 5);
});

test('an orbit keeps the grabbed point still and Z upright, and a fit brings all back', async () => {
  const { gestures, screen, run, editor } = await openView();
  const grabbed = [10, 0, 5];
  const [start, corner] = [screen(grabbed), screen([40, 30, 0])];
  gestures.down(1, start, { drags: 'orbit', clicks: 'pick' });
  gestures.move(1, plus(start, [70, 40]));
  gestures.up(1);
  expect(distance(screen(grabbed), start)).toBeLessThan(1e-3);
  expect(distance(screen([40, 30, 0]), corner)).toBeGreaterThan(50);
  expect(screen([10, 0, 50])[0]).toBeCloseTo(start[0], 3);

  for (const id of ['zoomIn', 'zoomIn', 'viewTop', 'zoomIn', 'fit']) run(id);
  const [width, height] = editor.state.camera.size;
  expect(screen([20, 15, 0])[1]).toBeCloseTo(height / 2);
  expect(screen([0, 0, 0])[0]).toBeGreaterThan(0);
  const [right, top] = screen([40, 30, 0]);
  expect([right > 0.75 * width && right < width, top > 0]).toEqual([true, true]);
});

test('two fingers keep what they hold', async () => {
  const { gestures, screen, orbit } = await openView();
  const [held, other] = [screen([0, 0, 0]), screen([40, 0, 0])];
  const { scale } = orbit.viewpoint.camera;
  for (const [id, at] of [held, other].entries())
    gestures.down(id, at, { drags: 'orbit', isTouch: true });
  gestures.move(1, screen([80, 0, 0]));
  expect(orbit.viewpoint.camera.scale / scale).toBeCloseTo(2);
  expect(distance(screen([0, 0, 0]), held)).toBeLessThan(1e-6);
});

test('a section starts parallel to the picked face, and its cap hides the inside', async () => {
  const { click, run, over, editor } = await openView();
  click([20, 15, 16]);
  run('sectionView');
  const section = editor.feature(Section);
  expect(section.cut.offset).toBeCloseTo(8);
  expect(section.cut.normal[2]).toBeCloseTo(1);
  expect(over([10, 20, 8])).toBeUndefined();
  expect(over([20, 0, 4]).reference).toBe('pad.side(s1)');
  section.moveTo(100);
  expect(over([20, 15, 16]).reference).toBe('boss.end');
});

test('a cut and a contour run where the geometry says', async () => {
  const [{ mesh }] = (await (await openSolids()).built()).bodies;
  const column = (numbers, axis) => numbers.filter((_, k) => k % 3 === axis);
  const outline = cutOutline(mesh, { normal: [0, 0, 1], offset: 13 });
  const radii = column(outline, 0).map((x, k) => Math.hypot(x - 20, outline[3 * k + 1] - 15));
  expect([Math.min(...radii), Math.max(...radii)]).toEqual([
    expect.closeTo(5, 1),
    expect.closeTo(5, 1),
  ]);
  const sides = column(contourOf(mesh, [0, -1, 0]), 0).map(Math.round);
  expect(new Set(sides)).toEqual(new Set([15, 25]));
});

test('behind a sketch is the solid ahead of its feature, fitted and in step with the camera', async () => {
  const { editor, stage, built, setting, screen } = await openView();
  const backdrop = editor.feature(Backdrop);
  editor.showSketch('ring');
  stage.setMode('sketch');
  await built();
  await backdrop.ready;
  expect(setting().bodies[0].volume).toBeCloseTo(plate.volume, 5);
  expect(editor.state.camera.visible().maxX).toBeGreaterThan(40);

  editor.zoom(1.1, [100, 50]);
  const at = (point) => editor.state.camera.toScreen(point);
  expect(distance(screen([40, 30, 10]), at([40, 30]))).toBeLessThan(1e-9);
  expect(backdrop.pick(at([20, 0])).reference).toBe('pad.end|pad.side(s1)');
  expect(backdrop.pick(at([0, 0])).reference).toBe('pad.end&pad.side(s1)&pad.side(s4)');
  expect(backdrop.pick(at([20, 15]))).toMatchObject({ kind: 'face', reference: 'pad.end' });
  expect(backdrop.pick(at([20, 15]), ['edge'])).toBeUndefined();

  editor.showSketch('outline');
  await built();
  expect([setting(), editor.surroundings]).toEqual([undefined, undefined]);
});
