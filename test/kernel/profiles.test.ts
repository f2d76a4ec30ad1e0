import { expect, test } from 'vitest';
import { arrange } from '../../kernel/profiles/regions.js';
import {
  arc,
  build,
  circle,
  expectSolid,
  points,
  polygon,
  rectangle,
  segment,
  sketch,
  spline,
} from './support.js';

const { PI, sqrt, asinh } = Math;
const square = rectangle(0, 0, 10, 10);
const pad = (geometry, more) =>
  build(
    [sketch('s', geometry)],
    [{ id: 'pad', type: 'extrude', sketch: 's', distance: 2, ...more }],
  );
/** The length of y = x² from -2 to 2. */
const bowlLength = 2 * sqrt(17) + asinh(4) / 2;
const chord = segment('c', [-2, 4], [2, 4]);

// prettier-ignore
test.each([
  ['a square', square, 100, 40],
  ['a square drawn clockwise', polygon('0,0 0,10 10,10 10,0'), 100, 40],
  ['a hole with an island', [...square, circle('h', [5, 5], 3), circle('i', [5, 5], 1)], 100 - 8 * PI, 40 + 8 * PI],
  ['a square cut by a longer line', [...square, segment('t', [3, -5], [3, 15])], 100, 40],
  ['a hole that is tied to the outline', [...square, circle('h', [5, 5], 2), segment('t', [7, 5], [10, 5])], 100 - 4 * PI, 40 + 4 * PI],
  ['overlapping squares', [...square, ...rectangle(5, 5, 10, 10, 't')], 175, 60],
  ['a circle on a corner', [...square, circle('c', [10, 10], 4)], 100 + 12 * PI, 32 + 6 * PI],
  ['two apart', [...square, circle('c', [30, 0], 2)], 100 + 4 * PI, 40 + 4 * PI],
  ['a half disc', [arc('a', [0, 0], [4, 0], [-4, 0]), segment('d', [-4, 0], [4, 0])], 8 * PI, 8 + 4 * PI],
  ['a spline and its chord', [spline('b', points('-2,4 0,-4 2,4')), chord], 32 / 3, 4 + bowlLength],
  ['a parabola and its chord', [{ id: 'p', type: 'parabola', vertex: [0, 0], focus: [0, 0.25], start: [-2, 4], end: [2, 4] }, chord], 32 / 3, 4 + bowlLength],
])('%s', async (_, geometry, area, perimeter) => {
  expectSolid(await pad(geometry), 2 * area, 2 * area + 2 * perimeter, 1e-6);
});

// prettier-ignore
test.each([
  ['an upright ellipse', [{ id: 'e', type: 'ellipse', center: [1, 2], majorRadius: 3, minorRadius: 5, angle: 20 }], 15 * PI],
  ['half an ellipse', [{ id: 'e', type: 'ellipticalArc', center: [0, 0], majorRadius: 5, minorRadius: 3, angle: 0, start: [-5, 0], end: [5, 0] }, segment('d', [-5, 0], [5, 0])], 7.5 * PI],
  // x = t² − 1 and y = t³ − t, for t from −2 to 2, whose loop encloses 8/15.
  ['the loop of a spline that crosses itself', [spline('b', [[3, -6], [-7 / 3, 26 / 3], [-7 / 3, -26 / 3], [3, 6]])], 8 / 15],
  // Inside x² − y² = 1, up to x = cosh 1.
  ['a hyperbola and its chord', [{ id: 'h', type: 'hyperbola', center: [0, 0], majorRadius: 1, minorRadius: 1, angle: 0, start: [Math.cosh(1), -Math.sinh(1)], end: [Math.cosh(1), Math.sinh(1)] }, segment('d', 'h.start', 'h.end')], Math.sinh(2) / 2 - 1],
  // Each corner of the control square loses a sixth of the triangle between its sides' middles, twice over.
  ['a closed spline', [spline('b', points('0,0 6,0 6,6 0,6'), { closed: true, degree: 2 })], 36 - 4 * 1.5],
])('the volume of %s', async (_, geometry, area) => {
  const { errors, volume } = await pad(geometry);
  expect([errors, volume]).toEqual([{}, expect.closeTo(2 * area, 6)]);
});

test('a picked region is the one between its curves, also after another curve has cut it in two', async () => {
  const geometry = [...square, circle('c', [10, 10], 4)];
  const regions = ['+c,+s2,+s3'];
  expectSolid(await pad(geometry, { regions }), 8 * PI, 8 * PI + 2 * (8 + 2 * PI));
  const halved = await pad([...geometry, segment('t', [10, 10], [5, 5])], { regions });
  expectSolid(halved, 8 * PI, 8 * PI + 2 * (8 + 2 * PI));
  expect((await pad(square, { regions: ['+c'] })).features[0]).toMatchObject({
    status: 'failed',
    lost: '+c',
  });
});

test('an open outline is reported with the place of its gap, though its hole is closed', async () => {
  const open = [...square.slice(0, 3), segment('s4', [0, 10], [0, 0.5]), circle('h', [5, 5], 2)];
  const { status, features } = await pad(open);
  expect(status).toBe('failed');
  expect(features[0].error).toMatch(/gap of 0.5 mm between s1 at \(0, 0\) and s4 at \(0, 0.5\)/);
  expect(features[0].places).toEqual([
    [0, 0, 0],
    [0, 0.5, 0],
  ]);
});

test('a hole that touches its outline is reported with the place', async () => {
  const { features } = await pad([...square, circle('h', [7, 5], 3)]);
  expect(features[0].error).toMatch(/h touches s2 at \(10, 5\)/);
  expect(features[0].places).toEqual([[10, 5, 0]]);
});

test('a figure of eight is two equal regions', async () => {
  const eight = [spline('b', points('-6,-3 -6,3 6,-3 6,3'), { closed: true })];
  const [whole, lobe] = [await pad(eight), await pad(eight, { regions: ['+b'] })];
  expectSolid(whole, 2 * lobe.volume, 2 * lobe.area, 1e-6);
  expect(lobe.centroid[0]).toBeGreaterThan(1);
});

test('regions between the same curves keep their names when the sketch is turned or reordered', () => {
  for (const angle of [0, 100, 200, 300]) {
    const oval = {
      id: 'e',
      type: 'ellipse',
      center: [0, 0],
      majorRadius: 5,
      minorRadius: 2,
      angle,
    };
    const items = [circle('c', [0, 0], 3), oval];
    const { regions } = arrange(angle % 200 ? items : items.toReversed());
    const [x, y] = [Math.cos, Math.sin].map((part) => 4 * part((angle * PI) / 180));
    expect(regions.find(({ outer }) => outer.contains([x, y])).name).toBe('+e,-c,#2/2');
  }
});
