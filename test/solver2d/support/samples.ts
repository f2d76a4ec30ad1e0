/**
 * Samples of every kind of constraint: the rule, the freedoms that it removes, and pairs of numbers
 * that independent geometry must find equal once it is solved.
 */
import * as g from './geometry.js';
import { arc, circle, point, rule, segment, spline } from './shapes.js';

const ellipse = (id, center, majorRadius, minorRadius, angle) => ({
  id,
  type: 'ellipse',
  center,
  majorRadius,
  minorRadius,
  angle,
});
const polar = (center, radius, degrees) =>
  g.plus(center, g.turned([radius, 0], degrees * g.DEGREE));
const bow = (id, center, radius, from, to) =>
  arc(id, center, polar(center, radius, from), polar(center, radius, to));
const cut = (item, type, from, to) => ({
  ...item,
  type,
  start: g.pointOn(item, from),
  end: g.pointOn(item, to),
});
const hyperbolaAt = (t) =>
  g.plus([-24, 2], g.turned([4 * Math.cosh(t), 3 * Math.sinh(t)], 10 * g.DEGREE));

/** Items to draw samples from, with their freedoms. */
export const zoo = [
  [point('p', [3, 7.5]), 2],
  [point('q', [11, 9]), 2],
  [point('r', [20, 12]), 2],
  [point('p2', [4, -6]), 2],
  [{ id: 'line', type: 'line', point: [0, -3], direction: [10, -1] }, 2],
  [{ id: 'line2', type: 'line', point: [2, 6], direction: [10, 2] }, 2],
  [segment('s', [-10, 0], [14, 1]), 4],
  [segment('s2', [-8, 4], [12, 8]), 4],
  [segment('s3', [15, 2], [17, 15]), 4],
  [segment('s4', [-9, -5], [11, -6]), 4],
  [circle('c', [2, 6], 4), 3],
  [circle('c2', [13, 9], 6), 3],
  [circle('c3', [3, -5], 3.5), 3],
  [circle('ring', [3, 7], 9), 3],
  [bow('a', [14.5, 6], 5, -80, 40), 5],
  [bow('a2', [15, -5], 4.5, -35, 85), 5],
  [bow('bowl', [2, 6], 5, -130, -20), 5],
  [bow('dome', [3, -4.5], 4, 40, 150), 5],
  [ellipse('e', [0, 6], 8, 4, 10), 5],
  [ellipse('e2', [3, 15], 7, 3, -5), 5],
  [ellipse('e3', [1, -5], 7, 3.5, -8), 5],
  [cut(ellipse('ea', [0, 6], 8, 4, 10), 'ellipticalArc', 0.55, 0.95), 7],
  [cut(ellipse('ea2', [1, -5], 7, 3.5, -8), 'ellipticalArc', 0.06, 0.46), 7],
  [
    { id: 'pa', type: 'parabola', vertex: [2, 2], focus: [2, 6], start: [-6, 6], end: [8, 4.25] },
    6,
  ],
  [
    { id: 'pa2', type: 'parabola', vertex: [2, -1], focus: [2, -4], start: [-4, -4], end: [8, -4] },
    6,
  ],
  [
    {
      id: 'hy',
      type: 'hyperbola',
      center: [-24, 2],
      majorRadius: 4,
      minorRadius: 3,
      angle: 10,
      start: hyperbolaAt(-1),
      end: hyperbolaAt(1.2),
    },
    7,
  ],
  [
    spline('w', [
      [-8, 9],
      [-3, 1],
      [4, 0],
      [9, 4],
      [14.5, 7],
    ]),
    10,
  ],
  [
    spline(
      'w2',
      [
        [-8, -8],
        [-2, -1],
        [4, 0.5],
        [9, -3],
        [15, -7],
      ],
      { weights: [1, 2, 1, 0.7, 1] },
    ),
    10,
  ],
  [
    spline('w3', [
      [15, 1.5],
      [19, 3],
      [23, 2],
      [26, 8],
    ]),
    8,
  ],
  [
    spline(
      'w4',
      [
        [15, 7.5],
        [19, 9],
        [23, 13],
        [24, 18],
      ],
      { degree: 2, knots: [0, 0, 0, 2, 5, 5, 5] },
    ),
    8,
  ],
  [
    spline(
      'loop',
      [
        [-4, 1],
        [6, 1],
        [8, 9],
        [0, 14],
        [-7, 8],
      ],
      { closed: true },
    ),
    10,
  ],
  [segment('wall', [-19, -10], [-18.5, 12]), 4],
  [segment('o1', [0, 0], [20, 0]), 4],
  [arc('o2', [20, 5], 'o1.end', [25, 5]), 3],
  [segment('o3', [15, 15], 'o2.end'), 2],
  [segment('k1', [0.2, -2.1], [20.1, -1.8]), 4],
  [arc('k2', [20, 5.2], 'k1.end', polar([20, 5.2], Math.hypot(0.1, 7), 6)), 3],
  [segment('k3', [16.5, 16.2], 'k2.end'), 2],
  [circle('h1', [10, 0], 1), 3],
  [circle('h2', [14, 0.5], 1.2), 3],
  [circle('h3', [19, 0], 0.9), 3],
  [segment('t1', [8, 0], [10, 1]), 4],
  [segment('t2', [0.3, 8], [-1, 10.4]), 4],
  [segment('t3', [-8, 0.5], [-10, -1]), 4],
];

