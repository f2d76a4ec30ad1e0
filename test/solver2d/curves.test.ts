import { describe, expect, test } from 'vitest';
import { Sketch } from '../../solver2d/index.js';
import { approach, distance, gapTo, plus, pointOn, turned } from './support/geometry.js';
import { Placed, placements } from './support/placement.js';
import { arc, circle, model, point, rule, segment, spline } from './support/shapes.js';

const pairs = (...numbers) => numbers.flatMap((x, k) => (k % 2 ? [] : [[x, numbers[k + 1]]]));

/** Curves whose top is at about (0, 0), and that bend away downwards. */
const HUMPS = {
  segment: segment('', [-9, 0.3], [9, -0.3]),
  line: { type: 'line', point: [1, 0], direction: [1, 0.02] },
  circle: circle('', [0, -6], 6),
  arc: arc('', [0, -10], [6, -2], [-6, -2]),
  ellipse: { type: 'ellipse', center: [0, -4], majorRadius: 8, minorRadius: 4, angle: 5 },
  ellipticalArc: {
    type: 'ellipticalArc',
    center: [0, -4],
    majorRadius: 8,
    minorRadius: 4,
    angle: 0,
    start: [8, -4],
    end: [-8, -4],
  },
  parabola: { type: 'parabola', vertex: [0, 0], focus: [0, -2], start: [-8, -8], end: [4, -2] },
  hyperbola: {
    type: 'hyperbola',
    center: [0, 4],
    majorRadius: 4,
    minorRadius: 4,
    angle: -90,
    start: [-3, -1],
    end: [3, -1],
  },
  spline: spline('', pairs(-9, -6, -3, 2, 4, 2, 9, -6), { weights: [1, 1.2, 0.9, 1] }),
  closedSpline: spline('', pairs(-6, 0.4, 6, 0.4, 6, -9, -6, -9), { closed: true }),
};

function upsideDown(item, shift) {
  const move = (at) => plus(shift, turned(at, Math.PI));
  const copy = { ...item };
  for (const [name, value] of Object.entries(item)) {
    if (name === 'controlPoints') copy[name] = value.map(move);
    else if (name === 'angle') copy[name] += 180;
    else if (Array.isArray(value) && !['direction', 'weights'].includes(name))
      copy[name] = move(value);
  }
  return copy;
}

const names = Object.keys(HUMPS);
const isStraight = (name) => name === 'segment' || name === 'line';
const everyPair = names
  .flatMap((a) => names.map((b) => [a, b]))
  .filter((pair) => !pair.every(isStraight));

describe.each(everyPair)('%s below %s', (first, second) => {
  const solved = (constraint) => {
    const geometry = [
      { ...HUMPS[first], id: 'a' },
      { ...upsideDown(HUMPS[second], [0.4, 1.5]), id: 'b' },
    ];
    const { dof } = Sketch.fromJSON(model(geometry)).solve();
    const sketch = Sketch.fromJSON(model(geometry, constraint));
    expect(sketch.diagnose()).toMatchObject({ status: 'solved', dof: dof - 1, redundant: [] });
    const curves = ['a', 'b'].map((id) => sketch.geometry(id));
    return approach(...(first === 'line' ? curves.toReversed() : curves));
  };

  test('can be made to touch', () => {
    const { gap, sine } = solved('tangent a b');
    expect(gap).toBeLessThan(1e-6);
    expect(sine).toBeLessThan(1e-3);
  });

  test('can be held apart', () => {
    expect(solved(rule('distance a b', 2.5)).gap).toBeCloseTo(2.5, 5);
  });
});

