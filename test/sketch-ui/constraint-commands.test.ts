import { describe, expect, test } from 'vitest';
import { constraintTypes } from '../../solver2d/index.js';
import { openApp, sketchText } from './driver.js';

const segment = (id, start, end, more = {}) => ({ id, type: 'segment', start, end, ...more });
const geometry = [
  segment('a', [10, 10], [50, 14]),
  segment('b', [10, 30], [40, 45]),
  segment('c', [12, 60], [30, 85]),
  segment('d', [-60, 60], [-20, 70]),
  { id: 'disc', type: 'circle', center: [90, 40], radius: 10 },
  { id: 'bow', type: 'arc', center: [-40, 20], start: [-25, 20], end: [-55, 20] },
  { id: 'p', type: 'point', at: [70, 70] },
  { id: 'q', type: 'point', at: [100, 80] },
  { id: 'r', type: 'point', at: [84, 72] },
  {
    id: 'wave',
    type: 'spline',
    controlPoints: [
      [-56, 12],
      [-54, -20],
      [-30, -30],
      [-10, -20],
    ],
  },
];
/** A place on each. */
const on = {
  a: [30, 12],
  b: [20, 35],
  c: [21, 72.5],
  d: [-40, 65],
  disc: [90, 50],
  bow: [-40, 35],
  p: [70, 70],
  q: [100, 80],
  r: [84, 72],
  wave: [-39.75, -19.75],
  'wave.point3': [-10, -20],
};
const open = (constraints = [], items = geometry) =>
  openApp(sketchText({ geometry: items, constraints }));

const minus = (p, q) => [p[0] - q[0], p[1] - q[1]];
const gap = (p, q) => Math.hypot(...minus(p, q));
const run = (app, id) => minus(app.position(`${id}.end`), app.position(`${id}.start`));
const size = (app, id) => Math.hypot(...run(app, id));
const turn = (u, v) => Math.atan2(u[0] * v[1] - u[1] * v[0], u[0] * v[0] + u[1] * v[1]);
const angle = (app, first, second) => turn(run(app, first), run(app, second));
const offLine = (app, id, at) => {
  const reach = minus(at, app.position(`${id}.start`));
  return Math.hypot(...reach) * Math.sin(turn(run(app, id), reach));
};
const types = (app) => app.stored().constraints.map(({ type }) => type);

/** What to pick, the freedoms that go, and what must then be zero. */
const cases = {
  fixed: [['a'], 4, (app) => gap(app.position('a.end'), [50, 14])],
  coincident: [['p', 'q'], 2, (app) => gap(app.position('p'), app.position('q'))],
  horizontal: [['a'], 1, (app) => run(app, 'a')[1]],
  vertical: [['p', 'q'], 1, (app) => app.position('p')[0] - app.position('q')[0]],
  parallel: [['a', 'b'], 1, (app) => angle(app, 'a', 'b')],
  perpendicular: [['a', 'c'], 1, (app) => Math.cos(angle(app, 'a', 'c'))],
  collinear: [['a', 'b'], 2, (app) => offLine(app, 'a', app.position('b.end'))],
  concentric: [
    ['disc', 'bow'],
    2,
    (app) => gap(app.position('disc.center'), app.position('bow.center')),
  ],
  equal: [['a', 'b'], 1, (app) => size(app, 'a') - size(app, 'b')],
  tangent: [
    ['disc', 'a'],
    1,
    (app) => Math.abs(offLine(app, 'a', app.position('disc.center'))) - 10,
  ],
  curvature: [
    ['wave', 'bow'],
    4,
    (app) => gap(app.position('wave.start'), app.position('bow.end')),
  ],
  midpoint: [
    ['p', 'b'],
    2,
    (app) => 2 * gap(app.position('p'), app.position('b.end')) - size(app, 'b'),
  ],
  symmetric: [
    ['p', 'c', 'q'],
    2,
    (app) => offLine(app, 'c', app.position('p')) + offLine(app, 'c', app.position('q')),
  ],
  bisector: [['a', 'b', 'c'], 2, (app) => angle(app, 'a', 'b') - angle(app, 'b', 'c')],
  equalAngle: [
    ['a', 'b', 'c', 'd'],
    1,
    (app) => Math.abs(Math.sin(angle(app, 'a', 'b'))) - Math.abs(Math.sin(angle(app, 'c', 'd'))),
  ],
  equalDistance: [
    ['p', 'q', 'r', 'c'],
    1,
    (app) =>
      gap(app.position('p'), app.position('q')) - Math.abs(offLine(app, 'c', app.position('r'))),
  ],
  // It goes straight to the circle: from (70, 70) towards (90, 40).
  pointAt: [
    ['p', 'disc'],
    2,
    (app) => turn(minus(app.position('p'), app.position('disc.center')), [-20, 30]),
  ],
  derivative: [['wave.point3'], 2, (app) => gap(app.position('wave.point2'), [-30, -30])],
  rigid: [['a', 'b'], 5, (app) => gap(app.position('b.end'), [40, 45])],
};

