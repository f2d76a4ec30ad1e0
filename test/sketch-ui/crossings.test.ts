import { expect, test } from 'vitest';
import { crossings } from '../../kernel/plane/crossings.js';
import { pathOf } from '../../kernel/plane/path.js';
import { arc, circle, segment, spline } from '../solver2d/support/shapes.js';

const level = (y) => segment('s', [-10, y], [10, y]);
const ring = circle('c', [0, 0], 5);
const ellipse = (angle) => ({
  type: 'ellipse',
  center: [0, 0],
  majorRadius: 4,
  minorRadius: 3,
  angle,
});
/** y = x², from -2 to 2. */
const bowl = spline('b', JSON.parse('[[-2, 4], [0, -4], [2, 4]]'));
const inOrder = (points) =>
  points.toSorted((a, b) => Math.round(1e3 * (a[0] - b[0])) || a[1] - b[1]);

// prettier-ignore
test.each([
  ['two segments', level(1), segment('t', [2, -3], [2, 3]), [[2, 1]]],
  ['a segment that stops short', level(4), segment('t', [2, -3], [2, 3]), []],
  ['overlapping segments', level(0), segment('t', [4, 0], [14, 0]), [[4, 0], [10, 0]]],
  ['a chord', level(3), ring, [[-4, 3], [4, 3]]],
  ['a tangent', level(5), ring, [[0, 5]]],
  ['an arc', level(3), arc('a', [0, 0], [5, 0], [0, 5]), [[4, 3]]],
  ['two circles', ring, circle('d', [8, 0], 5), [[4, -3], [4, 3]]],
  ['a circle that touches inside', ring, circle('d', [3, 0], 2), [[5, 0]]],
  ['a tangent to an ellipse', level(3), ellipse(0), [[0, 3]]],
  ['the axis of an ellipse', level(0), ellipse(0), [[-4, 0], [4, 0]]],
  ['two ellipses', ellipse(0), ellipse(90), [[-2.4, -2.4], [-2.4, 2.4], [2.4, -2.4], [2.4, 2.4]]],
  ['a spline, barely', level(1e-4), bowl, [[-0.01, 1e-4], [0.01, 1e-4]]],
  ['a spline and a circle', circle('d', [0, 0], Math.SQRT2), bowl, [[-1, 1], [1, 1]]],
])('%s', (_, first, second, expected) => {
  const paths = [first, second].map(pathOf);
  const near = expected.map((point) => point.map((value) => expect.closeTo(value, 6)));
  for (const [a, b] of [paths, paths.toReversed()]) {
    const found = crossings(a, b, 1e-9);
    expect(inOrder(found.map(({ first: t }) => a.at(t)))).toEqual(near);
    expect(inOrder(found.map(({ second: t }) => b.at(t)))).toEqual(near);
  }
});
