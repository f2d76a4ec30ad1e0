import { expect, test } from 'vitest';
import { datumAfter, near } from './dressing.js';
import { circle, plate, polygon, rectangle, sketch } from './support.js';

const axisOf = (axis, sketches, features) => datumAfter(sketches, features, 'datumAxis', { axis });
const pointOf = (point, sketches, features) =>
  datumAfter(sketches, features, 'datumPoint', { point });
const cut = { id: 'cut', type: 'extrude', sketch: 'tool', distance: 20, operation: 'cut' };
const rod = sketch('outline', [circle('c', [3, 4], 8)]);
const rim = 'pad.end|pad.side(c)';

test.each([
  ['counter-clockwise', '0,0 40,0 40,30 0,30'],
  ['clockwise', '40,0 0,0 0,30 40,30'],
])('an edge runs as its first face says, in a sketch drawn %s', async (_, corners) => {
  const outline = [sketch('outline', polygon(corners))];
  expect((await axisOf('pad.end|pad.side(s1)', outline, [plate.pad])).axis).toEqual({
    point: near([0, 0, 10]),
    direction: near([1, 0, 0]),
  });
  expect((await axisOf('pad.side(s1)|pad.end', outline, [plate.pad])).axis.direction).toEqual(
    near([-1, 0, 0]),
  );
});

test.each([10, -10])('the rim of a rod %d long points out of its end', async (distance) => {
  expect((await axisOf(rim, [rod], [{ ...plate.pad, distance }])).axis).toEqual({
    point: near([3, 4, distance]),
    direction: near([0, 0, Math.sign(distance)]),
  });
});

test.each([
  ['a cone', { type: 'chamfer', distance: 2 }, 'bevel'],
  ['a torus', { type: 'fillet', radius: 2 }, 'blend'],
])('%s gives its axis', async (_, fields, role) => {
  const features = [plate.pad, { id: 'edge', edges: [rim], ...fields }];
  const { point, direction } = (await axisOf(`edge.${role}(${rim})`, [rod], features)).axis;
  expect([point[0], point[1], Math.abs(direction[2])]).toEqual(near([3, 4, 1]));
});

test('the pieces of a face give one centroid', async () => {
  const sketches = [plate.sketch, sketch('tool', rectangle(10, -5, 10, 40))];
  expect((await pointOf('pad.end', sketches, [plate.pad, cut])).at).toEqual(
    near([(10 * 5 + 20 * 30) / 30, 15, 10]),
  );
});

test('a name that has come to mean two axes or two places fails, and does not choose', async () => {
  const sketches = [plate.sketch, sketch('tool', [circle('c', [20, 1], 5)])];
  const features = [plate.pad, cut];
  expect(await axisOf('cut.side(c)|pad.side(s1)', sketches, features)).toMatch(/several axes/);
  expect(await pointOf('cut.side(c)&pad.end&pad.side(s1)', sketches, features)).toMatch(
    /vertex between cut\.side\(c\).*several places/,
  );
});