describe.each(constraintTypes.filter(({ quantity }) => !quantity))('$type', ({ type }) => {
  const [picks, freedoms, residual] = cases[type];
  const check = (app, before) => {
    expect(types(app)).toEqual([type]);
    expect(app.report()).toMatchObject({ status: 'solved', dof: before - freedoms });
    expect(residual(app)).toBeCloseTo(0, 6);
    expect(app.editor.state.selection).toEqual([]);
    app.run('undo');
    expect(types(app)).toEqual([]);
  };

  test('acts on a selection', async () => {
    const app = await open();
    const { dof } = app.report();
    for (const ref of picks) app.click(on[ref], { shift: true });
    app.run(type);
    expect(app.toolbox.kind.id).toBe('select');
    check(app, dof);
  });

  test('is a tool that stays active', async () => {
    const app = await open();
    const { dof } = app.report();
    app.run(type);
    app.clicks(...picks.map((ref) => on[ref]));
    app.toolbox.confirm();
    expect(app.toolbox.kind.id).toBe(type);
    check(app, dof);
  });
});

const apply = (app, type, ...refs) => {
  app.editor.select(refs);
  app.run(type);
};

test('only what fits a selection, or could once more is picked, is enabled', async () => {
  const app = await open();
  const enabled = (...refs) => {
    app.editor.select(refs);
    return Object.keys(cases).filter(app.isEnabled).toSorted().join(' ');
  };
  expect(enabled()).toBe(Object.keys(cases).toSorted().join(' '));
  expect(enabled('disc')).toBe(
    'coincident concentric equal equalDistance fixed perpendicular pointAt rigid symmetric tangent',
  );
  expect(enabled('a', 'b', 'c', 'd', 'disc')).toBe('fixed rigid tangent');
  expect(enabled('a', 'b')).not.toMatch(/tangent|concentric|midpoint/);
  expect(enabled('xAxis', 'yAxis')).not.toMatch(/horizontal|parallel|fixed/);
  expect(enabled('a', 'a.end')).not.toMatch(/coincident|midpoint/);
});

test('the tool lights only what it can take, and Escape drops its picks', async () => {
  const app = await open();
  app.run('parallel');
  app.move(on.disc);
  expect(app.editor.state.hover).toBeUndefined();
  app.click(on.a);
  app.click(on.disc);
  expect(app.editor.state.toast.text).toBe('Parallel takes two lines.');
  expect(app.editor.state.selection).toEqual(['a']);
  app.toolbox.escape();
  expect(app.editor.state.selection).toEqual([]);
  expect(types(app)).toEqual([]);
});

test('a selection that is not enough is carried into the tool', async () => {
  const app = await open();
  apply(app, 'parallel', 'a');
  app.click(on.b);
  expect(app.stored().constraints).toMatchObject([{ type: 'parallel', on: ['a', 'b'] }]);
});

test('several at once are one undo step, and take after the last picked', async () => {
  const app = await open();
  apply(app, 'equal', 'a', 'b', 'c', 'd');
  for (const id of 'abcd') expect(size(app, id)).toBeCloseTo(Math.hypot(40, 10), 6);
  apply(app, 'horizontal', 'a', 'b', 'c');
  for (const id of 'abc') expect(run(app, id)[1]).toBeCloseTo(0, 6);
  app.run('undo');
  expect(types(app)).toEqual(['equal', 'equal', 'equal']);
});

test('what was picked first gives way, and keeps its size', async () => {
  const app = await open();
  apply(app, 'coincident', 'p', 'q');
  expect(gap(app.position('p'), [100, 80])).toBeCloseTo(0, 6);
  apply(app, 'perpendicular', 'a', 'd');
  expect(gap(app.position('d.end'), [-20, 70])).toBeCloseTo(0, 6);
  expect(size(app, 'a')).toBeCloseTo(Math.hypot(40, 4), 6);
  apply(app, 'concentric', 'bow', 'disc');
  expect(gap(app.position('bow.center'), [90, 40])).toBeCloseTo(0, 6);
  expect(gap(app.position('bow.start'), [90, 40])).toBeCloseTo(15, 6);
});

