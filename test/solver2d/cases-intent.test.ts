import { describe, expect, test } from 'vitest';
import { cross, DEGREE, distance, dot, minus, tangentOf, turned } from './support/geometry.js';
import { Placed, placements } from './support/placement.js';
import {
  arc,
  circle,
  model,
  point,
  rectangle,
  rule,
  segment,
  slot,
  spline,
} from './support/shapes.js';

describe.each(placements)('a sketch keeps its intent, $name', (placement) => {
  const place = (json) => new Placed(placement, json);

  test('a groove stays inside the end of a shaft that is halved', () => {
    const shaft = place(
      model(
        [segment('shaft', [0, 0], [100, 0]), point('groove', [95, 0])],
        ['coincident shaft.start origin', 'horizontal shaft', 'coincident groove shaft'],
        rule('length: length shaft', 100),
        rule('distance groove shaft.end', 5),
      ),
    );
    shaft.set('length', 50).solve();
    shaft.expectAt('groove', [45, 0]);
  });

  test('a pocket wall stays inside a plate that is narrowed', () => {
    const json = rectangle(
      100,
      40,
      rule('width: length bottom', 100),
      rule('distance wall right', 10),
    );
    json.geometry.push(point('wall', [90, 20]));
    const plate = place(json);
    plate.set('width', 60).solve();
    plate.expectAt('wall', [50, 20]);
  });

  test('a right triangle stays on its side as its angle closes', () => {
    const triangle = place(
      model(
        [
          segment('base', [0, 0], [10, 0]),
          segment('rise', 'base.end', [10, 10 * Math.sqrt(3)]),
          segment('slope', 'base.start', 'rise.end'),
        ],
        ['fixed base', 'perpendicular base rise'],
        rule('angle: angle base slope', 60),
      ),
    );
    expect(triangle.set('angle', 30).solve().dof).toBe(0);
    triangle.expectAt('rise.end', [10, 10 / Math.sqrt(3)]);
  });

  test.each([true, false])('an arc grows from 60° to 300° in one solve (pinned: %s)', (pinned) => {
    const bend = place(
      model(
        [arc('arc', [0, 0], [10, 0], turned([10, 0], 60 * DEGREE))],
        pinned ? ['fixed arc.center', 'horizontal arc.center arc.start'] : [],
        rule('radius arc', 10),
        rule('length: length arc', (10 * Math.PI) / 3),
      ),
    );
    bend.set('length', (50 * Math.PI) / 3).solve();
    const { center, start, end } = bend.item('arc');
    expect(distance(turned(minus(start, center), 300 * DEGREE), minus(end, center))).toBeLessThan(
      1e-6,
    );
    expect(distance(start, center)).toBeCloseTo(10, 6);
  });

  test.each([
    [20, -1],
    [41, -1],
    [46, 1],
    [90, 1],
  ])('of two triangles, the one nearer a drawn side of %d is taken', (drawn, sign) => {
    const triangle = place(
      model(
        [
          segment('base', [0, 0], [50, 0]),
          segment('third', 'base.start', turned([drawn, 0], 31 * DEGREE)),
          segment('opposite', 'base.end', 'third.end'),
        ],
        'fixed base',
        rule('angle base third', 30),
        rule('length opposite', 30),
      ),
    );
    triangle.solve();
    const side = 25 * Math.sqrt(3) + sign * Math.sqrt(900 - 625);
    triangle.expectAt('third.end', turned([side, 0], 30 * DEGREE));
  });

  test('a point slides round a circle from a singular start, and nothing else moves', () => {
    const ring = place(
      model(
        [circle('ring', [0, 0], 10), point('p', [10, 0]), segment('bystander', [30, 5], [40, 9])],
        ['fixed ring', 'coincident p ring', 'coincident p yAxis', 'coincident ring.center yAxis'],
        rule('distance ring.center bystander.start', Math.hypot(30, 5)),
      ),
    );
    ring.solve();
    ring.expectAt('p', [0, 10 * Math.sign(ring.at('p')[1])]);
    ring.expectAt('bystander.start', [30, 5]);
  });

  test.each([[[]], [['fixed s.start']], [[rule('length s', 10)]]])(
    'a level segment that is made vertical keeps its length (with %j)',
    (more) => {
      const level = place(model([segment('s', [0, 0], [10, 0])], 'vertical s', more));
      level.solve();
      const [x, y] = minus(level.at('s.end'), level.at('s.start'));
      expect([x, Math.abs(y)]).toEqual([expect.closeTo(0, 6), expect.closeTo(10, 6)]);
    },
  );

  test('ten rough, equal segments on a circle make a decagon', () => {
    const corners = [3, 30, 80, 101, 150, 171, 230, 245, 280, 335].map((angle, k) =>
      turned([10 + 2 * Math.sin(5 * k), 0], angle * DEGREE),
    );
    const polygon = place(
      model(
        [
          circle('ring', [0, 0], 10),
          ...corners.map((corner, k) => segment(`s${k}`, corner, `s${(k + 1) % 10}.start`)),
        ],
        'fixed ring',
        corners.map((_, k) => `coincident s${k}.start ring`),
        corners.slice(1).map((_, k) => `equal s${k} s${k + 1}`),
      ),
    );
    expect(polygon.solve().dof).toBe(1);
    for (const k of corners.keys()) {
      polygon.expectAt(`s${k}.end`, turned(polygon.at(`s${k}.start`), 36 * DEGREE));
    }
  });

  describe.each([true, false])('a slot (tangent by its ends: %s)', (byEnds) => {
    test.each([
      [4000, 5],
      [0.4, 5],
      [40, 500],
      [40, 0.05],
      [0.4, 500],
    ])('goes to a length of %d and a radius of %d with no cusp', (length, radius) => {
      const shape = place(slot(40, 5, byEnds));
      expect(shape.diagnose()).toMatchObject({ status: 'solved', dof: 0, redundant: [] });
      shape.set('length', length).set('radius', radius).solve();
      shape.expectAt('low.start', [0, -radius], 1e-5);
      shape.expectAt('low.end', [length, -radius], 1e-5);
      shape.expectAt('high.start', [length, radius], 1e-5);
      shape.expectAt('high.end', [0, radius], 1e-5);
    });
  });

  test('all four joins of an oval hold', () => {
    // The centres (3, 0) and (0, −4) are 5 apart, so the join is 2 beyond the first: (4.2, 1.6).
    const oval = place(
      model(
        [
          arc('east', [3.1, 0.1], [4.3, -1.5], [4.1, 1.7]),
          arc('north', [0.1, -3.9], [4.3, 1.5], [-4.1, 1.7]),
          arc('west', [-3.1, 0], [-4.2, 1.5], [-4.3, -1.6]),
          arc('south', [0, 4.2], [-4.1, -1.5], [4.2, -1.7]),
        ],
        [
          'east.end north.start',
          'north.end west.start',
          'west.end south.start',
          'south.end east.start',
        ].map((ends) => `tangent ${ends}`),
        ['east', 'west'].map((id) => rule(`radius ${id}`, 2)),
        ['north', 'south'].map((id) => rule(`radius ${id}`, 7)),
        ['symmetric east.center west.center origin', 'coincident east.center xAxis'],
        rule('distance east.center west.center', 6),
      ),
    );
    expect(oval.diagnose()).toMatchObject({ status: 'solved', dof: 0, redundant: [] });
    oval.expectAt('north.center', [0, -4]);
    oval.expectAt('north.start', [4.2, 1.6]);
    oval.expectAt('west.start', [-4.2, 1.6]);
    oval.expectAt('south.start', [-4.2, -1.6]);
    oval.expectAt('east.start', [4.2, -1.6]);
  });

  test.each(['tangent rail.end curve.start', 'tangent rail curve', 'tangent curve.start rail'])(
    'a kinked spline is smoothed by "%s", which takes one freedom',
    (tangent) => {
      const geometry = [
        segment('rail', [-10, 0], [0, 0]),
        spline('curve', [[0, 0], turned([5, 0], 20 * DEGREE), [9, 6], [14, 2]]),
      ];
      const joined = ['fixed rail', 'coincident rail.end curve.start'];
      const before = place(model(geometry, joined)).solve();
      const after = place(model(geometry, joined, tangent));
      expect(after.diagnose()).toMatchObject({
        status: 'solved',
        dof: before.dof - 1,
        redundant: [],
      });
      const heading = tangentOf(after.item('curve'), 0);
      expect([dot(heading, [1, 0]), cross(heading, [1, 0])]).toEqual([
        expect.closeTo(1, 6),
        expect.closeTo(0, 6),
      ]);
      after.expectAt('curve.point2', [9, 6]);
    },
  );

  test('a free notch is pushed along rather than turned inside out', () => {
    const step = place(
      model(
        [
          segment('base', [0, 0], [100, 0]),
          segment('side', 'base.end', [100, 20]),
          segment('tread', 'side.end', [80, 20]),
        ],
        ['fixed base.start', 'horizontal base', 'vertical side', 'horizontal tread'],
        rule('width: length base', 100),
      ),
    );
    step.set('width', 50).solve();
    expect(step.at('tread.end')[0]).toBeLessThan(step.at('tread.start')[0] - 1);
  });

  test('a radius never goes negative', () => {
    const ball = place(
      model(
        [circle('ball', [0, 5], 5), point('p', [0, 20])],
        ['fixed ball.center', 'fixed p'],
        rule('gap: distance p ball', 10),
      ),
    );
    expect(ball.set('gap', 17).diagnose().status).toBe('conflict');
    expect(ball.item('ball').radius).toBeCloseTo(5, 6);
  });

  test('an angle goes the long way round when its value does', () => {
    const crank = place(
      model(
        [segment('arm', [0, 0], turned([10, 0], 10 * DEGREE)), point('follower', [30, 0])],
        ['fixed arm.start', rule('length arm', 10), 'coincident follower xAxis'],
        rule('distance arm.end follower', 25),
        rule('turn: angle xAxis arm', 10),
      ),
    );
    crank.solve();
    crank.set('turn', 350).solve();
    const [x, y] = turned([10, 0], 350 * DEGREE);
    crank.expectAt('arm.end', [x, y]);
    crank.expectAt('follower', [x + Math.sqrt(625 - y * y), 0]);
  });

  test('distances pass through zero', () => {
    const pair = place(
      model(
        [point('a', [0, 0]), point('b', [3, 4]), point('c', [7, 2])],
        'fixed a',
        rule('apart: distance a b', 5),
        rule('above: distance c xAxis', 2),
      ),
    );
    for (const value of [-10, 5, 0, -5, 0, 2.5]) {
      pair.set('apart', value).set('above', value).solve();
      pair.expectAt('b', [0.6 * value, 0.8 * value]);
      pair.expectAt('c', [7, value]);
    }
  });
});
