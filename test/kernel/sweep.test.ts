import { expect, test } from 'vitest';
import { find } from '../../kernel/naming/lookup.js';
import { extentOf } from '../../kernel/occt/properties.js';
import { arc, build, circle, plate, rectangle, segment, sketch } from './support.js';
import { expectAtTwoSizes, frustum } from './swept.js';

const { PI, SQRT2, hypot, asinh } = Math;
const square = (a) => rectangle(-a / 2, -a / 2, a, a);
const bend = [segment('a', [0, 0], [0, 10]), arc('b', [-10, 10], [0, 10], [-10, 20])];
const elbow = [segment('a', [0, 0], [0, 10]), segment('b', [10, 10], [0, 10])];
const sweep = (profile, path, more = {}, others = []) =>
  build(
    [sketch('s', profile, { plane: 'XZ' }), sketch('p', path), ...others],
    [{ id: 'w', type: 'sweep', sketch: 's', path: 'p', ...more }],
  );
const length = 10 + 5 * PI;
const rebate = (a) =>
  build(
    [plate.sketch, sketch('s', rectangle(-a, 10 - a, 2 * a, 2 * a, 'q'), { plane: 'YZ' })],
    [
      plate.pad,
      {
        id: 'w',
        type: 'sweep',
        sketch: 's',
        along: 'edges',
        edges: ['pad.end|pad.side(s2)', 'pad.end|pad.side(s1)'],
        operation: 'cut',
      },
    ],
  );
const far = sketch('far', square(2), { plane: 'XZ', offset: { origin: [0, 0, -10] } });
const guide = sketch('g', [segment('g', [9, 0], [9, 10])]);

// prettier-ignore
test.each([
  ['a tube round a bend', (r) => [sweep([circle('c', [0, 0], r), circle('h', [0, 0], 1)], bend), PI * (r * r - 1) * length, 2 * PI * (r * r - 1 + (r + 1) * length)], 'w.start w.end w.side(c,a) w.side(h,b)'],
  ['a mitered corner', (a) => [sweep(square(a), elbow), 20 * a * a, 80 * a + 2 * a * a], 'w.side(s2,a) w.side(s2,b)'],
  ['a round corner', (a) => [sweep(square(a), elbow, { corners: 'round' }), a * (20 * a - (1 - PI / 4) * a * a / 4), 2 * (20 * a - (1 - PI / 4) * a * a / 4) + a * (40 - a + PI * a / 4) + 2 * a * a], ''],
  ['chosen curves', (a) => [sweep(square(a), bend, { pathItems: ['a'] }), 10 * a * a, 40 * a + 2 * a * a], 'w.side(s1,a)'],
  ['a fixed profile', (a) => [sweep(square(a), [segment('a', [0, 0], [10, 10])], { orientation: 'fixed' }), 10 * a * a, 20 * a * (1 + SQRT2) + 2 * a * a], ''],
  ['a guided profile', (a) => [sweep(square(a), [bend[0]], { orientation: 'guide', guide: 'g' }, [guide]), 10 * a * a, 40 * a + 2 * a * a], ''],
  ['a closed path', (a) => [sweep(square(a), [circle('o', [-10, 0], 10)]), 20 * PI * a * a, 80 * PI * a], 'w.side(s1,o)'],
  ['two sections', (a) => [sweep(square(a), [bend[0]], { sections: ['far'] }, [far]), frustum(a * a, 4, 10), a * a + 4 + 2 * (a + 2) * hypot(10, a / 2 - 1)], 'w.side(s1,a)'],
  ['edges of the body', (a) => [rebate(a), 12000 - a * a * (70 - a), 3800 - 4 * a * a], 'w.side(q2,pad.end|pad.side(s1))'],
])('a sweep of %s', (_, make, names) => expectAtTwoSizes(make, names, 1e-4));

test('a path in two pieces is refused, and the stray curve named', async () => {
  const { errors } = await sweep(square(2), [bend[0], segment('z', [5, 5], [9, 9])]);
  expect(errors.w).toMatch(/not one chain: z/);
});

const coil = (r, more) =>
  build(
    [sketch('s', rectangle(r, 0, 2, 1), { plane: 'XZ' })],
    [{ id: 'h', type: 'helix', sketch: 's', axis: 'Z', pitch: 3, height: 4.5, ...more }],
  );

test('a helix has the volume of Pappus, and the area of two helicoids and two bands', () =>
  expectAtTwoSizes(
    (r) => {
      const [angle, lead] = [3 * PI, 3 / (2 * PI)];
      const helicoid = (x) => (x * hypot(x, lead) + lead * lead * asinh(x / lead)) / 2;
      const area = 4 + angle * (2 * (helicoid(r + 2) - helicoid(r)) + 2 * r + 2);
      return [coil(r), 2 * angle * (r + 1), area];
    },
    'h.start h.end h.side(s1,1) h.side(s1,2)',
    1e-5,
  ));

test.each([
  [{}, [1, 1]],
  [{ hand: 'left' }, [-1, 1]],
  [{ reversed: true }, [-1, -1]],
])('half a turn with %o lies on the side of its hand', async (more, signs) => {
  const { centroid } = await coil(4, { by: 'heightAndTurns', turns: 0.5, ...more });
  expect(centroid.slice(1).map(Math.sign)).toEqual(signs);
});

test('a conical helix has the volume of its mean radius', async () => {
  const { volume } = await coil(10, { by: 'pitchAndTurns', turns: 2, coneAngle: 45 });
  expect(volume / (2 * 4 * PI * 14)).toBeCloseTo(1, 4);
});

test('a flat spiral may wind inwards', async () => {
  const { volume } = await coil(20, { by: 'heightAndTurns', height: 0, turns: 2, growth: -3 });
  expect(volume / (2 * 4 * PI * 18)).toBeCloseTo(1, 4);
});

test('turns that would overlap are refused', async () => {
  expect((await coil(4, { pitch: 0.5 })).errors.h).toMatch(/run into the next/);
});

test('a profile keeps facing its guide', async () => {
  const plane = { origin: [9, 0, 0], x: [0, 1, 0], z: [-1, 0, 0] };
  const rising = sketch('g', [segment('g', [0, 0], [10, -9])], { plane });
  const more = { orientation: 'guide', guide: 'g' };
  const { solid, volume } = await sweep([circle('c', [4, 0], 1)], [bend[0]], more, [rising]);
  const end = extentOf(find(solid, 'w.end')[0]).centroid;
  expect(end).toEqual([2 * SQRT2, 10, 2 * SQRT2].map((value) => expect.closeTo(value, 3)));
  expect(volume).toBeCloseTo(10 * PI, 2);
});
