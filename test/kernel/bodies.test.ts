import { describe, expect, test } from 'vitest';
import { volumeOf } from '../../kernel/occt/properties.js';
import { centroids, near, onPlate } from './dressing.js';
import { circle, expectSolid, plate, sketch } from './support.js';

const { PI } = Math;
const disc = sketch('disc', [circle('c', [10, 10], 4)]);
const rod = (distance) => ({ id: 'rod', type: 'extrude', sketch: 'disc', distance, body: 'pin' });
const withPin = (feature, distance = 15) => onPlate([rod(distance), feature], [disc]);
const bodiesOf = (part) => part.built.solids.part;

function expectVolumes(part, volumes) {
  expect(part.errors).toEqual({});
  expect(Object.keys(bodiesOf(part))).toEqual(Object.keys(volumes));
  expect(Object.values(bodiesOf(part)).map(volumeOf)).toEqual(near(Object.values(volumes)));
}

describe('a boolean', () => {
  const join = (more) => ({ id: 'join', type: 'boolean', tools: ['pin'], ...more });

  test.each([
    ['add', 12000 + 80 * PI, 3800 + 40 * PI, 12.5],
    ['cut', 12000 - 160 * PI, 3800 + 48 * PI, 5],
    ['intersect', 160 * PI, 112 * PI, 5],
  ])('%s uses up its tool, whose faces keep their names', async (operation, volume, area, z) => {
    const part = await withPin(join({ operation }));
    expectSolid(part, volume, area);
    expect(centroids(part.solid, 'rod.side(c)')).toEqual([near([10, 10, z])]);
  });

  test('that keeps its tool leaves the names to it', async () => {
    const part = await withPin(join({ operation: 'cut', keepTools: true }));
    expectVolumes(part, { body: 12000 - 160 * PI, pin: 240 * PI });
    expect(centroids(part.solid, 'rod.side(c)')).toEqual([]);
    expect(centroids(part.solid, 'join.copy(rod.side(c))')).toEqual([near([10, 10, 5])]);
  });

  test('refuses a body as its own tool', async () => {
    expect((await withPin(join({ body: 'pin' }))).errors.join).toMatch(/its own tool/);
  });
});

describe('a split', () => {
  const at = (x) => ({ origin: [x, 0, 0], z: [1, 0, 0], x: [0, 1, 0] });
  const split = (more) => ({ id: 'saw', type: 'split', ...more });

  test.each([10, 30])('at %d gives the same side the same id and names', async (x) => {
    const part = await onPlate(split({ plane: at(x) }));
    expectSolid(part, 12000, 4400);
    expectVolumes(part, { body: 300 * (40 - x), 'saw-back': 300 * x });
    const back = bodiesOf(part)['saw-back'];
    expect(centroids(part.solid, 'saw.cut')).toEqual([near([x, 15, 5])]);
    expect(centroids(back, 'saw.back(pad.end)')).toEqual([near([x / 2, 15, 10])]);
    expect(centroids(back, 'pad.end')).toEqual([]);
    expect(centroids(back, 'pad.side(s4)')).toEqual([near([0, 15, 5])]);
  });

  test('keeps one side', async () => {
    expectVolumes(await onPlate(split({ plane: at(10), keep: 'back' })), { body: 3000 });
  });

  test.each([
    [{ by: 'face', face: 'rod.side(c)' }, 160 * PI],
    [{ by: 'face', face: 'rod.end' }, 3600],
    [{ by: 'body', tool: 'pin' }, 48 * PI],
  ])('with %j', async (more, back) => {
    const part = await withPin(split(more), 3);
    expectVolumes(part, { body: 12000 - back, pin: 48 * PI, 'saw-back': back });
  });

  test('by a conical face carries the cone on to its apex', async () => {
    const rim = 'rod.end|rod.side(c)';
    const tip = { id: 'tip', type: 'chamfer', edges: [rim], distance: 1 };
    const saw = split({ by: 'face', face: `tip.bevel(${rim})` });
    // The cone has a radius of 4 at a height of 2, so it stands 6 high on a radius of 6.
    const part = await onPlate([rod(3), tip, saw], [disc]);
    const pin = 32 * PI + (37 * PI) / 3;
    expectVolumes(part, { body: 12000 - 72 * PI, pin, 'saw-back': 72 * PI });
  });

  test('that misses says so', async () => {
    expect((await onPlate(split({ plane: at(50) }))).errors.saw).toMatch(/does not divide/);
  });
});

describe('a move', () => {
  const move = { id: 'go', type: 'move', angle: 90, shift: [0, 0, 5] };

  test('turns and then shifts, and keeps names', async () => {
    const part = await onPlate(move);
    expectSolid(part, plate.volume, plate.area);
    expect(centroids(part.solid, 'pad.end')).toEqual([near([-15, 20, 15])]);
  });

  test('of a copy makes a new body', async () => {
    const part = await onPlate({ ...move, copy: true });
    expectVolumes(part, { body: 12000, 'go-body': 12000 });
    expect(centroids(bodiesOf(part)['go-body'], 'go.copy(pad.end)')).toEqual([near([-15, 20, 15])]);
  });
});

describe('scaling', () => {
  test.each([0.5, 3])('by %d leaves its centre and the names in place', async (factor) => {
    const part = await onPlate({ id: 'grow', type: 'scale', factor, center: 'pad.start' });
    expectSolid(part, plate.volume * factor ** 3, plate.area * factor ** 2);
    expect(centroids(part.solid, 'pad.end')).toEqual([near([20, 15, 10 * factor])]);
  });

  test('past the limits of size is refused', async () => {
    expect((await onPlate({ id: 'grow', type: 'scale', factor: 1e9 })).errors.grow).toMatch(
      /limits/,
    );
  });
});
