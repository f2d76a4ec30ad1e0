import { describe, expect, test } from 'vitest';
import { random, seeds } from '../numeric/random.js';
import { DEGREE, distance, leftOf, plus, turned, unit } from './support/geometry.js';
import { Placed, placements } from './support/placement.js';
import { arc, circle, model, rectangle, rule, segment, slot, spline } from './support/shapes.js';

const arm = (reach = 10) =>
  model(
    [
      segment('upper', [0, 0], [8, 6]),
      segment('lower', 'upper.end', plus([8, 6], [0.8, -0.6], reach)),
    ],
    ['fixed upper.start', rule('length upper', 10), rule('length lower', reach)],
  );
const elbowSide = (placed) =>
  Math.sign(leftOf([0, 0], placed.at('lower.end'), placed.at('upper.end')));

describe.each(placements)('dragging, $name', (placement) => {
  const place = (json) => new Placed(placement, json);

  test.each(['top.start', 'top'])('a fully defined rectangle does not move by %s', (handle) => {
    const plate = place(rectangle(40, 20, rule('length bottom', 40), rule('length left', 20)));
    plate.solve();
    const before = plate.sketch.toJSON();
    const drag = plate.drag(handle);
    drag.moveTo([-5000, 9000]);
    drag.end();
    expect(plate.sketch.toJSON()).toEqual(before);
  });

  test.each([
    ['at a fling', [[90, 5]]],
    [
      'through the very edge',
      [
        [18, 0],
        [20, 0],
        [22, 0],
        [20, 0],
      ],
    ],
    ['round the outside', seeds(13).map((k) => turned([40, 0], 30 * k * DEGREE))],
  ])('an arm that goes out of reach %s comes back with its elbow where it was', (_, path) => {
    const limb = place(arm());
    const drag = limb.drag('lower.end');
    for (const target of path) {
      drag.moveTo(target);
      limb.expectAt(
        'lower.end',
        plus([0, 0], unit(target), Math.min(20, Math.hypot(...target))),
        1e-4,
      );
      expect(distance(limb.at('upper.end'), limb.at('lower.end'))).toBeCloseTo(10, 6);
    }
    drag.moveTo([16, 0]);
    limb.expectAt('upper.end', [8, 6]);
  });

  test('an elbow stays on its side through random flings', () => {
    const next = random(3);
    const limb = place(arm(7));
    const drag = limb.drag('lower.end');
    let angle = 0;
    for (let move = 0; move < 40; move++) {
      angle += next.between(-1.2, 1.2);
      const reach = next.between(3.5, 26);
      drag.moveTo(turned([reach, 0], angle));
      limb.expectAt('lower.end', turned([Math.min(reach, 17), 0], angle), 1e-4);
      if (reach < 16.99) expect(elbowSide(limb)).toBe(1);
    }
  });

  test('a straight arm bends when it is pushed end on', () => {
    const json = arm();
    json.geometry = [segment('upper', [0, 0], [10, 0]), segment('lower', 'upper.end', [20, 0])];
    const limb = place(json);
    limb.drag('lower.end').moveTo([16, 0]);
    limb.expectAt('lower.end', [16, 0]);
  });

  test('a rim dragged through its centre keeps a positive radius', () => {
    const ring = place(model([circle('ring', [0, 0], 5)]));
    const drag = ring.drag('ring', [5, 0]);
    for (const x of [3, 1, 0, -1, -4]) {
      drag.moveTo([x, 0]);
      expect(ring.item('ring').radius).toBeGreaterThan(0);
      expect(ring.item('ring').radius).toBeCloseTo(Math.abs(x), 1);
    }
    ring.expectAt('ring.center', [0, 0]);
  });

  test('the count of freedoms stays 2 through a straight pose', () => {
    const corners = [
      [0, 0],
      [8, 6],
      [16, 0],
      [8, -6],
    ];
    const rhombus = place(
      model(
        corners.map((corner, k) => segment(`s${k}`, corner, `s${(k + 1) % 4}.start`)),
        'fixed s0.start',
        corners.map((_, k) => rule(`length s${k}`, 10)),
      ),
    );
    const drag = rhombus.drag('s2.start');
    for (const x of [18, 20, 25, 20, 17]) {
      drag.moveTo([x, 0]);
      rhombus.expectAt('s2.start', [Math.min(x, 20), 0], 1e-4);
      expect(rhombus.diagnose()).toMatchObject({ status: 'solved', dof: 2, redundant: [] });
    }
  });

  test('a linkage that is saved flat still has its 2 freedoms', () => {
    const corners = [
      [0, 0],
      [10, 0],
      [20, 0],
      [10, 0],
    ];
    const flat = place(
      model(
        corners.map((corner, k) => segment(`s${k}`, corner, `s${(k + 1) % 4}.start`)),
        'fixed s0.start',
        corners.map((_, k) => rule(`length s${k}`, 10)),
      ),
    );
    expect(flat.diagnose()).toMatchObject({ dof: 2, redundant: [] });
  });

  test.each([[[]], [['horizontal s']]])(
    'a limited length stops at each bound and leaves it (with %j)',
    (more) => {
      const bar = place(
        model(
          [segment('s', [0, 0], [15, 0])],
          'fixed s.start',
          rule('length s', { min: 10, max: 20 }),
          more,
        ),
      );
      const drag = bar.drag('s.end');
      for (const [x, reached] of [
        [500, 20],
        [17, 17],
        [1, 10],
        [12, 12],
        [0, 10],
        [-60, 10],
        [30, 20],
      ]) {
        drag.moveTo([x, 0]);
        bar.expectAt('s.end', [reached, 0]);
      }
    },
  );

  test('a limited end slides along its stop', () => {
    const bar = place(
      model(
        [segment('s', [0, 0], [15, 0])],
        'fixed s.start',
        rule('length s', { min: 10, max: 20 }),
      ),
    );
    const drag = bar.drag('s.end');
    drag.moveTo([30, 40]);
    bar.expectAt('s.end', [12, 16], 1e-4);
    drag.moveTo([-3, 4]);
    bar.expectAt('s.end', [-6, 8], 1e-4);
  });

  test('a crank follows the pointer twice round, and its four-bar returns', () => {
    const linkage = place(
      model(
        [
          segment('crank', [0, 0], [10, 0]),
          segment('coupler', 'crank.end', [40, 40]),
          segment('rocker', [40, 0], 'coupler.end'),
        ],
        ['fixed crank.start', 'fixed rocker.start'],
        [rule('length crank', 10), rule('length coupler', 50), rule('length rocker', 40)],
      ),
    );
    const drag = linkage.drag('crank.end');
    for (let step = 1; step <= 12; step++) {
      drag.moveTo(turned([25, 0], 60 * step * DEGREE));
      linkage.expectAt('crank.end', turned([10, 0], 60 * step * DEGREE), 1e-4);
    }
    linkage.expectAt('coupler.end', [40, 40], 1e-4);
  });

  test("a rectangle's side moves sideways only, and its corner moves both ways", () => {
    const plate = place(rectangle(40, 20));
    plate.drag('top', [10, 20]).moveTo([25, 33]);
    plate.expectAt('top.start', [40, 33]);
    plate.drag('top.start').moveTo([55, 9]);
    plate.expectAt('top.end', [0, 9]);
    plate.expectAt('bottom.end', [55, 0]);
  });

  test('free curves, and one of fixed radius, move whole', () => {
    const loose = place(
      model(
        [
          segment('s', [0, 0], [10, 0]),
          circle('c', [20, 0], 3),
          spline('w', [
            [0, 5],
            [3, 9],
            [6, 5],
            [9, 9],
          ]),
        ],
        rule('radius c', 3),
      ),
    );
    loose.drag('s', [2, 0]).moveTo([5, 4]);
    loose.expectAt('s.end', [13, 4]);
    loose.drag('c', [20, 3]).moveTo([30, 4]);
    loose.expectAt('c.center', [30, 1]);
    loose.drag('w', [0, 5]).moveTo([1, 7]);
    loose.expectAt('w.point2', [7, 7]);
    loose.drag(['s', 'c'], [0, 0]).moveTo([-3, -4]);
    loose.expectAt('s.start', [0, 0]);
    loose.expectAt('c.center', [27, -3]);
  });

  test('an arc between fixed ends bulges to the pointer', () => {
    const bow = place(model([arc('a', [0, 0], [4, 3], [-4, 3])], 'fixed a.start', 'fixed a.end'));
    bow.drag('a', [0, 5]).moveTo([0, 7]);
    bow.expectAt('a.center', [0, 3]);
  });

  test("an arc's end stops short of its start", () => {
    const bow = place(model([arc('a', [0, 0], [5, 0], [0, 5])], 'fixed a.start', 'fixed a.center'));
    bow.drag('a.end').moveTo([4, -3]);
    bow.expectAt('a.end', turned([5, 0], 1e-3));
  });

  test('a slot is widened by its rim, and Escape puts it back', () => {
    const json = slot(40, 5);
    const shape = place({
      ...json,
      constraints: json.constraints.filter(({ id }) => id !== 'radius'),
    });
    const drag = shape.drag('far', [45, 0]);
    drag.moveTo([52, 0]);
    shape.expectAt('high.end', [0, 12]);
    drag.cancel();
    shape.expectAt('high.end', [0, 5]);
  });
});
