import { describe, expect, test } from 'vitest';
import { centroids, facesBy, near, onPlate } from './dressing.js';
import { circle, expectSolid, plate, polygon, rectangle, sketch } from './support.js';

const { PI, SQRT2 } = Math;
const spot = sketch('spot', [circle('c', [5, 5], 2)], { plane: 'pad.end' });
const pit = { id: 'pit', type: 'extrude', sketch: 'spot', distance: -4, operation: 'cut' };
const post = { id: 'post', type: 'extrude', sketch: 'spot', distance: 4 };
const middle = { origin: [20, 15, 0], z: [1, 0, 0], x: [0, 1, 0] };
const upright = { point: [10, 10, 0], direction: [0, 0, 1] };

const row = (more) => ({
  id: 'row',
  type: 'linearPattern',
  features: ['pit'],
  direction: 'X',
  count: 3,
  spacing: 10,
  ...more,
});
const withPit = (...features) => onPlate([pit, ...features], [spot]);
const expectPits = (part, count) =>
  expectSolid(part, plate.volume - 16 * PI * count, plate.area + 16 * PI * count);

describe('a linear pattern', () => {
  test.each([
    [{}, 3, 25],
    [{ count: 4, spacing: 8 }, 4, 21],
    [{ mode: 'extent', extent: 30 }, 3, 35],
    [{ mode: 'gaps', gaps: [5, 9], count: 5 }, 5, 19],
    [{ spacing: -10, reversed: true }, 3, 25],
    [{ twoDirections: true, secondDirection: 'Y', secondCount: 2, secondSpacing: 7 }, 6, 25],
  ])('with %j has %d instances, and keeps the name of the third', async (more, count, x) => {
    const part = await withPit(row(more));
    expectPits(part, count);
    expect(centroids(part.solid, 'row.copy(3,pit.end)')).toEqual([near([x, 5, 6])]);
  });

  test('of one instance changes nothing', async () => {
    expectPits(await withPit(row({ count: 1, mode: 'extent', extent: 10 })), 1);
  });

  test.each([
    [{ count: 3e9 }, /limit is 2,000,000 items/],
    [{ count: 100_000 }, /limit for a pattern/],
    [{ spacing: 0 }, /lie on each other/],
    [{ features: ['nothing'] }, /nothing to repeat/],
  ])('with %j is refused', async (more, message) => {
    expect((await withPit(row(more))).errors.row).toMatch(message);
  });

  test('repeats a chamfer by what it took', async () => {
    const bevel = { id: 'bevel', type: 'chamfer', edges: ['pad.end|pit.side(c)'], distance: 1 };
    const part = await withPit(bevel, row({ features: ['bevel', 'pit'] }));
    const each = [16 * PI + PI * (2 + 1 / 3), 12 * PI + 5 * PI * SQRT2 - 5 * PI];
    expectSolid(part, plate.volume - 3 * each[0], plate.area + 3 * each[1]);
    expect(centroids(part.solid, 'row.copy(2,bevel.bevel(pad.end|pit.side(c)))')).toEqual([
      near([15, 5, 9 + 8 / 15]),
    ]);
  });

  test('repeats a fillet by what it added', async () => {
    const round = { id: 'round', type: 'fillet', edges: ['pad.end|post.side(c)'], radius: 1 };
    const one = await onPlate([post, round], [spot]);
    const part = await onPlate([post, round, row({ features: ['post', 'round'] })], [spot]);
    expectSolid(part, 3 * one.volume - 2 * plate.volume, 3 * one.area - 2 * plate.area);
    expect(facesBy(part.solid, 'row')).toHaveLength(6);
  });

  test('of a body joins the copies, or makes bodies of them', async () => {
    const copies = row({ of: 'bodies', features: undefined, spacing: 30 });
    expectSolid(await onPlate(copies), 30000, 8600);
    const apart = await onPlate({ ...copies, separate: true });
    expectSolid(apart, 3 * plate.volume, 3 * plate.area);
    expect(Object.keys(apart.built.solids.part)).toEqual(['body', 'row-body-2', 'row-body-3']);
  });
});

describe('a circular pattern', () => {
  const ring = { id: 'ring', type: 'circularPattern', features: ['pit'], axis: upright };
  test.each([
    [{ count: 4 }, [15, 5, 6]],
    [{ count: 3, extent: 180 }, [15, 5, 6]],
    [{ count: 2, mode: 'spacing', spacing: 90, reversed: true }, [5, 15, 6]],
  ])('with %j', async (more, second) => {
    const part = await withPit({ ...ring, ...more });
    expectPits(part, more.count);
    expect(centroids(part.solid, 'ring.copy(2,pit.end)')).toEqual([near(second)]);
  });
});

describe('a mirror', () => {
  const twin = { id: 'twin', type: 'mirror', plane: middle };

  test.each([[['row']], [['pit', 'row']]])('of %j repeats the original once', async (features) => {
    const part = await withPit(row({ count: 2, spacing: 6 }), { ...twin, features });
    expectPits(part, 4);
    expect(facesBy(part.solid, 'twin')).toHaveLength(4);
    expect(centroids(part.solid, 'twin.copy(row.copy(2,pit.end))')).toEqual([near([29, 5, 6])]);
  });

  test('of a body in its own face makes one solid', async () => {
    const part = await withPit({ ...twin, of: 'bodies', plane: 'pad.side(s2)' });
    expectSolid(part, 24000 - 32 * PI, 7000 + 32 * PI);
    expect(centroids(part.solid, 'twin.copy(pit.end)')).toEqual([near([75, 5, 6])]);
    expect(centroids(part.solid, 'pad.start')).toEqual([near([40, 15, 0])]);
  });

  test('of an intersection keeps what is in both', async () => {
    const trim = {
      id: 'trim',
      type: 'extrude',
      sketch: 'keep',
      distance: 10,
      operation: 'intersect',
    };
    const keep = sketch('keep', rectangle(5, 0, 50, 30));
    expectSolid(await onPlate([trim, { ...twin, features: ['trim'] }], [keep]), 9000, 3000);
  });

  test('turns a shape over, and not around', async () => {
    const wedge = sketch('spot', polygon('0,0 6,0 0,3'), { plane: 'pad.end' });
    const { solid } = await onPlate([post, { ...twin, features: ['post'] }], [wedge]);
    expect(centroids(solid, 'twin.copy(post.end)')).toEqual([near([38, 1, 14])]);
  });
});
