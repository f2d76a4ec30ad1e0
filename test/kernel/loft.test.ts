import { expect, test } from 'vitest';
import { build, circle, plate, rectangle, sketch } from './support.js';
import { expectAtTwoSizes, faceNames, frustum } from './swept.js';

const { PI, hypot, sqrt, cos, sin } = Math;
const square = (a) => rectangle(-a / 2, -a / 2, a, a);
const disc = (r, id = 'c') => circle(id, [0, 0], r);
const tip = [{ id: 'p', type: 'point', at: [0, 0] }];
const loftOf = (sketches, more) =>
  build(sketches, [{ id: 'l', type: 'loft', sections: sketches.map(({ id }) => id), ...more }]);
/** Through sections that are 3 apart. */
const stack = (sections, more) =>
  loftOf(
    sections.map((geometry, k) => sketch(`k${k}`, geometry, { offset: { origin: [0, 0, 3 * k] } })),
    more,
  );
/** Four squares about Z, with their middles 10 from it. */
const wheel = (a, more) =>
  loftOf(
    [0, 1, 2, 3].map((k) => {
      const [x, y] = [cos((k * PI) / 2), sin((k * PI) / 2)];
      return sketch(`k${k}`, square(a), {
        plane: { origin: [10 * x, 10 * y, 0], x: [x, y, 0], z: [y, -x, 0] },
      });
    }),
    { closed: true, ...more },
  );
const roof = (h) =>
  build(
    [plate.sketch],
    [plate.pad, { id: 'l', type: 'loft', startFace: 'pad.end', endPoint: [20, 15, 10 + h] }],
  );

// prettier-ignore
test.each([
  ['two squares', (a) => [stack([square(a), square(2)]), frustum(a * a, 4, 3), a * a + 4 + 2 * (a + 2) * hypot(3, a / 2 - 1)], 'l.start l.end l.side(s1)'],
  ['circles with a hole', (r) => [stack([[disc(r), disc(1, 'h')], [disc(2), disc(1, 'h')]]), PI * (frustum(r * r, 4, 3) - 3), PI * (r * r + 2 + 6 + (r + 2) * hypot(3, r - 2))], 'l.side(c) l.side(h)'],
  ['three squares, ruled', (a) => [stack([square(2), square(a), square(2)], { ruled: true }), 2 * frustum(a * a, 4, 3), 8 + 4 * (a + 2) * hypot(3, a / 2 - 1)], 'l.side(s1,k0) l.side(s1,k1)'],
  ['three circles on a cone, smooth', (r) => [stack([[disc(r)], [disc(r - 1)], [disc(r - 2)]]), PI * frustum(r * r, (r - 2) ** 2, 6), PI * (r * r + (r - 2) ** 2 + (2 * r - 2) * sqrt(40))], 'l.side(c)'],
  ['a square and a tip', (a) => [stack([square(a), tip]), a * a, a * a + 2 * a * hypot(3, a / 2)], 'l.start l.side(s2)'],
  ['two tips', (a) => [stack([tip, square(a), tip], { ruled: true }), 2 * a * a, 4 * a * hypot(3, a / 2)], 'l.side(s2,k0) l.side(s2,k1)'],
  ['a closed ring', (a) => [wheel(a, { ruled: true, merge: false }), 40 * a * a, 80 * a + 80 * sqrt(2) * a], 'l.side(s1,k3)'],
  ['a face and a point', (h) => [roof(h), 12000 + 400 * h, 2600 + 40 * hypot(h, 15) + 30 * hypot(h, 20)], 'l.side(pad.end|pad.side(s1))'],
])('a loft of %s', (_, make, names) => expectAtTwoSizes(make, names, 1e-5));

test('from a circle to a square, the square names the faces', async () => {
  const sides = faceNames(await stack([[disc(3)], square(4)])).filter((name) => name.includes('('));
  expect([...new Set(sides)]).toEqual([1, 2, 3, 4].map((k) => `l.side(s${k})`));
});

test('a smooth closed loft has no ends', async () => {
  expect(faceNames(await wheel(4))).toEqual([1, 2, 3, 4].map((k) => `l.side(s${k})`));
});

test('sections must have as many holes as each other', async () => {
  expect((await stack([[disc(3), disc(1, 'h')], [disc(3)]])).errors.l).toMatch(
    /same number of holes/,
  );
});
