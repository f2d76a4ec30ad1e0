import { expect, test } from 'vitest';
import { arc, build, circle, plate, rectangle, segment, sketch } from './support.js';
import { expectAtTwoSizes, frustum } from './swept.js';

const { PI, SQRT2, sqrt, asin, atan } = Math;
const oneInTen = (atan(0.1) * 180) / PI;
const square = (a) => rectangle(0, 0, a, a, 'q');
const extrude = (more) => ({ id: 'e', type: 'extrude', sketch: 's', ...more });
const alone = (geometry, more) => build([sketch('s', geometry)], [extrude(more)]);
/** From a height above the plate's bottom. */
const onPlate = (geometry, height, more, [sketches, features] = [[], []]) =>
  build(
    [plate.sketch, ...sketches, sketch('s', geometry, { offset: { origin: [10, 10, height] } })],
    [plate.pad, ...features, extrude(more)],
  );
/** A second plate, from 20 to 25. */
const shelf = [
  [{ ...plate.sketch, id: 'upper', offset: { origin: [0, 0, 20] } }],
  [{ id: 'shelf', type: 'extrude', sketch: 'upper', distance: 5 }],
];
const slant = { point: [0, 0, 0], direction: [1, 0, 1] };
const ramp = { origin: [0, 0, 6], z: [-1, 0, 1], x: [0, 1, 0] };
const cut = { operation: 'cut', reversed: true };

// prettier-ignore
test.each([
  ['two sides', (a) => [alone(square(a), { distance: 3, sides: 'two', secondDistance: 2 }), 5 * a * a, 2 * a * a + 20 * a], 'e.start e.end e.side(q1)'],
  ['a slant', (a) => [alone(square(a), { distance: 3, direction: slant, alongNormal: true }), 3 * a * a, 2 * a * a + 6 * a + 6 * SQRT2 * a]],
  ['a taper', (a) => [alone(square(a), { distance: 10, taper: oneInTen }), frustum(a * a, (a + 2) ** 2, 10), a * a + (a + 2) ** 2 + 4 * (a + 1) * sqrt(101)], 'e.end e.side(q3)'],
  ['a symmetric taper', (r) => [alone([circle('c', [0, 0], r)], { distance: 20, sides: 'symmetric', taper: -oneInTen }), 2 * PI * frustum(r * r, (r - 1) ** 2, 10), 2 * PI * ((r - 1) ** 2 + (2 * r - 1) * sqrt(101))], 'e.start e.end e.side(c) e.back(c)'],
  ['a thin square', (a) => [alone(square(a), { distance: 2, thin: true, thickness: 1 }), 8 * (a - 1), 24 * (a - 1)], 'e.side(q1) e.inner(q1)'],
  ['a thin open corner', (a) => [alone(square(a).slice(0, 2), { distance: 2, thin: true, thickness: 1, wall: 'centered' }), 4 * a, 12 * a + 4], 'e.tail(q1) e.tip(q2)'],
  ['a thin arc', (r) => [alone([arc('a', [0, 0], [r, 0], [-r, 0])], { distance: 2, thin: true, thickness: 2, wall: 'outside' }), 4 * PI * (r + 1), 8 * PI * (r + 1) + 8]],
  ['up to a sloping plane', (a) => [alone(square(a), { extent: 'plane', plane: ramp }), a * a * (6 + a / 2), a * a * (1 + SQRT2) + 4 * a * (6 + a / 2)], 'e.start e.end'],
  ['up to a plane, both ways', (a) => [alone(square(a), { extent: 'plane', plane: ramp, sides: 'symmetric' }), a * a * (12 + a), 2 * a * a * SQRT2 + 4 * a * (12 + a)], 'e.start e.end'],
  ['through all', (a) => [onPlate(square(a), 10, { extent: 'throughAll', ...cut }), 12000 - 10 * a * a, 3800 - 2 * a * a + 40 * a], 'e.side(q1)'],
  ['through all, both ways', (a) => [onPlate(square(a), 5, { extent: 'throughAll', sides: 'symmetric', operation: 'intersect' }), 10 * a * a, 2 * a * a + 40 * a]],
  ['short of a face', (a) => [onPlate(square(a), 10, { extent: 'face', face: 'pad.start', offset: -2, ...cut }), 12000 - 8 * a * a, 3800 + 32 * a], 'e.end'],
  ['up to the next face', (a) => [onPlate(square(a), 10, { extent: 'next' }, shelf), 18000 + 10 * a * a, 6900 - 2 * a * a + 40 * a]],
  ['a cut to the next face', (a) => [onPlate(square(a), 25, { extent: 'next', ...cut }, shelf), 18000 - 5 * a * a, 6900 - 2 * a * a + 20 * a]],
  ['a cut from afar through the next wall', (a) => [onPlate(square(a), 30, { extent: 'next', ...cut }, shelf), 18000 - 5 * a * a, 6900 - 2 * a * a + 20 * a]],
  ['a cut over an edge to the next face', (a) => [onPlate(rectangle(-12, 0, a + 2, a), 25, { extent: 'next', ...cut }, shelf), 18000 - 5 * a * a, 6900 - 2 * a * a + 10 * a]],
  ['a cut to just before the last face', (a) => [onPlate(square(a), 25, { extent: 'last', offset: -1, ...cut }, shelf), 18000 - 14 * a * a, 6900 - 2 * a * a + 56 * a], 'e.end'],
  ['a face of the body', (a) => [build([plate.sketch], [plate.pad, { id: 'e', type: 'extrude', source: 'faces', faces: ['pad.side(s2)'], distance: a, merge: false }]), 12000 + 300 * a, 3800 + 80 * a], 'e.end e.side(pad.end|pad.side(s2))'],
])('%s', (_, make, names = '') => expectAtTwoSizes(make, names));