test('where the first is fixed, the second gives way', async () => {
  const app = await open([{ id: 'pin', type: 'fixed', on: ['p'] }]);
  apply(app, 'coincident', 'p', 'q');
  expect(gap(app.position('q'), [70, 70])).toBeCloseTo(0, 6);
});

test.each([
  ['p', 'q', 'r'],
  ['r', 'p', 'q'],
  ['q', 'r', 'p'],
])('of %s, %s and %s, the one between is the midpoint', async (...refs) => {
  const app = await open();
  apply(app, 'midpoint', ...refs);
  expect(gap(app.position('r'), [85, 75])).toBeCloseTo(0, 6);
});

test('the mirror of three lines is the one between, whenever it was picked', async () => {
  const lines = [
    segment('mirror', [20, 5], [20, 50]),
    segment('left', [3, 10], [12, 38]),
    segment('right', [35, 10], [30, 40]),
  ];
  const app = await open([], lines);
  apply(app, 'symmetric', 'mirror', 'left', 'right');
  expect(gap(app.position('left.start'), [5, 10])).toBeCloseTo(0, 6);
  expect(gap(app.position('left.end'), [10, 40])).toBeCloseTo(0, 6);
});

test.each([0, 1, 2, 3, 5, 6, 12])(
  'equal corners stay put, however lines run (%i)',
  async (bits) => {
    const legs = [
      [
        [0, 0],
        [40, 0],
      ],
      [
        [0, 0],
        [30, 20],
      ],
      [
        [100, 0],
        [60, 0],
      ],
      [
        [100, 0],
        [70, 20],
      ],
    ];
    const lines = legs.map((ends, k) =>
      segment(`l${k}`, ...((bits >> k) & 1 ? ends.toReversed() : ends)),
    );
    const app = await open([], lines);
    apply(app, 'equalAngle', 'l0', 'l1', 'l2', 'l3');
    expect(types(app)).toEqual(['equalAngle']);
    for (const { id, end } of lines) expect(gap(app.position(`${id}.end`), end)).toBeCloseTo(0, 6);
  },
);

test('one that only repeats others is refused, with what holds it', async () => {
  const app = await open();
  apply(app, 'horizontal', 'a', 'b');
  apply(app, 'parallel', 'a', 'b');
  expect(app.editor.state.toast.text).toBe(
    'Not added. Parallel on a and b already follows from Horizontal on a and Horizontal on b.',
  );
  apply(app, 'horizontal', 'a');
  expect(app.editor.state.toast.text).toBe('Not added. There is already a Horizontal on a.');
  apply(app, 'horizontal', 'a', 'c');
  expect(app.stored().constraints.map((each) => each.on[0])).toEqual(['a', 'b', 'c']);
});

test('one that overlaps others but says more is added, and is not called redundant', async () => {
  const app = await open();
  apply(app, 'horizontal', 'a', 'b');
  apply(app, 'collinear', 'a', 'b');
  apply(app, 'fixed', 'a');
  expect(types(app)).toEqual(['horizontal', 'horizontal', 'collinear', 'fixed']);
  expect(app.status().detail).toBeUndefined();
});

test('one that conflicts is added, once', async () => {
  const app = await open();
  apply(app, 'horizontal', 'a');
  apply(app, 'vertical', 'a');
  apply(app, 'vertical', 'a');
  expect(types(app)).toEqual(['horizontal', 'vertical']);
  expect(app.status().text).toBe('Conflict');
});

test('auto-constrain and auto-dimension are one step each, and say what they added', async () => {
  const corner = [segment('a', [10, 10], [50, 10.2]), segment('b', [50.1, 10.3], [50.3, 35])];
  const app = await open([], corner);
  app.run('autoConstrain');
  expect(types(app).toSorted()).toEqual(['coincident', 'horizontal', 'vertical']);
  expect(app.editor.state.toast.text).toMatch(/^Added 3 constraints: 1 coincident, /);
  app.run('autoDimension');
  expect(app.status().text).toBe('Fully defined');
  expect(app.editor.state.toast.text).toMatch(/^Added 4 dimensions/);
  app.run('autoDimension');
  expect(app.editor.state.toast.text).toBe('The sketch is fully defined already.');
  app.run('undo');
  expect(app.status().text).toBe('4 degrees of freedom');
});
