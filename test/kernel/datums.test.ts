import { expect, test } from 'vitest';
import { centroids, datumAfter, near, onPlate } from './dressing.js';
import { circle, expectSolid, plate, sketch } from './support.js';

const { PI, SQRT1_2: half } = Math;
const corner = (a, b) => `pad.end&pad.side(${a})&pad.side(${b})`;

const datumOf = (type, fields) => datumAfter([plate.sketch], [plate.pad], type, fields);

test.each([
  [{ plane: 'pad.end', distance: 5 }, [0, 0, 15], [0, 0, 1]],
  [{ plane: 'pad.end', distance: 5, flip: true }, [0, 0, 15], [0, 0, -1]],
  [{ plane: 'XZ', offset: { origin: [1, 2, 3], z: [0, 1, 0] } }, [1, -3, 2], [0, 0, 1]],
  [{ mode: 'angle', axis: 'X', angle: 45 }, [0, 0, 0], [0, -half, half]],
  [{ mode: 'midway', plane: 'pad.end', secondPlane: 'pad.start' }, [0, 0, 5], [0, 0, 1]],
  [{ mode: 'midway', plane: 'pad.end', secondPlane: 'pad.side(s1)' }, [0, 5, 5], [0, half, half]],
  [{ mode: 'normalToAxis', axis: 'Y', point: corner('s2', 's3') }, [40, 30, 10], [0, 1, 0]],
  [
    { mode: 'threePoints', point: 'origin', secondPoint: [5, 0, 0], thirdPoint: [0, 3, 3] },
    [0, 0, 0],
    [0, -half, half],
  ],
])('a datum plane of %j', async (fields, origin, z) => {
  expect((await datumOf('datumPlane', fields)).frame).toMatchObject({
    origin: near(origin),
    z: near(z),
  });
});

test.each([
  [{ axis: 'Z', reversed: true }, [0, 0, 0], [0, 0, -1]],
  [{ mode: 'throughPoint', axis: 'Y', point: corner('s1', 's2') }, [40, 0, 10], [0, 1, 0]],
  [{ mode: 'twoPoints', point: [1, 1, 0], secondPoint: [1, 3, 2] }, [1, 1, 0], [0, half, half]],
  [{ mode: 'twoPlanes', plane: 'pad.end', secondPlane: 'pad.side(s2)' }, [40, 0, 10], [0, 1, 0]],
  [
    { mode: 'normalToPlane', plane: 'pad.end', offset: { origin: [3, 4, 0] } },
    [3, 4, 10],
    [0, 0, 1],
  ],
])('a datum axis of %j', async (fields, point, direction) => {
  expect((await datumOf('datumAxis', fields)).axis).toEqual({
    point: near(point),
    direction: near(direction),
  });
});

test.each([
  [{ point: 'pad.end', shift: [0, 0, 2] }, [20, 15, 12]],
  [{ mode: 'midway', secondPoint: corner('s2', 's3') }, [20, 15, 5]],
  [{ mode: 'onPlane', plane: 'XZ', offset: { origin: [1, 2, 0] } }, [1, 0, 2]],
  [{ mode: 'axisAndPlane', axis: 'X', plane: 'pad.side(s2)' }, [40, 0, 0]],
])('a datum point of %j', async (fields, at) => {
  expect((await datumOf('datumPoint', fields)).at).toEqual(near(at));
});

test.each([
  ['datumPlane', { mode: 'angle', axis: 'Z', angle: 10 }, /square to the plane/],
  [
    'datumPlane',
    { mode: 'threePoints', point: 'origin', secondPoint: [1, 1, 1], thirdPoint: [2, 2, 2] },
    /one line/,
  ],
  ['datumAxis', { mode: 'twoPlanes', plane: 'XY', secondPlane: 'pad.end' }, /parallel/],
  ['datumAxis', { mode: 'twoPoints', point: 'origin', secondPoint: [0, 0, 0] }, /one place/],
  ['datumPoint', { mode: 'axisAndPlane', axis: 'X', plane: 'XY' }, /parallel/],
])('a %s of %j is refused', async (type, fields, message) => {
  expect(await datumOf(type, fields)).toMatch(message);
});

test.each([10, 16])('a sketch on a datum follows the face of a plate %d high', async (height) => {
  const features = [
    { id: 'above', type: 'datumPlane', plane: 'pad.end', distance: 5 },
    { id: 'post', type: 'extrude', sketch: 'ring', distance: -5 },
  ];
  const ring = sketch('ring', [circle('c', [10, 10], 2)], { plane: 'above' });
  const part = await onPlate(features, [ring], height);
  expectSolid(part, 1200 * height + 20 * PI, 2400 + 140 * height + 20 * PI);
  expect(centroids(part.solid, 'post.start')).toEqual([near([10, 10, height + 5])]);
});