test.each([{ extent: 'next' }, { extent: 'face', face: 'rod.side(c)' }])(
  'up to a curved face, by $extent',
  (extent) =>
    expectAtTwoSizes((a) => {
      const rod = sketch('rod', [circle('c', [0, 20], 10)], { plane: 'XZ' });
      const post = sketch('s', rectangle(-a, -8, 2 * a, 3));
      const features = [
        { id: 'rod', type: 'extrude', sketch: 'rod', distance: 10 },
        extrude(extent),
      ];
      const [drop, half] = [sqrt(100 - a * a), asin(a / 10)];
      const flank = 40 * a - a * drop - 100 * half;
      const area = 400 * PI - 60 * half + 2 * flank + 6 * a + 6 * (20 - drop);
      return [build([rod, post], features), 1000 * PI + 3 * flank, area];
    }),
);

test('a tapered ellipse grows as its parallel curves do', async () => {
  const oval = {
    id: 'o',
    type: 'ellipse',
    center: [0, 0],
    majorRadius: 5,
    minorRadius: 3,
    angle: 0,
  };
  const { errors, volume } = await alone([oval], { distance: 10, taper: oneInTen });
  // Steiner: the area at an offset d is A + Ld + πd². L is by Ramanujan.
  const perimeter = PI * (24 - sqrt(18 * 14));
  expect([errors, volume]).toEqual([
    {},
    expect.closeTo(10 * (15 * PI + perimeter / 2 + PI / 3), 1),
  ]);
});

test('a cut that misses the body is warned of', async () => {
  const warningsOf = async (more) =>
    (await onPlate(square(4), 10, { ...cut, distance: 2, ...more })).features[1].warnings;
  expect(await warningsOf({ reversed: false })).toEqual([expect.stringMatching(/removes nothing/)]);
  expect(await warningsOf({})).toEqual([]);
});

test('symmetric sides share the distance', async () => {
  const { volume, centroid } = await alone(square(2), { distance: 6, sides: 'symmetric' });
  expect([volume, centroid[2]]).toEqual([expect.closeTo(24), expect.closeTo(0)]);
});

test.each([
  [square(4), { distance: 10, taper: -30 }, /no room/],
  [square(4), { distance: 1, direction: 'X' }, /lies in the plane/],
  [square(4), { extent: 'plane', plane: 'YZ' }, /runs along the direction/],
  [square(4), { distance: 1, thin: true, thickness: 3 }, /no room/],
  [[segment('a', [0, 0], [1, 0])], { distance: 1 }, /is open/],
])('says what is wrong (%#)', async (geometry, more, message) => {
  expect((await alone(geometry, more)).errors.e).toMatch(message);
});
