import { describe, expect, test } from 'vitest';
import { centroids, facesBy, largestIn, near, onPlate, sizeOf } from './dressing.js';
import { build, circle, expectSolid, plate, rectangle, sketch } from './support.js';

const { PI, tan, cos } = Math;
const onRod = (feature) =>
  build([sketch('outline', [circle('c', [0, 0], 8)])], [plate.pad, feature]);
const sides = [1, 2, 3, 4].map((k) => `pad.side(s${k})`);

describe('a shell', () => {
  const shell = (more) => ({ id: 'cup', type: 'shell', faces: ['pad.end'], thickness: 2, ...more });

  test.each([10, 15])('hollows a plate %d high, and names its inside', async (height) => {
    const part = await onPlate(shell(), [], height);
    expectSolid(part, 1200 * height - 936 * (height - 2), 2400 + 140 * height + 124 * (height - 2));
    expect(facesBy(part.solid, 'cup')).toEqual(
      [...sides, 'pad.start'].map((face) => `cup.offset(${face})`),
    );
    expect(centroids(part.solid, 'cup.offset(pad.start)')).toEqual([near([20, 15, 2])]);
    expect(sizeOf(part.solid, 'pad.end')).toBeCloseTo(1200 - 936);
  });

  test('grows outward with sharp joins', async () => {
    const part = await onPlate(shell({ side: 'outward' }));
    expectSolid(part, 44 * 34 * 12 - 12000, 2 * 44 * 34 + 156 * 12 + 1400);
  });

  test('grows outward with round joins', async () => {
    const part = await onPlate(shell({ side: 'outward', joins: 'round' }));
    const rim = 280 + 4 * PI;
    expectSolid(part, 5200 + 180 * PI + (16 * PI) / 3, 5200 + 180 * PI + 8 * PI + rim);
    expect(sizeOf(part.solid, 'cup.blend(pad.side(s1)|pad.start)')).toBeCloseTo(40 * PI);
    expect(facesBy(part.solid, 'cup')).not.toContain('cup.face');
  });

  test.each([
    ['inward', 36, 26, 6],
    ['outward', 44, 34, 14],
  ])('with no opening is closed (%s)', async (side, a, b, c) => {
    const part = await onPlate(shell({ faces: [], side }));
    expectSolid(part, Math.abs(12000 - a * b * c), 3800 + 2 * (a * b + b * c + a * c));
    expect(sizeOf(part.solid, 'cup.offset(pad.end)')).toBeCloseTo(a * b);
  });

  test('makes a tube of a rod', async () => {
    expectSolid(await onRod(shell({ faces: ['pad.end', 'pad.start'] })), 280 * PI, 336 * PI);
  });

  test('leaves a piece with no opening as it is', async () => {
    const two = sketch('outline', [...rectangle(0, 0, 10, 10), ...rectangle(20, 0, 10, 10, 't')]);
    const part = await build([two], [plate.pad, shell({ faces: ['pad.side(t1)'] })]);
    expectSolid(part, 2000 - 288, 1200 + 192);
  });

  test.each([
    [[], 7, 5],
    [['pad.end'], 12, 10],
    [['pad.end'], 18, 10],
  ])('open at %j and %d thick is too thick', async (faces, thickness, limit) => {
    const { errors } = await onPlate(shell({ faces, thickness }));
    expect(largestIn(errors.cup)).toBeGreaterThan(0.9 * limit);
    expect(largestIn(errors.cup)).toBeLessThanOrEqual(limit);
  });
});

describe('thickening', () => {
  const layer = (faces, more) => ({ id: 'coat', type: 'thicken', faces, thickness: 2, ...more });

  test.each([10, 15])('adds to the top of a plate %d high', async (height) => {
    const part = await onPlate(layer(['pad.end']), [], height);
    expectSolid(part, 1200 * (height + 2), 2400 + 140 * (height + 2));
    expect(centroids(part.solid, 'coat.offset(pad.end)')).toEqual([near([20, 15, height + 2])]);
  });

  test.each([
    ['add', 10],
    ['cut', 6],
  ])('of a cylinder (%s) leaves a radius of %d', async (operation, r) => {
    const part = await onRod(layer(['pad.side(c)'], { operation }));
    expectSolid(part, 10 * PI * r * r, 2 * PI * r * (r + 10), 1e-6);
    expect(sizeOf(part.solid, 'coat.offset(pad.side(c))')).toBeCloseTo(20 * PI * r);
    expect(part.solid.names.flat()).not.toContain('coat.face');
  });

  test('mitres faces that meet at an angle', async () => {
    const part = await onPlate(layer(['pad.end', 'pad.side(s2)']));
    expectSolid(part, 42 * 30 * 12, 2 * (42 * 30 + 42 * 12 + 30 * 12));
    expect(centroids(part.solid, 'coat.offset(pad.end)')).toEqual([near([21, 15, 12])]);
  });

  test('makes a body of its own', async () => {
    const part = await onPlate(layer(['pad.end'], { body: 'lid' }));
    expectSolid(part, 14400, 3800 + 2680);
    expect(facesBy(part.built.solids.part.lid, 'coat')).toHaveLength(6);
  });

  test('does not cut past the axis of a cylinder', async () => {
    const { errors } = await onRod(layer(['pad.side(c)'], { operation: 'cut', thickness: 11 }));
    expect(largestIn(errors.coat)).toBeLessThanOrEqual(8);
  });
});

describe('a draft', () => {
  const draft = (more) => ({
    id: 'tilt',
    type: 'draft',
    faces: sides,
    plane: 'XY',
    angle: 10,
    ...more,
  });
  const angle = PI / 18;

  test.each([
    [{}, 1],
    [{ reversed: true }, -1],
    [{ plane: 'pad.start', direction: 'Z' }, 1],
  ])('with %j makes a prismoid, whose faces keep their names', async (more, sign) => {
    const part = await onPlate(draft(more));
    const inset = sign * 10 * tan(angle);
    const [middle, top] = [inset, 2 * inset].map((less) => (40 - less) * (30 - less));
    const walls = ((140 - 4 * inset) * 10) / cos(angle);
    expectSolid(part, (10 * (1200 + 4 * middle + top)) / 6, 1200 + top + walls);
    expect(sizeOf(part.solid, 'pad.end|pad.side(s1)')).toBeCloseTo(40 - 2 * inset);
  });

  test('makes a cone of a cylinder', async () => {
    const r = 8 - 10 * tan(angle);
    const area = PI * (64 + r * r + ((8 + r) * 10) / cos(angle));
    expectSolid(
      await onRod(draft({ faces: ['pad.side(c)'] })),
      (10 * PI * (64 + 8 * r + r * r)) / 3,
      area,
    );
  });

  test('whose faces would cross is too steep', async () => {
    const largest = largestIn((await onPlate(draft({ angle: 75 }))).errors.tilt);
    expect(largest).toBeGreaterThan(50);
    expect(tan((largest * PI) / 180)).toBeLessThanOrEqual(1.5);
  });

  test('names a face that it cannot tilt', async () => {
    expect((await onPlate(draft({ faces: ['pad.end'] }))).errors.tilt).toMatch(
      /pad\.end.*parallel/,
    );
  });
});
