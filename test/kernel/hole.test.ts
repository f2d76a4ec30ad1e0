import { expect, test } from 'vitest';
import { metricSizes } from '../../kernel/features/metric-sizes.js';
import { build, circle, plate, sketch } from './support.js';
import { expectAtTwoSizes, frustum } from './swept.js';

const { PI, SQRT2, atan, sqrt } = Math;
const places = [circle('c', [10, 10], 1), { id: 'p', type: 'point', at: [30, 20] }];
const drill = (more) =>
  build(
    [plate.sketch, sketch('s', places, { plane: 'pad.end' })],
    [plate.pad, { id: 'h', type: 'hole', sketch: 's', ...more }],
  );
/** With what each of the two holes takes from the volume and adds to the area, over π. */
const drilled = (more, volume, area) => [
  drill(more),
  12000 - 2 * PI * volume,
  3800 + 2 * PI * area,
];
const through = { extent: 'throughAll' };

// prettier-ignore
test.each([
  ['blind', (r) => drilled({ diameter: 2 * r, depth: 6 }, 6 * r * r, 12 * r), 'h.wall(c) h.wall(p) h.bottom(c)'],
  ['with a point', (r) => drilled({ diameter: 2 * r, depth: 3, bottom: 'drillPoint', pointAngle: 90 }, 3 * r * r + r ** 3 / 3, 6 * r + (SQRT2 - 1) * r * r), 'h.bottom(p)'],
  ['deep to its tip', (r) => drilled({ diameter: 2 * r, depth: 3 + r, bottom: 'drillPoint', pointAngle: 90, depthToTip: true }, 3 * r * r + r ** 3 / 3, 6 * r + (SQRT2 - 1) * r * r), ''],
  ['tapered', (r) => drilled({ diameter: 2 * r, taper: (atan(0.1) * 180) / PI, ...through }, frustum(r * r, (r - 1) ** 2, 10), (2 * r - 1) * sqrt(101) - r * r - (r - 1) ** 2), 'h.wall(c)'],
  ['counterbored', (r) => drilled({ diameter: 4, head: 'counterbore', headDiameter: 2 * r, headDepth: 3, ...through }, 3 * r * r + 28, 6 * r + 28 - 8), 'h.counterbore(c) h.shoulder(c)'],
  ['countersunk', (r) => drilled({ diameter: 4, head: 'countersink', headDiameter: 2 * r, ...through }, frustum(r * r, 4, r - 2) + 4 * (12 - r), SQRT2 * (r * r - 4) + 4 * (12 - r) - r * r - 4), 'h.countersink(p)'],
  ['for an M6 cap screw', () => drilled({ size: 'M6', head: 'counterbore', ...through }, 6.4 * 5.5 ** 2 + 3.6 * 3.3 ** 2, 6.4 * 11 + 3.6 * 6.6 - 2 * 3.3 ** 2), ''],
])('a hole that is %s', (_, make, names) => expectAtTwoSizes(make, names));

test('only the chosen places are drilled, and one that is gone is named', async () => {
  const tapped = { size: 'M6', fit: 'tap', ...through };
  expect((await drill({ ...tapped, items: ['p'] })).volume).toBeCloseTo(12000 - 62.5 * PI, 6);
  expect((await drill({ ...tapped, items: ['q'] })).features[1].lost).toBe('q');
});

test('each metric size rises from tap drill to head', () => {
  for (const [name, { diameters, counterbore, countersink }] of metricSizes) {
    const { tap, close, normal, loose } = diameters;
    const row = [
      tap,
      Number(name.slice(1)),
      close,
      normal,
      loose,
      Math.min(counterbore.diameter, countersink),
    ];
    expect(row, name).toEqual(row.toSorted((a, b) => a - b));
  }
});

test.each([
  [{ head: 'counterbore' }, /Give the head's diameter/],
  [{ head: 'countersink', headDiameter: 3 }, /must be wider/],
  [{ head: 'counterbore', headDiameter: 8, headDepth: 7 }, /too shallow/],
])('says what is wrong with %o', async (more, message) => {
  expect((await drill({ diameter: 4, depth: 5, ...more })).errors.h).toMatch(message);
});
