import { describe, expect, test } from 'vitest';
import { distance } from '../../bench/residuals.js';
import { motionOf } from './clock.js';
import { documentText, openApp, sketchText } from './driver.js';

const degree = Math.PI / 180;
const polar = (radius, angle) => [
  radius * Math.cos(angle * degree),
  radius * Math.sin(angle * degree),
];
const near = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits));

/** A crank about the origin, whose rod pushes a piston along the x axis, on the right. */
function sliderCrank(crank, rod, turn = { value: 0 }) {
  const pin = polar(crank, 20);
  const piston = [pin[0] + Math.sqrt(rod ** 2 - pin[1] ** 2), 0];
  return {
    geometry: [
      { id: 'crank', type: 'segment', start: 'origin', end: pin },
      { id: 'rod', type: 'segment', start: 'crank.end', end: piston },
    ],
    constraints: [
      { id: 'throw', type: 'length', on: ['crank'], value: crank },
      { id: 'reach', type: 'length', on: ['rod'], value: rod },
      { id: 'guide', type: 'coincident', on: ['rod.end', 'xAxis'] },
      { id: 'turn', type: 'angle', on: ['crank'], ...turn },
    ],
  };
}

const pistonAt = (crank, rod, angle) =>
  polar(crank, angle)[0] + Math.sqrt(rod ** 2 - polar(crank, angle)[1] ** 2);

async function open(sketch, parameters = undefined) {
  const app = await openApp(sketchText(sketch, parameters));
  return { ...app, ...motionOf(app) };
}

describe('a crank', () => {
  test.each([{ value: 20 }, { driving: false }])('with %o loops in four seconds', async (turn) => {
    const app = await open(sliderCrank(20, 50, turn));
    expect(app.motion.setup.plan.range).toEqual([0, 360]);
    app.motion.play();
    let angle = 20;
    app.pass(5, () => {
      angle += 1.8;
      expect(app.position('crank.end')).toEqual(near(polar(20, angle)));
      expect(app.position('rod.end')).toEqual(near([pistonAt(20, 50, angle), 0]));
    });
    expect(app.motion.playback.value).toBeCloseTo(110);
  });

  test('goes back and forth at the chosen speed, and pauses', async () => {
    const app = await open(sliderCrank(20, 50));
    app.motion.setRange([0, 90]);
    app.motion.setSpeed(2);
    app.motion.play();
    app.pass(3);
    app.motion.pause();
    app.pass(1);
    expect(Math.abs(app.motion.playback.value - 45)).toBeLessThan(1);
    app.motion.play();
    app.pass(0.5);
    expect(Math.abs(app.motion.playback.value - 22.5)).toBeLessThan(1);
  });

  test('refuses an empty or an endless range', async () => {
    const { motion } = await open(sliderCrank(20, 50));
    expect(() => motion.setRange([5, 5])).toThrow(/must differ/);
    expect(() => motion.setRange([0, 1e9])).toThrow(/10 turns/);
  });
});

describe('a crank that is longer than its rod', () => {
  // The rod stands upright where 40 sin(angle) = 20.
  test('has the range between its locks, and keeps its branch at both', async () => {
    const app = await open(sliderCrank(40, 20));
    expect(app.motion.setup.plan.range).toEqual([-30, 30]);
    app.motion.play();
    app.pass(20, () => {
      expect(app.position('rod.end')[0]).toBeGreaterThan(app.position('crank.end')[0]);
    });
    expect(app.motion.playback.lockedAt).toBeUndefined();
  });

  test.each(['loop', 'bounce'])('in a wider range turns back, in a %s', async (repeat) => {
    const app = await open(sliderCrank(40, 20));
    app.motion.setRange([-90, 90]);
    app.motion.setRepeat(repeat);
    app.motion.play();
    app.pass(1);
    expect(app.motion.playback.lockedAt).toBeCloseTo(30, 2);
    app.pass(1.5);
    expect(app.motion.playback.lockedAt).toBeCloseTo(-30, 2);
    app.pass(10, () => {
      expect(app.position('rod.end')[0]).toBeGreaterThan(app.position('crank.end')[0]);
    });
    expect(app.motion.isPlaying).toBe(true);
  });

  test('holds the slider at the lock, however often it is pushed', async () => {
    const app = await open(sliderCrank(40, 20));
    app.motion.setRange([0, 360]);
    for (let step = 10; step < 30; step++) app.motion.seek(step / 100);
    expect(app.motion.playback.share).toBeCloseTo(1 / 12, 4);
    app.motion.seek(0);
    expect(app.position('rod.end')).toEqual(near([60, 0]));
  });

  test('stops if no part of the range can be reached', async () => {
    const app = await open(sliderCrank(40, 20));
    app.motion.setRange([60, 120]);
    app.motion.play();
    app.pass(0.2);
    expect(app.motion.isPlaying).toBe(false);
    expect(app.motion.playback.lockedAt).toBeCloseTo(30, 2);
  });
});

