import { describe, expect, test } from 'vitest';
import { centroids, facesBy, largestIn, near, onPlate, sizeOf } from './dressing.js';
import { arc, build, circle, expectSolid, plate, rectangle, segment, sketch } from './support.js';

const { PI, hypot } = Math;
/** The area between a right angle and its fillet, for a radius of 1. */
const spandrel = 1 - PI / 4;
const front = 'pad.end|pad.side(s1)';
const round = (radius, more) => ({ id: 'round', type: 'fillet', edges: [front], radius, ...more });
const bevel = (more) => ({ id: 'bevel', type: 'chamfer', edges: [front], distance: 2, ...more });

describe('a fillet', () => {
  test.each([10, 14])(
    'rounds an edge of a plate %d high, and is named after it',
    async (height) => {
      const part = await onPlate(round(3), [], height);
      const area = 2400 + 140 * height + 40 * (1.5 * PI - 6) - 18 * spandrel;
      expectSolid(part, 1200 * height - 360 * spandrel, area);
      expect(sizeOf(part.solid, `round.blend(${front})`)).toBeCloseTo(60 * PI);
    },
  );

  test('of all edges leaves a smaller box grown by a ball', async () => {
    const part = await onPlate(round(2, { edges: undefined, allEdges: true }));
    const [faces, edges] = [2 * (36 * 26 + 36 * 6 + 26 * 6), 36 + 26 + 6];
    const volume = 36 * 26 * 6 + 2 * faces + 4 * PI * edges + (32 * PI) / 3;
    expectSolid(part, volume, faces + 4 * PI * edges + 16 * PI);
    expect(new Set(facesBy(part.solid, 'round')).size).toBe(20);
    expect(sizeOf(part.solid, 'round.corner(pad.end&pad.side(s1)&pad.side(s2))')).toBeCloseTo(
      2 * PI,
    );
  });

  test('takes a face for its edges, and passes over the seam of a cylinder', async () => {
    const rod = sketch('outline', [circle('c', [0, 0], 10)]);
    const part = await build([rod], [plate.pad, round(2, { edges: ['pad.side(c)'] })]);
    // By Pappus, with the spandrel's centroid this far from its corner.
    const inset = (2 * (10 - 3 * PI)) / (12 - 3 * PI);
    const volume = 1000 * PI - 16 * PI * (10 - inset) * spandrel;
    expectSolid(part, volume, 128 * PI + 120 * PI + 4 * PI * PI * (8 + 4 / PI));
  });

  test('stays on its edge of a slot that grows and gains a hole (case 22)', async () => {
    const slot = (r) => [
      segment('low', [0, -r], [30, -r]),
      arc('right', [30, 0], [30, -r], [30, r]),
      segment('high', [30, r], [0, r]),
      arc('left', [0, 0], [0, r], [0, -r]),
    ];
    const edge = 'pad.end|pad.side(high)';
    const versions = [
      [5, slot(5)],
      [8, slot(8)],
      [8, [circle('hole', [15, 0], 2), ...slot(8)]],
    ];
    for (const [r, geometry] of versions) {
      const features = [plate.pad, round(1, { edges: [edge] })];
      const { solid } = await build([sketch('outline', geometry)], features);
      expect(centroids(solid, `round.blend(${edge})`)).toEqual([
        near([15, r - 1 + 2 / PI, 9 + 2 / PI]),
      ]);
      expect(facesBy(solid, 'round')).toEqual(
        ['high', 'left', 'low', 'right'].map((id) => `round.blend(pad.end|pad.side(${id}))`),
      );
    }
  });

  test.each([
    [false, 2, 4],
    [true, 4, 2],
  ])(
    'varies along the boundary of its first face (reversed: %s)',
    async (reversed, left, right) => {
      const part = await onPlate(round(2, { mode: 'varying', endRadius: 4, reversed }));
      expect(sizeOf(part.solid, 'pad.side(s4)')).toBeCloseTo(300 - left ** 2 * spandrel, 2);
      expect(sizeOf(part.solid, 'pad.side(s2)')).toBeCloseTo(300 - right ** 2 * spandrel, 2);
      // The mean of r² is 28/3 for a straight taper, and 332/35 for a cubic that ends level.
      const mean = (12000 - part.volume) / (40 * spandrel);
      expect(mean).toBeGreaterThan(28 / 3);
      expect(mean).toBeLessThan(332 / 35);
    },
  );

  test('passes through the radii between its ends', async () => {
    const { solid } = await onPlate(round(2, { mode: 'varying', radii: [4], endRadius: 2 }));
    // The mean of r is 3 for straight tapers, and 10/3 for a parabola.
    const mean = (1200 - sizeOf(solid, 'pad.end')) / 40;
    expect(mean).toBeGreaterThan(3);
    expect(mean).toBeLessThan(10 / 3);
  });

  test.each([25, 1e5])('of %d says what would work, and leaves the solid as it was', async (r) => {
    const part = await onPlate(round(r));
    expect(part.volume).toBeCloseTo(plate.volume);
    expect(largestIn(part.errors.round)).toBeGreaterThan(9);
    expect(largestIn(part.errors.round)).toBeLessThanOrEqual(10);
  });

  test('does not break through a thin wall', async () => {
    const hollow = sketch('outline', [...rectangle(0, 0, 40, 30), ...rectangle(1, 1, 38, 28, 'i')]);
    const corner = round(8, { edges: ['pad.side(s1)|pad.side(s2)'] });
    const { errors } = await build([hollow], [plate.pad, corner]);
    // The arc reaches the inner corner at r (√2 − 1) = √2.
    expect(largestIn(errors.round)).toBeGreaterThan(3);
    expect(largestIn(errors.round)).toBeLessThan(2 + Math.SQRT2);
  });

  test('does not fill in a hole that it runs over', async () => {
    const spot = sketch('spot', [circle('c', [20, 4], 2)], { plane: 'pad.end' });
    const pit = { id: 'pit', type: 'extrude', sketch: 'spot', distance: -4, operation: 'cut' };
    const part = await onPlate([pit, round(7)], [spot]);
    expect(largestIn(part.errors.round)).toBeLessThanOrEqual(6);
  });

  test('refuses an edge that is smooth', async () => {
    const again = round(1, { id: 'again', edges: [`pad.end|round.blend(${front})`] });
    expect((await onPlate([round(3), again])).errors.again).toMatch(/smooth/);
  });
});

