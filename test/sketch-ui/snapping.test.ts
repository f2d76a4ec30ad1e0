import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { distance } from '../../bench/residuals.js';
import { constraintsOf, draw, expectSound, hintsOf, itemsOf, near } from './drawing.js';
import { openApp, sketchText } from './driver.js';

/** Shown at 4 pixels a millimetre, so that the reach is 2 mm. */
async function openOn(geometry, constraints = []) {
  const opened = await openApp(sketchText({ geometry, constraints }));
  const { editor } = opened;
  editor.zoom(4 / editor.state.camera.scale);
  return opened;
}

let app;
beforeEach(async () => {
  app = await openOn([
    { id: 'ramp', type: 'segment', start: [10, 10], end: [90, 70] },
    { id: 'post', type: 'segment', start: [30, 5], end: [30, 65] },
    { id: 'wheel', type: 'circle', center: [-40, 40], radius: 15 },
    { id: 'bow', type: 'arc', center: [60, -30], start: [80, -30], end: [40, -30] },
  ]);
});

describe('a point', () => {
  test.each([
    ['an end', [10.8, 9.1], [10, 10], ['coincident point1 ramp.start']],
    ['a midpoint', [51, 40], [50, 40], ['midpoint point1 ramp']],
    ['the middle of an arc', [61, -9.5], [60, -10], ['midpoint point1 bow']],
    ['a centre', [-41, 41], [-40, 40], ['coincident point1 wheel.center']],
    ['the origin', [1, -1], [0, 0], ['coincident point1 origin']],
    ['a crossing', [30.2, 26], [30, 25], ['coincident point1 post', 'coincident point1 ramp']],
    ['a curve', [-30.4, 52.8], [-31, 52], ['coincident point1 wheel']],
    ['an axis', [-20, 1], [-20, 0], ['coincident point1 xAxis']],
  ])('snaps to %s', (_, pointer, place, constraints) => {
    app.run('point');
    app.move(pointer);
    const parts = constraints.map((text) => text.split(' '));
    expect(hintsOf(app)).toEqual([parts[0][0]]);
    expect(app.editor.state.preview.lit).toEqual(parts.map(([, , ref]) => ref));
    app.click(pointer);
    expect(app.position('point1')).toEqual(near(place));
    expect(constraintsOf(app)).toEqual(constraints);
  });

  test('lines up with points that were hovered, and only then', () => {
    app.run('point');
    app.move([89.5, 40.5]);
    expect(app.editor.state.preview).toBeUndefined();
    app.move([90, 70]);
    app.move([-25, 41]);
    app.move([89.5, 40.5]);
    expect(app.editor.state.preview.guides).toHaveLength(2);
    app.click([89.5, 40.5]);
    expect(app.position('point1')).toEqual(near([90, 40]));
    expect(constraintsOf(app).toSorted()).toEqual([
      'horizontal point1 wheel.center',
      'vertical point1 ramp.end',
    ]);
  });

  test('goes to a round place when nothing holds it, or Shift is held', () => {
    app.run('point');
    app.click([-60.1234, -20.5678]);
    app.click([10.8765, 9.1234], { shift: true });
    expect(itemsOf(app, 'point').map(({ at }) => at)).toEqual([
      [-60.2, -20.6],
      [10.8, 9.2],
    ]);
    expect(constraintsOf(app)).toEqual([]);
  });
});

describe('a line', () => {
  test.each([
    ['level', [[-60, -20]], [-20, -19], [-20, -20], ['horizontal']],
    ['upright', [[-60, -20]], [-61, -50], [-60, -50], ['vertical']],
    ['level onto a curve', [[50, 16]], [18.5, 17], [18, 16], ['coincident', 'horizontal']],
    ['square from an end', [[90, 70]], [102.4, 54.3], [102, 54], ['perpendicular']],
    ['square onto a line', [[86, 42]], [74.4, 58.3], [74, 58], ['coincident', 'perpendicular']],
    ['tangent onto a circle', [[-40, 15]], [-27.5, 32], [-28, 31], ['coincident', 'tangent']],
    ['tangent from a circle', [[-31, 52]], [-18.7, 43.4], [-19, 43], ['tangent']],
  ])('is drawn %s', (_, clicks, pointer, end, types) => {
    app.run('line');
    app.clicks(...clicks);
    app.move(pointer);
    expect(hintsOf(app)).toEqual(types);
    app.click(pointer);
    expect(app.position('segment1.end')).toEqual(near(end));
    const added = app.stored().constraints.map(({ type }) => type);
    expect(added.slice(-types.length)).toEqual(types);
    expect(app.report()).toMatchObject({ status: 'solved', redundant: [] });
  });

  test('is drawn parallel to one that was hovered', () => {
    app.run('line');
    app.click([-60, -50]);
    app.move([70, 55]);
    app.click([-20.3, -19.6]);
    expect(app.position('segment1.end')).toEqual(near([-20, -20]));
    expect(constraintsOf(app)).toEqual(['parallel segment1 ramp']);
  });

  test('may be short and still slant', () => {
    draw(app, 'line', [-60, -20], [-55, -19]);
    expect(constraintsOf(app)).toEqual([]);
  });

  test('infers nothing while Shift is held', () => {
    app.run('line');
    app.click([10, 10], { shift: true });
    app.click([60, 10.4], { shift: true });
    expect(itemsOf(app, 'segment').at(-1)).toMatchObject({ start: [10, 10], end: [60, 10.4] });
    expect(constraintsOf(app)).toEqual([]);
  });

  test.each([
    [[], ['coincident', 'horizontal']],
    [[{ id: 'level', type: 'horizontal', on: ['a', 'b'] }], ['coincident']],
    [[{ id: 'pins', type: 'fixed', on: ['a', 'b'] }], ['coincident']],
  ])('between level points promises only what is new', async (constraints, types) => {
    const points = [
      { id: 'a', type: 'point', at: [10, 10] },
      { id: 'b', type: 'point', at: [50, 10] },
    ];
    app = await openOn(points, constraints);
    app.run('line');
    app.click([10, 10]);
    app.move([50, 10]);
    expect(hintsOf(app)).toEqual(types);
    app.click([50, 10]);
    expect(app.stored().constraints).toHaveLength(constraints.length + 1 + types.length);
  });
});