test('the selected dimension is animated, over half its value each way or its stroke', async () => {
  const sketch = sliderCrank(20, 50, { driving: false });
  sketch.constraints.push({ id: 'x', type: 'distanceX', on: ['origin', 'rod.end'], value: 60 });
  const app = await open(sketch);
  app.editor.select([], ['x']);
  expect(app.motion.setup.plan.range).toEqual([30, 70]);
  app.editor.edit('Stroke', (draft) => draft.update('x', { value: 35 }));
  expect(app.motion.setup.plan.range).toEqual([30, 70]);
  const loose = await open(sliderCrank(20, 50));
  loose.editor.select([], ['reach']);
  expect(loose.motion.setup.plan.range).toEqual([25, 75]);
});

test.each([
  ['names it', 30, 'turn * 2', undefined],
  ['shares its parameter', 'a', 'twice', { a: '30 deg', twice: 'a * 2' }],
])('a dimension that %s follows', async (_, value, geared, parameters) => {
  const sketch = sliderCrank(20, 50, { value });
  sketch.geometry.push({ id: 'hand', type: 'segment', start: 'origin', end: polar(10, 60) });
  sketch.constraints.push(
    { id: 'size', type: 'length', on: ['hand'], value: 10 },
    { id: 'gear', type: 'angle', on: ['hand'], value: geared },
  );
  const app = await open(sketch, parameters);
  app.motion.seek(200 / 360);
  expect(app.position('hand.end')).toEqual(near(polar(10, 400)));
});

describe('the document', () => {
  test('is untouched by playing, and stopping returns to it', async () => {
    const app = await open(sliderCrank(20, 50));
    const { document } = app.editor;
    const saved = await app.files.saved().text();
    app.motion.play();
    app.pass(1);
    expect(await app.files.saved().text()).toBe(saved);
    app.motion.stop();
    app.pass(1);
    expect(app.position('rod.end')).toEqual(near([70, 0], 6));
    expect(app.editor.document).toBe(document);
    expect(app.editor.history.undoLabel).toBeUndefined();
  });

  test('takes an edit from the drawing, and the motion stops', async () => {
    const app = await open(sliderCrank(20, 50, { driving: false }));
    app.motion.play();
    app.pass(1);
    app.editor.edit('Point', (draft) => draft.add({ type: 'point', at: [1, 1] }));
    app.pass(1);
    expect(app.motion.isPlaying).toBe(false);
    expect(app.position('crank.end')).toEqual(near(polar(20, 20), 6));
    expect(app.stored().constraints.at(-1).driving).toBe(false);
  });

  test('shows another sketch still, with a setup of its own', async () => {
    const motion = { dimension: 'reach', trace: ['rod.end', 'gone'] };
    const sketches = [sliderCrank(20, 50), { ...sliderCrank(10, 40), motion }];
    const app = await openApp(documentText(sketches.map((each, n) => ({ ...each, id: `s${n}` }))));
    const player = motionOf(app);
    player.motion.play();
    player.pass(1);
    app.editor.showSketch('s1');
    const [path, ...others] = player.traces();
    expect(app.position('rod.end')).toEqual(near([50, 0], 6));
    expect([path[0], path.at(-1), others]).toEqual([near([30, 0]), near([70, 0]), []]);
  });
});

describe('a trace', () => {
  test('is the whole path, follows edits, and is cleared', async () => {
    const app = await open(sliderCrank(20, 50));
    app.click([20, 0]);
    app.motion.trace(app.motion.selectedPoints);
    const expectCircle = (radius) => {
      const [path] = app.traces();
      const length = path.slice(1).reduce((sum, at, n) => sum + distance(at, path[n]), 0);
      expect(length).toBeCloseTo(2 * Math.PI * radius, 1);
      for (const at of path) expect(Math.hypot(...at)).toBeCloseTo(radius);
    };
    expectCircle(20);
    app.editor.edit('Throw', (draft) => draft.update('throw', { value: 25 }));
    expectCircle(25);
    app.editor.undo();
    expectCircle(20);
    app.motion.trace([]);
    expect(app.traces()).toEqual([]);
  });

  test('runs from lock to lock in short steps', async () => {
    const app = await open(sliderCrank(40, 20));
    app.motion.setRange([-90, 90]);
    app.motion.trace(['crank.end', 'rod.end']);
    const [pin, piston] = app.traces();
    expect([pin[0], pin.at(-1)]).toEqual([near(polar(40, -30)), near(polar(40, 30))]);
    expect(Math.max(...piston.slice(1).map((at, n) => distance(at, piston[n])))).toBeLessThan(0.3);
    expect(Math.min(...piston.map(([x]) => x))).toBeGreaterThan(40 * Math.cos(30 * degree));
  });

  test('goes with its point', async () => {
    const app = await open(sliderCrank(20, 50));
    app.motion.trace(['rod.end']);
    expect(app.traces()).toHaveLength(1);
    app.editor.edit('Delete', (draft) => draft.removeItems(['rod']));
    expect(app.traces()).toEqual([]);
  });
});