describe.each(placements)('free-form curves, $name', (placement) => {
  test('a segment touches one spline twice', () => {
    const humps = spline('s', pairs(-12, -6, -8, 6, 0, -8, 8, 6, 12, -6));
    const placed = new Placed(
      placement,
      model(
        [humps, segment('lid', [-12, 1], [12, 2])],
        'fixed s',
        rule('one: tangent s lid', { contact: [0.2] }),
        rule('two: tangent s lid', { contact: [0.8] }),
      ),
    );
    expect(placed.diagnose()).toMatchObject({ status: 'solved', dof: 2, redundant: [] });
    const heights = Array.from({ length: 4001 }, (_, k) => pointOn(humps, k / 4000)[1]);
    expect(placed.at('lid.start')[1]).toBeCloseTo(Math.max(...heights), 5);
    expect(placed.at('lid.end')[1]).toBeCloseTo(Math.max(...heights), 5);
  });

  test('a second tangency of one pair finds the other place by itself', () => {
    const oval = { id: 'e', type: 'ellipse', center: [0, 0], majorRadius: 10, minorRadius: 6 };
    const placed = new Placed(
      placement,
      model(
        [{ ...oval, angle: 0 }, circle('c', [3.5, 0.2], 5.2)],
        'fixed e',
        'one: tangent e c',
        'two: tangent e c',
        rule('distanceX origin c.center', 4),
      ),
    );
    expect(placed.diagnose()).toMatchObject({ status: 'solved', dof: 0, redundant: [] });
    // A circle about (x, 0) that touches an ellipse twice has r² = b²(1 − x² / (a² − b²)).
    placed.expectAt('c.center', [4, 0]);
    expect(placed.item('c').radius).toBeCloseTo(Math.sqrt(27), 6);
  });

  test('a second tangency where there is no other place repeats the first', () => {
    const placed = new Placed(
      placement,
      model(
        [{ ...HUMPS.ellipse, id: 'e' }, circle('c', [1, 3], 2)],
        'one: tangent e c',
        'two: tangent c e',
      ),
    );
    expect(placed.diagnose()).toMatchObject({ dof: 7, redundant: [['one', 'two']] });
  });

  test.each([false, true])('a spline passes through its fit points (closed: %s)', (closed) => {
    const fitPoints = pairs(0, 0, 10, 6, 20, -2, 26, 9, 8, 20);
    const placed = new Placed(
      placement,
      model(
        [{ id: 's', type: 'spline', fitPoints, closed }],
        rule('distanceX origin s.point2', 24),
      ),
    );
    expect(placed.solve().dof).toBe(9);
    const outline = placed.sketch.outline('s', 1e-4 * placement.scale).map(placed.from);
    const chords = outline.slice(1).map((end, k) => segment('', outline[k], end));
    for (const at of fitPoints.with(2, [24, -2])) {
      const near = chords.filter(({ start }) => distance(start, at) < 2);
      expect(Math.min(...near.map((chord) => gapTo(chord, at)))).toBeLessThan(1e-3);
    }
    expect(distance(outline[0], outline.at(-1)) < 1e-6).toBe(closed);
  });

  test('a rational spline is an exact quarter circle', () => {
    const weights = [1, Math.SQRT1_2, 1];
    const placed = new Placed(
      placement,
      model(
        [spline('s', pairs(10, 0, 10, 10, 0, 10), { degree: 2, weights }), point('p', [8, 4])],
        'fixed s',
        rule('pointAlong p s', 1 / 3),
        rule('m: length s', { driving: false }),
      ),
    );
    expect(placed.diagnose().measured.m / placement.scale).toBeCloseTo(5 * Math.PI, 6);
    placed.expectAt('p', [5 * Math.sqrt(3), 5]);
  });

  test('a point is dragged right round a closed spline, past its seam', () => {
    const ring = spline('s', pairs(9, 9, -9, 9, -9, -9, 9, -9), { closed: true });
    const placed = new Placed(
      placement,
      model([ring, point('p', [9, 0])], 'fixed s', 'coincident p s'),
    );
    const drag = placed.drag('p');
    for (let step = 1; step <= 20; step++) drag.moveTo(turned([12, 0], (step * Math.PI) / 8));
    // The middle of a span is (P₀ + 23P₁ + 23P₂ + P₃) / 48.
    placed.expectAt('p', [0, (9 * 44) / 48], 1e-4);
  });
});