describe('a chamfer', () => {
  const two = { mode: 'twoDistances', secondDistance: 5 };
  test.each([
    [{}, 2, 2],
    [two, 2, 5],
    [{ ...two, flip: true }, 5, 2],
    [{ ...two, measuredOn: ['pad.side(s1)'] }, 5, 2],
    [{ mode: 'distanceAndAngle', angle: 60 }, 2, 2 * Math.sqrt(3)],
    [{ mode: 'distanceAndAngle', angle: 60, flip: true }, 2 * Math.sqrt(3), 2],
  ])('with %j takes %d from the top and %d from the side', async (more, top, side) => {
    const part = await onPlate(bevel(more), [], 12);
    const area = 4080 + 40 * (hypot(top, side) - top - side) - top * side;
    expectSolid(part, 14400 - 20 * top * side, area);
    expect(centroids(part.solid, `bevel.bevel(${front})`)).toEqual([
      near([20, top / 2, 12 - side / 2]),
    ]);
  });

  test('of a face is measured on that face', async () => {
    const { solid } = await onPlate(bevel({ ...two, edges: ['pad.start'] }));
    expect(sizeOf(solid, 'pad.start')).toBeCloseTo(36 * 26);
  });

  test('that would cross its neighbour is too large', async () => {
    const { errors } = await onPlate(
      bevel({ distance: 7, edges: [front, 'pad.side(s1)|pad.start'] }),
    );
    expect(largestIn(errors.bevel)).toBeGreaterThan(4.5);
    expect(largestIn(errors.bevel)).toBeLessThanOrEqual(5);
  });
});