const along = ({ start, end, direction }) => g.unit(direction ?? g.minus(end, start));
const ends = (item) =>
  item.type === 'line' ? [item.point, g.plus(item.point, item.direction)] : [item.start, item.end];
const offset = (item, at) => g.leftOf(...ends(item), at);
const size = ({ start, end }) => g.distance(start, end);
const radiusOf = (item) => item.radius ?? g.distance(item.center, item.start);
const same = (a, b) => [[g.distance(a, b), 0]];
const touching = (a, b) => [
  [g.approach(a, b).gap, 0],
  [g.approach(a, b).sine / 100, 0],
];
const apart = (value) => (a, b) => [[g.approach(a, b).gap, value]];
const onCurve = ({ at }, curve) => [[g.gapTo(curve, at), 0]];
const images =
  (map, reverse) =>
  (a, b, ...rest) =>
    [0, 0.3, 0.7, 1].map((share) => [
      g.gapTo(b, map(g.pointOn(a, reverse ? 1 - share : share), ...rest)),
      0,
    ]);
const inAxis = (at, axis) => g.mirrored(at, ...ends(axis));
const headingAt = (curve, at) => g.tangentOf(curve, g.nearestShare(curve, at));

const TOUCHING = [
  's c',
  'line c3',
  'c c2',
  'ring c',
  's bowl',
  'bowl dome',
  's e',
  'line e3',
  'e c3',
  'e e2',
  'e e3',
  'ea ea2',
  'pa s',
  'pa c3',
  'pa e3',
  'pa pa2',
  'hy wall',
  'w s4',
  'w c3',
  'w e3',
  'w w2',
  'w2 pa',
  'loop s',
  'loop c3',
];