describe.each(placements)('copies, $name', (placement) => {
  const free = { driving: false };

  test('an offset follows its distance, typed or dragged, with a mitred corner', () => {
    const chain = (name, gap) => [
      segment(`${name}1`, [0, -gap], [20, -gap]),
      arc(`${name}2`, [20, 5], `${name}1.end`, [25 + gap, 5]),
      segment(`${name}3`, `${name}2.end`, [25 + gap, 15 + gap]),
      segment(`${name}4`, `${name}3.end`, [0, 15 + gap]),
    ];
    const offsetBy = (more) =>
      new Placed(
        placement,
        model(
          [...chain('a', 0), ...chain('b', 1)],
          'fixed a1 a2 a3 a4',
          rule('gap: offset a1 a2 a3 a4 b1 b2 b3 b4', more),
        ),
      );
    const typed = offsetBy(1);
    for (const gap of [30, -3]) {
      expect(typed.set('gap', gap).solve().dof).toBe(0);
      typed.expectAt('b3.end', [25 + gap, 15 + gap]);
      typed.expectAt('b2.center', [20, 5]);
    }
    expect(typed.set('gap', -8).sketch.solve().status).toBe('conflict');

    const dragged = offsetBy(free);
    dragged.drag('b4', [10, 16]).moveTo([12, 19]);
    dragged.expectAt('b1.start', [0, -4]);
    expect(dragged.diagnose()).toMatchObject({ dof: 1, redundant: [] });
  });

  test('an inward offset cannot turn a box inside out', () => {
    const box = (name, inset) => {
      const corners = pairs(
        inset,
        inset,
        40 - inset,
        inset,
        40 - inset,
        20 - inset,
        inset,
        20 - inset,
      );
      return corners.map((at, k) => segment(`${name}${k}`, at, `${name}${(k + 1) % 4}.start`));
    };
    const placed = new Placed(
      placement,
      model(
        [...box('a', 0), ...box('b', 2)],
        'hold: fixed a0 a1 a2 a3',
        rule('gap: offset a0 a1 a2 a3 b0 b1 b2 b3', 2),
      ),
    );
    placed.set('gap', 9.9).solve();
    placed.expectAt('b2.start', [30.1, 10.1]);
    expect(placed.set('gap', 12).diagnose().conflicts).toEqual([['gap', 'hold']]);
  });

  test('the offset of an ellipse keeps its distance at each fit point', () => {
    const oval = { id: 'e', type: 'ellipse', center: [0, 0], majorRadius: 10, minorRadius: 6 };
    const fitPoints = Array.from({ length: 12 }, (_, k) => [
      11 * Math.cos((k * Math.PI) / 6),
      7 * Math.sin((k * Math.PI) / 6),
    ]);
    const placed = new Placed(
      placement,
      model(
        [
          { ...oval, angle: 0 },
          { id: 's', type: 'spline', fitPoints, closed: true },
        ],
        'fixed e',
        rule('offset e s', 3),
      ),
    );
    expect(placed.solve().dof).toBe(0);
    for (const at of placed.item('s').fitPoints) expect(gapTo(oval, at)).toBeCloseTo(3, 5);
  });

  test('dragging the last of a row spreads them all', () => {
    const placed = new Placed(
      placement,
      model(
        [0, 1, 2, 3].map((k) => circle(`c${k}`, [10 * k, 0], 2)),
        'fixed c0',
        rule('pitch: linearPattern xAxis c0 c1 c2 c3', free),
      ),
    );
    placed.drag('c3.center').moveTo([45, 7]);
    placed.expectAt('c1.center', [15, 0]);
    expect(placed.diagnose().measured.pitch / placement.scale).toBeCloseTo(15, 6);
  });

  test('dragging the last of a ring spreads them all', () => {
    const placed = new Placed(
      placement,
      model(
        [0, 1, 2, 3].map((k) => circle(`c${k}`, turned([20, 0], 0.3 * k), 2)),
        'fixed c0',
        rule('step: circularPattern origin c0 c1 c2 c3', free),
      ),
    );
    placed.drag('c3.center').moveTo([0, 25]);
    placed.expectAt('c1.center', [10 * Math.sqrt(3), 10]);
    expect(placed.diagnose().measured.step).toBeCloseTo(30, 5);
  });

  test('a rigid group swings as one about a pin', () => {
    const placed = new Placed(
      placement,
      model(
        [segment('s', [0, 0], [10, 0]), circle('c', [4, 3], 1)],
        'rigid s c',
        'coincident s.start origin',
      ),
    );
    expect(placed.solve().dof).toBe(1);
    placed.drag('s.end').moveTo([0, 30]);
    placed.expectAt('c.center', [-3, 4]);
  });
});
