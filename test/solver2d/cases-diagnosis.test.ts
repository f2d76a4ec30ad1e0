import { describe, expect, test } from 'vitest';
import { Placed, placements } from './support/placement.js';
import { circle, model, point, rectangle, rule, segment } from './support/shapes.js';

const twice = (widths, heights) =>
  rectangle(
    40,
    20,
    widths.map((value, k) => rule(`w${k}: length bottom`, value)),
    heights.map((value, k) => rule(`t${k}: length left`, value)),
  );

const triangle = (a, b, c) =>
  model(
    [
      segment('a', [0, 0], [10, 0]),
      segment('b', [10, 0], [5, 8]),
      segment('c', [5, 8], [0, 0]),
      segment('d', 'b.end', [9, 9]),
    ],
    [
      'ab: coincident a.end b.start',
      'bc: coincident b.end c.start',
      'ca: coincident c.end a.start',
    ],
    ['home: coincident a.start origin', 'level: horizontal a', rule('ld: length d', 4)],
    [rule('la: length a', a), rule('lb: length b', b), rule('lc: length c', c)],
  );

describe.each(placements)('diagnosis names the cause, $name', (placement) => {
  const place = (json) => new Placed(placement, json);

  test('two contradictions are two groups, and nothing moves', () => {
    const plate = place(twice([40, 60], [20, 30]));
    const before = plate.sketch.toJSON().geometry;
    expect(plate.diagnose()).toMatchObject({
      status: 'conflict',
      conflicts: [
        ['t0', 't1'],
        ['w0', 'w1'],
      ],
    });
    expect(plate.sketch.toJSON().geometry).toEqual(before);
  });

  test('two repetitions are two groups, and each of a pair blocks the other', () => {
    const plate = place(twice([40, 40], [20, 20]));
    expect(plate.diagnose()).toMatchObject({
      status: 'solved',
      dof: 0,
      redundant: [
        ['t0', 't1'],
        ['w0', 'w1'],
      ],
    });
    expect(plate.sketch.dimensionFreedom('w0')).toMatchObject({ blocked: true, blockedBy: ['w1'] });
    expect(plate.set('w0', 50).diagnose().conflicts).toEqual([['w0', 'w1']]);
    plate.set('w1', 50).solve();
    plate.expectAt('top.start', [50, 20]);
  });

  test('opposite sides conflict by way of what holds them equal', () => {
    const plate = place(
      rectangle(40, 20, rule('low: length bottom', 40), rule('high: length top', 60)),
    );
    // The bottom could lean and still be 40 long, but the top must lean to be 60.
    expect(plate.diagnose().conflicts).toEqual([
      ['h2', 'high', 'join1', 'join2', 'join3', 'join4', 'low', 'v1', 'v2'],
    ]);
  });

  test.each([[[1, 0.5]], [[-3, 1]], [[0, 0]]])(
    'a double root from %j is no conflict and no redundancy',
    (start) => {
      const touch = place(
        model(
          [circle('ring', [0, 4], 4), point('p', start)],
          'fixed ring',
          'coincident p xAxis',
          'coincident p ring',
        ),
      );
      expect(touch.diagnose()).toMatchObject({
        status: 'solved',
        dof: 0,
        free: [],
        redundant: [],
        conflicts: [],
      });
      touch.expectAt('p', [0, 0], placement.name === 'as given' ? 1e-7 : 1e-4);
    },
  );

  test('the width between two tangents repeats them', () => {
    const jaws = place(
      model(
        [
          circle('ring', [0, 0], 4),
          segment('a', [-4.2, -5], [-3.9, 5]),
          segment('b', [4.3, -5], [4, 5]),
        ],
        [
          'hold: fixed ring',
          'va: vertical a',
          'vb: vertical b',
          'ta: tangent a ring',
          'tb: tangent b ring',
        ],
        rule('width: distance a b', 8),
      ),
    );
    const { status, dof, redundant } = jaws.diagnose();
    expect([status, dof, redundant.length]).toEqual(['solved', 4, 1]);
    expect(redundant[0]).toEqual(expect.arrayContaining(['ta', 'tb', 'width']));
  });

  test('a distance between level sides is not called redundant', () => {
    const plate = place(
      rectangle(40, 20, rule('distance left right', 45), rule('distance top bottom', 25)),
    );
    expect(plate.diagnose()).toMatchObject({ status: 'solved', dof: 0, redundant: [] });
    plate.expectAt('top.start', [45, 25]);
  });

  test('a 10–10–30 triangle is a conflict of its sides and joins', () => {
    expect(place(triangle(10, 10, 30)).diagnose().conflicts).toEqual([
      ['ab', 'bc', 'ca', 'la', 'lb', 'lc'],
    ]);
  });

  test('a flat 10–10–20 triangle is rigid, and repeats nothing', () => {
    const flat = place(triangle(10, 10, 20));
    expect(flat.diagnose()).toMatchObject({ status: 'solved', dof: 1, free: ['d'], redundant: [] });
    flat.expectAt('b.end', [20, 0], 1e-3);
  });

  test('a segment cannot be both level and upright', () => {
    const both = place(
      model([segment('s', [0, 0], [10, 3])], 'h: horizontal s', 'v: vertical s', 'fixed s.start'),
    );
    expect(both.diagnose().conflicts).toEqual([['h', 'v']]);
  });

  test('a third parallel link is truly redundant, and leaves the freedom', () => {
    const links = [0, 10, 25];
    const bars = place(
      model(
        [
          ...links.map((x) => segment(`l${x}`, [x, 0], [x + 3, 4])),
          segment('bar', 'l0.end', 'l25.end'),
        ],
        links.flatMap((x) => [`fixed l${x}.start`, rule(`length l${x}`, 5)]),
        [rule('length bar', 25), 'coincident l10.end bar', rule('distance l0.end l10.end', 10)],
      ),
    );
    const { dof, redundant } = bars.diagnose();
    expect([dof, redundant.length]).toEqual([1, 1]);
  });

  test('a value outside a limit conflicts with it', () => {
    const bar = place(
      model(
        [segment('s', [0, 0], [15, 0])],
        rule('range: length s', { min: 10, max: 20 }),
        rule('dx: distanceX s.start s.end', 25),
      ),
    );
    expect(bar.diagnose().conflicts).toEqual([['dx', 'range']]);
  });
});