export const samples = [
  ...[
    ['p', 2],
    ['line', 2],
    ['s', 4],
    ['c', 3],
    ['a', 5],
    ['e', 5],
    ['ea', 7],
    ['pa', 6],
    ['hy', 7],
    ['w', 10],
    ['s.end', 2],
    ['e.focus1', 2],
  ].map(([id, freedoms]) => [
    rule(`fixed ${id}`),
    freedoms,
    (item) => [[+(item.at ?? g.pointOn(item, 0)).every(Number.isFinite), 1]],
    { staysPut: true },
  ]),
  [rule('coincident p q'), 2, (p, q) => same(p.at, q.at)],
  [
    rule('coincident e.focus1 q'),
    2,
    (_, q, { e }) =>
      same(polar(e.center, Math.sqrt(e.majorRadius ** 2 - e.minorRadius ** 2), e.angle), q.at),
  ],
  [rule('coincident e.minor1 p'), 2, (_, p, { e }) => same(g.pointOn(e, 0.25), p.at)],
  ...['line', 's', 'c', 'e2', 'ea', 'pa', 'w', 'w2', 'loop'].map((id) => [
    rule(`coincident ${id === 'e2' ? 'q' : 'p2'} ${id}`),
    1,
    onCurve,
  ]),
  [
    rule('coincident wall.end hy'),
    1,
    ({ at }, { center, angle, majorRadius, minorRadius }) => {
      const [u, v] = g.turned(g.minus(at, center), -angle * g.DEGREE);
      return [[(u / majorRadius) ** 2 - (v / minorRadius) ** 2, 1]];
    },
  ],
  [rule('horizontal s'), 1, (s) => [[s.start[1], s.end[1]]]],
  [rule('horizontal p q'), 1, (p, q) => [[p.at[1], q.at[1]]]],
  [rule('horizontal line'), 1, (line) => [[along(line)[1], 0]]],
  [rule('horizontal e'), 1, (e) => [[e.angle, 0]]],
  [rule('vertical s3'), 1, (s) => [[s.start[0], s.end[0]]]],
  [rule('parallel s s2'), 1, (a, b) => [[g.cross(along(a), along(b)), 0]]],
  [rule('parallel line s3'), 1, (a, b) => [[g.cross(along(a), along(b)), 0]]],
  [rule('perpendicular s s3'), 1, (a, b) => [[g.dot(along(a), along(b)), 0]]],
  [rule('perpendicular s2 c2'), 1, (s, c) => [[offset(s, c.center), 0]]],
  [
    rule('perpendicular c c2'),
    1,
    (a, b) => [[g.distance(a.center, b.center), Math.hypot(a.radius, b.radius)]],
  ],
  [
    rule('perpendicular s3 w3'),
    1,
    (s, w) => {
      const share = g.leastAt((t) => Math.abs(offset(s, g.pointOn(w, t))));
      return [[g.dot(along(s), g.tangentOf(w, share)), 0]];
    },
  ],
  [
    rule('perpendicular s.end s3.start'),
    3,
    (a, b, { s, s3 }) => [...same(a.at, b.at), [g.dot(along(s), along(s3)), 0]],
  ],
  [
    rule('perpendicular s3.start w3'),
    2,
    (end, w, { s3 }) => [...onCurve(end, w), [g.dot(along(s3), headingAt(w, end.at)), 0]],
  ],
  [rule('collinear s s2'), 2, (a, b) => ends(b).map((at) => [offset(a, at), 0])],
  [rule('collinear line s'), 2, (a, b) => ends(b).map((at) => [offset(a, at), 0])],
  [rule('collinear p q r'), 1, (p, q, r) => [[g.leftOf(p.at, q.at, r.at), 0]]],
  [rule('concentric c a'), 2, (a, b) => same(a.center, b.center)],
  [rule('concentric e c'), 2, (a, b) => same(a.center, b.center)],
  [rule('equal s s3'), 1, (a, b) => [[size(a), size(b)]]],
  [rule('equal s s3', { ratio: 2, difference: -3 }), 1, (a, b) => [[size(a), 2 * size(b) - 3]]],
  [rule('equal c a'), 1, (a, b) => [[a.radius, radiusOf(b)]]],
  [rule('equal c c2', { ratio: 0.5 }), 1, (a, b) => [[a.radius, b.radius / 2]]],
  [rule('equal s w'), 1, (a, b) => [[size(a), g.lengthOf(b)]]],
  [
    rule('equal e e2'),
    2,
    (a, b) => [
      [a.majorRadius, b.majorRadius],
      [a.minorRadius, b.minorRadius],
    ],
  ],
  [
    rule('equal pa pa2'),
    1,
    (a, b) => [[g.distance(a.vertex, a.focus), g.distance(b.vertex, b.focus)]],
  ],
  ...TOUCHING.map((pair) => [rule(`tangent ${pair}`), 1, touching]),
  [rule('tangent s s2'), 2, (a, b) => ends(b).map((at) => [offset(a, at), 0])],
  [
    rule('tangent s.end a.start'),
    3,
    (p, q, { s, a }) => [...same(p.at, q.at), ...same(along(s), g.tangentOf(a, 0))],
  ],
  [
    rule('tangent w.end w4.start'),
    3,
    (p, q, { w, w4 }) => [...same(p.at, q.at), ...same(g.tangentOf(w, 1), g.tangentOf(w4, 0))],
  ],
  [
    rule('tangent ea.end s3.start'),
    3,
    (p, q, { ea, s3 }) => [...same(p.at, q.at), ...same(g.tangentOf(ea, 1), along(s3))],
  ],
  [
    rule('tangent s.end c2'),
    2,
    (end, c, { s }) => [...onCurve(end, c), [Math.abs(offset(s, c.center)), c.radius]],
  ],
  [
    rule('curvature w.end w4.start'),
    4,
    (p, q, { w, w4 }) => [...same(p.at, q.at), [g.curvatureOf(w, 1), g.curvatureOf(w4, 0)]],
  ],
  [rule('curvature s.end w3.start'), 4, (_, __, { w3 }) => [[g.curvatureOf(w3, 0), 0]]],
  [
    rule('curvature a.start w3.start'),
    4,
    (_, __, { a, w3 }) => [[g.curvatureOf(w3, 0), 1 / radiusOf(a)]],
  ],
  [rule('midpoint p s2'), 2, (p, s) => same(p.at, g.pointOn(s, 0.5))],
  [rule('midpoint r a'), 2, (p, a) => same(p.at, g.pointOn(a, 0.5))],
  [rule('midpoint q p r'), 2, (q, p, r) => same(g.plus(q.at, q.at), g.plus(p.at, r.at))],
  [rule('symmetric p p2 s'), 2, (p, q, axis) => same(inAxis(p.at, axis), q.at)],
  [rule('symmetric p r q'), 2, (p, r, q) => same(g.plus(q.at, q.at), g.plus(p.at, r.at))],
  ...[
    ['s2 s4', 4],
    ['c c3', 3],
    ['a a2', 5],
    ['e e3', 5],
    ['ea ea2', 7],
    ['pa pa2', 6],
    ['line2 line', 2],
  ].map(([pair, freedoms]) => [
    rule(`symmetric ${pair} s`),
    freedoms,
    pair === 'line2 line'
      ? (a, b, s) => ends(a).map((at) => [offset(b, inAxis(at, s)), 0])
      : images(inAxis),
  ]),
  [
    rule('symmetric w w2 s'),
    10,
    (a, b, s) => a.controlPoints.flatMap((at, k) => same(inAxis(at, s), b.controlPoints[k])),
  ],
  [
    rule('symmetric t1 t3 p2'),
    4,
    images((at, center) => g.plus(center.at, g.minus(center.at, at))),
  ],
  [
    rule('bisector s2 s4 s'),
    2,
    (a, b, axis) => ends(a).map((at) => [offset(b, inAxis(at, axis)), 0]),
  ],
  [
    rule('equalAngle s s2 s4 s'),
    1,
    (a, b, c, d) => [[g.degreesBetween(along(a), along(b)), g.degreesBetween(along(c), along(d))]],
  ],
  [
    rule('equalAngle s s3 s4 s2', { ratio: 4, difference: 10 }),
    1,
    (a, b, c, d) => [
      [g.degreesBetween(along(a), along(b)), 4 * g.degreesBetween(along(c), along(d)) + 10],
    ],
  ],
  [
    rule('equalDistance p q p s', { ratio: 1.5 }),
    1,
    (p, q, _, s) => [[g.distance(p.at, q.at), 1.5 * offset(s, p.at)]],
  ],
  [rule('pointAt p2 w2', { parameter: 0.4 }), 2, (p, w) => same(p.at, g.pointOn(w, 0.4))],
  [rule('pointAt p e', { parameter: 72 }), 2, (p, e) => same(p.at, g.pointOn(e, 0.2))],
  [rule('pointAt r w4', { parameter: 2 }), 2, (p, w) => same(p.at, g.pointOn(w, 0.4))],
  ...['s2', 'w', 'ea'].map((id) => [
    rule(`pointAlong p ${id}`, 0.7),
    2,
    (p, curve) => [
      ...onCurve(p, curve),
      [g.lengthOf(curve, g.nearestShare(curve, p.at)), 0.7 * g.lengthOf(curve)],
    ],
  ]),
  [
    rule('derivative w', { parameter: 0.25, vector: [20, -9] }),
    2,
    (w) => same(g.derivatives(w, 0.25)[0], [20, -9]),
  ],
  [rule('direction w.start', -40), 1, (_, { w }) => same(g.tangentOf(w, 0), polar([0, 0], 1, -40))],
  [
    rule('direction w', { parameter: 0.7, value: 20 }),
    1,
    (w) => same(g.tangentOf(w, 0.7), polar([0, 0], 1, 20)),
  ],
  [rule('rigid s c a'), 9, (s) => [[size(s), Math.hypot(24, 1)]], { staysPut: true }],
  [rule('distance p q', 12), 1, (p, q) => [[g.distance(p.at, q.at), 12]]],
  [rule('distance p s', 5), 1, (p, s) => [[offset(s, p.at), 5]]],
  [rule('distance p2 s', 5), 1, (p, s) => [[offset(s, p.at), -5]]],
  [rule('distance p s', -2), 1, (p, s) => [[offset(s, p.at), -2]]],
  [rule('distance q c', 3), 1, (p, c) => [[g.distance(p.at, c.center), c.radius + 3]]],
  [rule('distance p c', 1), 1, (p, c) => [[g.distance(p.at, c.center), c.radius - 1]]],
  [
    rule('distance q c', { value: 12, far: true }),
    1,
    (p, c) => [[g.distance(p.at, c.center), 12 - c.radius]],
  ],
  ...['e', 'w'].map((id) => [
    rule(`distance p2 ${id}`, 5),
    1,
    (p, curve) => [[g.gapTo(curve, p.at), 5]],
  ]),
  [rule('distance s s2', 6), 2, (a, b) => ends(b).map((at) => [offset(a, at), 6])],
  [
    rule('distance s c', { value: 11, far: true }),
    1,
    (s, c) => [[offset(s, c.center) + c.radius, 11]],
  ],
  [
    rule('distance c c2', { value: 23, far: true }),
    1,
    (a, b) => [[g.distance(a.center, b.center) + a.radius + b.radius, 23]],
  ],
  ...['s c', 'c c2', 'ring c', 'bowl dome', 's e', 'e c3', 'e e2', 'w s4', 'w c3', 'w w2'].map(
    (pair) => [rule(`distance ${pair}`, 2), 1, apart(2)],
  ),
  [rule('distanceX p q', -4), 1, (p, q) => [[q.at[0] - p.at[0], -4]]],
  [rule('distanceY p q', 4), 1, (p, q) => [[q.at[1] - p.at[1], 4]]],
  [rule('distanceAlong p q s2', 5), 1, (p, q, s) => [[g.dot(g.minus(q.at, p.at), along(s)), 5]]],
  ...['s', 'c', 'a', 'ea', 'pa', 'hy', 'w2'].map((id) => [
    rule(`length ${id}`, 18),
    1,
    (curve) => [[g.lengthOf(curve), 18]],
  ]),
  ...['e', 'loop'].map((id) => [rule(`length ${id}`, 45), 1, (curve) => [[g.lengthOf(curve), 45]]]),
  [rule('length o1 o2 o3', 50), 1, (a, b, c) => [[size(a) + g.lengthOf(b) + size(c), 50]]],
  [
    rule('radius a', 7),
    1,
    (a) => [
      [radiusOf(a), 7],
      [g.distance(a.center, a.end), 7],
    ],
  ],
  [rule('diameter c', 7), 1, (c) => [[c.radius, 3.5]]],
  [rule('majorRadius ea', 11), 1, (e) => [[e.majorRadius, 11], ...same(g.pointOn(e, 1), e.end)]],
  [rule('minorRadius hy', 2), 1, (e) => [[e.minorRadius, 2], ...same(g.pointOn(e, 0), e.start)]],
  [rule('angle s s3', 200), 1, (a, b) => [[g.degreesBetween(along(a), along(b)), 200]]],
  [
    rule('angle s s3', { value: 250, side: -1 }),
    1,
    (a, b) => [[g.degreesBetween(along(a), along(b)), 70]],
  ],
  [rule('angle s2', 25), 1, (s) => [[g.degreesBetween([1, 0], along(s)), 25]]],
  [
    rule('angle p2 p q', 120),
    1,
    (a, o, b) => [[g.degreesBetween(g.minus(a.at, o.at), g.minus(b.at, o.at)), 120]],
  ],
  [
    rule('angle p q p2 r', 30),
    1,
    (a, b, c, d) => [[g.degreesBetween(g.minus(b.at, a.at), g.minus(d.at, c.at)), 30]],
  ],
  [
    rule('angle w s3 w.end', 60),
    1,
    (w, s) => [[g.degreesBetween(g.tangentOf(w, 1), along(s)), 60]],
  ],
  [
    rule('sweep a', 330),
    1,
    (a) => [[g.degreesBetween(g.minus(a.start, a.center), g.minus(a.end, a.center)), 330]],
  ],
  [
    rule('offset o1 o2 o3 k1 k2 k3', 3),
    9,
    (a, b, c, d, e, f) => [
      ...ends(d).map((at) => [offset(a, at), -3]),
      ...ends(f).map((at) => [offset(c, at), 3]),
      ...same(b.center, e.center),
      [radiusOf(e), radiusOf(b) + 3],
    ],
    { also: ['tangent o1.end o2.start'] },
  ],
  [rule('offset ring c', 2), 3, (a, b) => [...same(a.center, b.center), [a.radius - b.radius, 2]]],
  [
    rule('linearPattern s h1 h2 h3', 6),
    6,
    (s, a, b, c) => [
      ...same(g.plus(a.center, along(s), 6), b.center),
      ...same(g.plus(a.center, along(s), 12), c.center),
      [a.radius, c.radius],
    ],
  ],
  [
    rule('circularPattern p2 t1 t2 t3', { value: 80, count: 3 }),
    8,
    (o, a, _, c) =>
      ['start', 'end'].flatMap((end) =>
        same(g.plus(o.at, g.turned(g.minus(a[end], o.at), 160 * g.DEGREE)), c[end]),
      ),
  ],
];