test.each([
  ['a line', [54, 18], [43, 35.5], 20],
  ['a circle', [-40, 75], [-39, 55.5], 20],
])('a circle grows until it touches %s', (_, center, pointer, radius) => {
  draw(app, 'circle', center, pointer);
  expect(itemsOf(app, 'circle').at(-1).radius).toBeCloseTo(radius, 9);
  expect(app.stored().constraints.map(({ type }) => type)).toEqual(['tangent']);
});

test('in a crowd, the pointer must come nearer', async () => {
  const hatch = Array.from({ length: 8 }, (_, k) => ({
    id: `hatch${k}`,
    type: 'segment',
    start: [10 + k / 10, 10],
    end: [10 + k / 10, 50],
  }));
  app = await openOn(hatch);
  app.run('point');
  app.move([11.8, 20]);
  expect(hintsOf(app)).toEqual([]);
  app.move([10.9, 20]);
  expect(app.editor.state.preview.lit).toEqual(['hatch7']);
});

test('fields keep clear of the pointer and of each other', () => {
  app.run('line');
  app.click([-60, -20]);
  const { camera } = app.editor.state;
  for (let turn = 0; turn < 6.3; turn += 0.3) {
    const pointer = [-60 + 4 * Math.cos(turn), -20 + 4 * Math.sin(turn)];
    app.move(pointer);
    const [first, second] = app.entry.request.fields.map(({ at, offset }) =>
      camera.toScreen(at).map((pixels, axis) => pixels + offset[axis]),
    );
    for (const middle of [first, second]) {
      expect(distance(middle, camera.toScreen(pointer))).toBeGreaterThan(30);
    }
    expect(distance(first, second)).toBeGreaterThan(24);
  }
});

test('random drawing repeats nothing, contradicts nothing, moves nothing and keeps its promises', async () => {
  const tools = ['line', 'line', 'line', 'rectangle', 'centerRectangle', 'circle', 'arc', 'slot'];
  tools.push('threePointCircle', 'tangentArc', 'centerArc', 'polygon', 'ellipse', 'conic', 'point');
  // Near a coarse grid, so that places often meet and line up.
  const coordinate = fc
    .tuple(fc.integer({ min: -1, max: 3 }), fc.constantFrom(0, 0, 0, 0.4, -0.6))
    .map(([cell, slip]) => 15 * cell + slip);
  const click = fc.record({
    at: fc.tuple(coordinate, coordinate),
    size: fc.constantFrom('', '', '', '', '15', '30'),
  });
  const shape = fc.tuple(
    fc.constantFrom(...tools),
    fc.array(click, { minLength: 3, maxLength: 5 }),
  );

  const property = fc.asyncProperty(
    fc.array(shape, { minLength: 4, maxLength: 6 }),
    async (shapes) => {
      app = await openOn([]);
      for (const [tool, clicks] of shapes) {
        app.run(tool);
        for (const { at, size } of clicks) {
          const field = app.entry.request?.fields.find(({ kind }) => kind === 'length');
          if (field) await app.entry.type(field.name, size);
          app.move(at);
          const [before, promised] = [app.editor.state.sketch, hintsOf(app)];
          app.click(at);
          const said = app.editor.state.toast?.text ?? app.entry.error?.text ?? 'Nothing';
          expect(said).toMatch(/^(Nothing|Start a tangent arc|Type a radius|Move the pointer)/);
          if (app.editor.state.sketch === before) continue;
          expectSound(app, expect.any(Number));
          const added = app.stored().constraints.slice(before.source.constraints.length);
          expect(added.map(({ type }) => type)).toEqual(expect.arrayContaining(promised));
          const markers = before.scene.shapes.filter(({ kind }) => kind === 'marker');
          const moves = markers.map((marker) => distance(marker.at, app.position(marker.ref)));
          expect(Math.max(0, ...moves)).toBeLessThan(1e-4);
        }
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 30 });
}, 120_000);
