import { expect, test } from 'vitest';
import { arc, build, plate, polygon, rectangle, segment, sketch } from './support.js';
import { expectAtTwoSizes, frustum } from './swept.js';

const { PI, SQRT2, hypot } = Math;
const make = (type, more) => build([], [{ id: 'p', type, ...more }]);
const dent = (radius) =>
  build(
    [plate.sketch],
    [
      plate.pad,
      {
        id: 'p',
        type: 'sphere',
        radius,
        plane: 'pad.end',
        offset: { origin: [20, 15, 0] },
        operation: 'cut',
      },
    ],
  );

// prettier-ignore
test.each([
  ['a box', (a) => [make('box', { length: a, width: 2, height: 3 }), 6 * a, 10 * a + 12], 'p.top p.bottom p.left p.right p.front p.back'],
  ['a cylinder', (r) => [make('cylinder', { radius: r, height: 3 }), 3 * PI * r * r, 2 * PI * r * (r + 3)], 'p.top p.bottom p.side'],
  ['a quarter cylinder', (r) => [make('cylinder', { radius: r, height: 3, angle: 90 }), 0.75 * PI * r * r, (PI * r * (r + 3)) / 2 + 6 * r], 'p.start p.end'],
  ['a cone', (r) => [make('cone', { radius: r, height: 3 }), PI * r * r, PI * r * (r + hypot(r, 3))], 'p.bottom p.side'],
  ['a frustum', (r) => [make('cone', { radius: r, topRadius: 1, height: 3 }), PI * frustum(r * r, 1, 3), PI * (r * r + 1 + (r + 1) * hypot(r - 1, 3))], 'p.top'],
  ['a sphere', (r) => [make('sphere', { radius: r }), (4 * PI * r ** 3) / 3, 4 * PI * r * r], 'p.side'],
  ['a dome', (r) => [make('sphere', { radius: r, fromLatitude: 0 }), (2 * PI * r ** 3) / 3, 3 * PI * r * r], 'p.bottom'],
  ['a torus', (r) => [make('torus', { radius: r, tubeRadius: 2 }), 8 * PI * PI * r, 8 * PI * PI * r], 'p.side'],
  ['a dent in a face', (r) => [dent(r), 12000 - (2 * PI * r ** 3) / 3, 3800 + PI * r * r], 'p.side'],
])('%s', (_, sized, names) => expectAtTwoSizes(sized, names));

const ribbed = (wall, outline, more) =>
  build(
    [sketch('w', wall), sketch('s', outline, { offset: { origin: [0, 0, 5] } })],
    [
      { id: 'pad', type: 'extrude', sketch: 'w', distance: 10 },
      { id: 'r', type: 'rib', sketch: 's', thickness: 2, ...more },
    ],
  );
const angle = polygon('-2,-2 20,-2 20,0 0,0 0,20 -2,20');

test('a rib reaches the body from a line that stops short of it', () =>
  expectAtTwoSizes(
    (a) => [
      ribbed(angle, [segment('l', [1, a - 1], [a - 1, 1])]),
      840 + a * a,
      1048 + a * a + 2 * a * (SQRT2 - 2),
    ],
    'r.start r.end r.side(l)',
  ));

test('in a closed frame a rib fills the left of its line, or reversed the right', async () => {
  const frame = [...rectangle(-2, -2, 14, 14), ...rectangle(0, 0, 10, 10, 't')];
  const [forth, back] = [segment('l', [2, 3], [8, 3]), segment('l', [8, 3], [2, 3])];
  expect((await ribbed(frame, [forth])).volume).toBeCloseTo(960 + 140);
  expect((await ribbed(frame, [back])).volume).toBeCloseTo(960 + 60);
  expect((await ribbed(frame, [forth], { reversed: true })).volume).toBeCloseTo(960 + 60);
});

test('a rib fills the inside of an arc, which is its left', async () => {
  const frame = [...rectangle(-2, -2, 14, 14), ...rectangle(0, 0, 10, 10, 't')];
  const { volume } = await ribbed(frame, [arc('a', [0, 0], [4, 0], [0, 4])]);
  expect(volume).toBeCloseTo(960 + 8 * PI);
});

test('a rib that misses the body says so', async () => {
  expect((await ribbed(angle, [segment('l', [5, 5], [9, 5])])).errors.r).toMatch(/enclose nothing/);
});
