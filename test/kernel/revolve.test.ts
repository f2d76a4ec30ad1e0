import { expect, test } from 'vitest';
import { arc, build, circle, plate, polygon, rectangle, segment, sketch } from './support.js';
import { expectAtTwoSizes } from './swept.js';

const { PI, hypot } = Math;
const turn = (geometry, more) =>
  build(
    [sketch('s', geometry)],
    [{ id: 'r', type: 'revolve', sketch: 's', axis: { sketch: 's', item: 'yAxis' }, ...more }],
  );
const ring = (r) => rectangle(2, 0, r - 2, 3);
const quarter = (r) => [
  0.75 * PI * (r * r - 4),
  0.5 * PI * (r * r - 4) + 1.5 * PI * (r + 2) + 6 * (r - 2),
];
const groove = (r) =>
  build(
    [plate.sketch, sketch('s', rectangle(0, 0, r, 10, 'g'), { plane: 'XZ' })],
    [
      plate.pad,
      {
        id: 'r',
        type: 'revolve',
        sketch: 's',
        axis: 'pad.side(s1)|pad.side(s4)',
        operation: 'cut',
      },
    ],
  );

// prettier-ignore
test.each([
  ['a tube', (r) => [turn(ring(r)), 3 * PI * (r * r - 4), 2 * PI * (r * r - 4) + 6 * PI * (r + 2)], 'r.side(s1) r.side(s2) r.side(s3) r.side(s4)'],
  ['a cone about its own line', (r) => [turn(polygon(`0,0 ${r},0 0,3`), { axis: { sketch: 's', item: 's3' } }), PI * r * r, PI * r * (r + hypot(r, 3))], 'r.side(s1) r.side(s2)'],
  ['a ball', (r) => [turn([arc('a', [0, 0], [0, -r], [0, r]), segment('d', [0, r], [0, -r])]), (4 * PI * r ** 3) / 3, 4 * PI * r * r], 'r.side(a)'],
  ['a quarter on two sides', (r) => [turn(ring(r), { angle: 60, sides: 'two', secondAngle: 30 }), ...quarter(r)], 'r.start r.end r.side(s1)'],
  ['up to a plane', (r) => [turn(ring(r), { extent: 'face', face: 'YZ' }), ...quarter(r)], 'r.start r.end'],
  ['a groove about an edge', (r) => [groove(r), 12000 - 2.5 * PI * r * r, 3800 - 0.5 * PI * r * r - 20 * r + 5 * PI * r], 'r.side(g2)'],
])('%s', (_, make, names) => expectAtTwoSizes(make, names));

test.each([
  [{}, -1],
  [{ reversed: true }, 1],
  [{ sides: 'symmetric' }, 0],
])('turns counter-clockwise, given %o', async (more, side) => {
  const { centroid } = await turn(ring(4), { angle: 90, ...more });
  expect(Math.sign(Math.round(centroid[2])) + 0).toBe(side);
});

test('a profile that crosses its axis is refused in plain words', async () => {
  expect((await turn([circle('c', [1, 0], 2)])).errors.r).toMatch(/crosses its axis/);
});
