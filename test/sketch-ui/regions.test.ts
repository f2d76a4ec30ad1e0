import { expect, test } from 'vitest';
import { Shading } from '../../sketch-ui/regions/shading.js';
import {
  arc,
  circle,
  model,
  rectangle,
  segment,
  slot,
  spline,
} from '../solver2d/support/shapes.js';
import { openApp, sketchText } from './driver.js';

const points = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const chain = (text, name = 's') =>
  points(text).flatMap((to, k, all) => (k > 0 ? segment(`${name}${k}`, all[k - 1], to) : []));
const square = chain('0,0 10,0 10,10 0,10 0,0');
const oval = { id: 'e', type: 'ellipse', center: [0, 0], majorRadius: 6, minorRadius: 3, angle: 0 };

function areaOf(region) {
  const outline = region.outline(1e-5);
  const doubled = outline.map(([x, y], k) => outline.at(k - 1)[0] * y - outline.at(k - 1)[1] * x);
  return doubled.reduce((sum, each) => sum + each) / 2;
}

const shadingOf = async (sketch) =>
  (await openApp(sketchText(sketch))).editor.feature(Shading).current;
const { PI } = Math;

// prettier-ignore
test.each([
  ['a square', square, [100], 0],
  ['a square with a gap', chain('0,0 10,0 10,10 0,10 0,0.01'), [], 2],
  ['a square with a side drawn twice', [...square, ...chain('2,0 7,0', 't')], [100], 0],
  ['a square cut by a longer line', [...square, ...chain('3,-5 3,15', 't')], [30, 70], 2],
  ['a square with a whisker inside', [...square, ...chain('0,5 4,5', 't')], [100], 1],
  ['a square and a construction line', [...square, { ...segment('t', [3, -5], [3, 15]), construction: true }], [100], 0],
  ['a slot', slot(20, 5).geometry, [200 + 25 * PI], 0],
  ['a half disc', [arc('a', [0, 0], [4, 0], [-4, 0]), segment('s', [-4, 0], [4, 0])], [8 * PI], 0],
  ['circles that touch inside', [circle('a', [0, 0], 5), circle('b', [2, 0], 3)], [9 * PI, 16 * PI], 0],
  ['a circle in a square', [...square, circle('a', [5, 5], 5)], [...Array(4).fill(25 - 6.25 * PI), 25 * PI], 0],
  ['an ellipse cut in two', [oval, segment('s', [0, -3], [0, 9])], [9 * PI, 9 * PI], 1],
  ['a parabola and its chord', [spline('b', points('-2,4 0,-4 2,4')), segment('s', [-2, 4], [2, 4])], [32 / 3], 0],
])('%s', async (_, geometry, areas, openEnds) => {
  const shaded = await shadingOf(model(geometry));
  expect(shaded.regions.map(areaOf).toSorted((a, b) => a - b)).toEqual(areas.map((area) => expect.closeTo(area, 2)));
  expect(shaded.openEnds).toHaveLength(openEnds);
});

test('a closed spline that crosses itself has two lobes, alike by symmetry', async () => {
  const eight = spline('b', points('-9,-4 9,4 9,-4 -9,4'), { closed: true });
  const [left, right] = (await shadingOf(model([eight]))).regions.map(areaOf);
  expect(left).toBeGreaterThan(1);
  expect(left).toBeCloseTo(right, 2);
});

test('a hole lies deeper than its plate, and an island deeper still', async () => {
  const geometry = [circle('island', [5, 5], 1), circle('hole', [5, 5], 3), ...square];
  const { regions } = await shadingOf(model(geometry));
  expect(regions.map((region) => [region.depth, Math.round(areaOf(region))])).toEqual([
    [0, 100],
    [1, 28],
    [2, 3],
  ]);
});

test('the shading follows a drag', async () => {
  const plate = rectangle(40, 20);
  const app = await openApp(
    sketchText({ ...plate, geometry: [...plate.geometry, circle('hole', [9, 9], 3)] }),
  );
  const shading = app.editor.feature(Shading);
  app.down([40, 20]);
  app.move([50, 30]);
  expect(shading.current.regions.map(areaOf)).toEqual([
    expect.closeTo(1500),
    expect.closeTo(9 * PI),
  ]);
});
