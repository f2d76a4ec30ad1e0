import { describe, expect, test } from 'vitest';
import { arc, circle, model, point, rectangle, rule, segment, slot, spline } from './modifying.js';
import { expectSound, gapToSketch, items, near, openWith, rules, setValue } from './modifying.js';

const post = (id, x) => segment(id, [x, -40], [x, 40]);
const bar = segment('bar', [0, 0], [100, 0]);
const posts = [post('p', 30), post('q', 60)];

describe('trim', () => {
  test('shows the doomed piece, takes it away, and holds the new end on what cut it', async () => {
    const app = await openWith(
      model([bar, ...posts], 'horizontal bar', rule('length bar', 100)),
      'trim',
    );
    app.move([80, 0]);
    expect(app.editor.state.preview.doomed).toEqual([[near(60, 0), near(100, 0)]]);
    app.click([80, 0]);
    expect(app.position('bar.end')).toEqual(near(60, 0));
    expect(rules(app)).toEqual(['horizontal bar', 'coincident bar.end q']);
    expect(app.editor.state.preview).toBeUndefined();
  });

  test('leaves two collinear pieces, with the points on each and the distance between the old ends', async () => {
    const dots = [point('kept', [80, 0]), point('loose', [50, 0])];
    const on = ['coincident kept bar', 'coincident loose bar', rule('size: length bar', 100)];
    const app = await openWith(model([bar, ...posts, ...dots], on), 'trim');
    app.click([40, 0]);
    expect(rules(app).toSorted()).toEqual([
      'coincident bar.end p',
      'coincident kept segment1',
      'coincident segment1.start q',
      'collinear bar segment1',
      'distance bar.start segment1.end',
    ]);
    expectSound(app);
  });

  test('makes one corner of two overhangs', async () => {
    const app = await openWith(model([bar, post('p', 30)]), 'trim');
    app.clicks([10, 0], [30, -20]);
    expect(rules(app)).toEqual(['coincident p.start bar.start']);
    expectSound(app, 6);
  });

  test('deletes a curve that nothing crosses, and its neighbours keep what was on its corners', async () => {
    const app = await openWith(rectangle(80, 50), 'trim');
    app.click([40, 0]);
    expect(items(app).map(({ id }) => id)).toEqual(['right', 'top', 'left']);
    expect(rules(app)).toContain('coincident left.end origin');
  });

  test('takes all that a stroke crosses in one undo step, and nothing if it is cancelled', async () => {
    const app = await openWith(model([bar, ...posts]), 'trim');
    const before = app.stored();
    app.down([10, 20]);
    app.move([90, 20]);
    expect(app.editor.state.preview.doomed).toHaveLength(2);
    app.toolbox.cancel();
    app.up([90, 20]);
    expect(app.stored()).toBe(before);
    app.drag([10, 20], [90, 20], [90, -10]);
    expect(['p.end', 'q.end', 'bar.end'].map(app.position)).toEqual([
      near(30, 0),
      near(60, 0),
      near(60, 0),
    ]);
    expectSound(app, 12 - 3);
    app.run('undo');
    expect(app.stored()).toEqual(before);
  });

  test('makes a slot of two circles and their tangents, which stays fully defined', async () => {
    const circles = [circle('a', [0, 0], 10), circle('b', [50, 0], 10)];
    const sides = [segment('low', [0, -10], [50, -10]), segment('high', [0, 10], [50, 10])];
    const contacts = ['low', 'high'].flatMap((side) => [
      `coincident ${side}.start a`,
      `coincident ${side}.end b`,
      `tangent ${side} a`,
      `tangent ${side} b`,
    ]);
    const sizes = [
      'coincident a.center origin',
      'horizontal low',
      'equal a b',
      rule('r: radius a', 10),
    ];
    const sketch = model(
      [...circles, ...sides],
      contacts,
      sizes,
      rule('distance a.center b.center', 50),
    );
    const app = await openWith(sketch, 'trim');
    app.clicks([10, 0], [40, 0]);
    expectSound(app, 0);
    setValue(app, 'r', 15);
    expect(['a.start', 'a.end'].map(app.position)).toEqual([near(0, 15), near(0, -15)]);
  });

  test('keeps a tangency on the piece that touches, and drops one on the piece that goes', async () => {
    const discs = [circle('kept', [80, 10], 10), circle('lost', [10, 10], 10)];
    const app = await openWith(
      model([bar, ...posts, ...discs], 'tangent bar kept', 'tangent bar lost'),
      'trim',
    );
    app.drag([45, -5], [45, 5]);
    expect(rules(app)).toEqual(
      expect.arrayContaining(['tangent segment1 kept', 'tangent bar lost']),
    );
    app.drag([3, -5], [3, 1], [3, -5], [20, -5], [20, 1]);
    expect(rules(app).filter((text) => text.startsWith('tangent'))).toEqual([
      'tangent segment1 kept',
    ]);
  });

  test('leaves shared points and tangent ends to the curves that remain', async () => {
    const tail = [segment('tail', 'bar.end', [100, 30]), segment('spur', 'bar.end', [120, 30])];
    const app = await openWith(model([bar, ...posts, ...tail]), 'trim');
    app.click([80, 0]);
    expect(
      app
        .stored()
        .geometry.slice(3)
        .map(({ start }) => start),
    ).toEqual([[100, 0], 'tail.start']);

    const { geometry, constraints } = slot(100, 20);
    const other = await openWith({ geometry: [...geometry, ...posts], constraints }, 'trim');
    other.click([45, 20]);
    expect(rules(other)).toEqual(
      expect.arrayContaining(['tangent far.end high.start', 'tangent segment1.end near.start']),
    );
    expectSound(other, 8);
  });

  const wave = [
    [0, 0],
    [20, 30],
    [45, -30],
    [70, 30],
    [100, 0],
  ];
  const loop = [
    [0, 0],
    [45, -30],
    [100, 0],
    [70, 25],
    [20, 30],
  ];
  const oval = { center: [50, 0], majorRadius: 45, minorRadius: 20, angle: 10 };
  const curves = {
    circle: circle('c', [50, 0], 35),
    arc: arc('c', [50, -20], [90, 10], [10, 10]),
    ellipse: { id: 'c', type: 'ellipse', ...oval },
    parabola: {
      id: 'c',
      type: 'parabola',
      vertex: [50, 0],
      focus: [50, 25],
      start: [0, 25],
      end: [100, 25],
    },
    hyperbola: {
      id: 'c',
      type: 'hyperbola',
      center: [50, -20],
      majorRadius: 20,
      minorRadius: 30,
      angle: 90,
      start: [10, 40 / 3],
      end: [90, 40 / 3],
    },
    spline: spline('c', wave),
    'rational spline': spline('c', wave, { weights: [1, 2, 0.5, 3, 1] }),
    'fitted spline': { id: 'c', type: 'spline', fitPoints: wave },
    'closed spline': spline('c', loop, { closed: true }),
    'closed fitted spline': { id: 'c', type: 'spline', fitPoints: loop, closed: true, degree: 2 },
  };
  test.each(Object.keys(curves))('cuts a %s exactly', async (name) => {
    const app = await openWith(model([curves[name], ...posts]), 'trim');
    const samples = app.shape('c').path.outline(0.01);
    const isDoomed = ([x]) => x > 60;
    app.click(samples.find(([x]) => x > 70));
    expectSound(app);
    for (const at of samples.filter((each) => !isDoomed(each)))
      expect(gapToSketch(app, at)).toBeLessThan(1e-6);
    expect(
      app
        .shape('c')
        .path.outline(0.01)
        .every(([x]) => x < 60 + 1e-6),
    ).toBe(true);
    expect(rules(app).at(-1)).toMatch(/^coincident c\.(start|end) q$/);
  });

  test.each(Object.keys(curves))('splits a %s without changing its shape', async (name) => {
    const app = await openWith(model([curves[name]]), 'split');
    const { path } = app.shape('c');
    const [samples, dof] = [path.outline(0.01), app.report().dof];
    const places = (path.isClosed ? [0.3, 0.7] : [0.3]).map(
      (share) => samples[Math.floor(share * samples.length)],
    );
    app.clicks(...places);
    expect(items(app)).toHaveLength(2);
    expectSound(app, name.includes('spline') ? undefined : dof + places.length);
    for (const at of samples) expect(gapToSketch(app, at)).toBeLessThan(1e-6);
  });

  test('makes segments of an unbounded line', async () => {
    const line = { id: 'line', type: 'line', point: [0, 0], direction: [1, 0] };
    const app = await openWith(model([line, ...posts], 'horizontal line'), 'trim');
    app.clicks([20, 0], [70, 0]);
    expect(items(app)[0]).toMatchObject({ type: 'segment', start: near(30, 0), end: near(60, 0) });
    expectSound(app, 9);
  });

  test('lets a trimmed copy go on following its pattern, its mirror or its offset', async () => {
    const knife = segment('knife', [-30, 5], [130, 5]);
    const discs = [0, 1, 2].map((k) => circle(`c${k}`, [40 * k, 0], 10));
    const row = rule('step: linearPattern xAxis c0 c1 c2', { value: 40, count: 3 });
    const sizes = ['fixed knife c0.center', rule('r: radius c0', 10)];
    const app = await openWith(model([knife, ...discs], row, sizes), 'trim');
    app.click([40, 10]);
    expectSound(app, 0);
    setValue(app, 'step', 45);
    setValue(app, 'r', 12);
    expect(app.position('c1.end')).toEqual(near(45 + Math.sqrt(12 ** 2 - 5 ** 2), 5));

    const legs = [segment('a', [10, -20], [30, 20]), segment('b', [-10, -20], [-30, 20])];
    const mirrored = await openWith(
      model([knife, ...legs], 'fixed knife a', 'symmetric a b yAxis'),
      'trim',
    );
    mirrored.click([-27.5, 15]);
    expectSound(mirrored, 0);

    const inner = [segment('a', [0, -20], [50, -20]), segment('b', 'a.end', [50, 30])];
    const outer = [segment('c', [0, -30], [60, -30]), segment('d', 'c.end', [60, 30])];
    const gap = rule('gap: offset a b c d', 10);
    const offset = await openWith(
      model([knife, ...inner, ...outer], 'fixed knife a b', gap),
      'trim',
    );
    offset.click([60, 20]);
    setValue(offset, 'gap', 15);
    expect(['c.end', 'd.end'].map(offset.position)).toEqual([near(65, -35), near(65, 5)]);
  });
});

describe('extend', () => {
  test('takes the nearer end to the first curve in its way, and keeps what hung on it on the curve', async () => {
    const short = [segment('bar', [0, 0], [20, 0]), segment('tail', [20, 0], [20, 30])];
    const sketch = model(
      [...short, ...posts],
      'coincident bar.end tail.start',
      'horizontal bar',
      rule('length bar', 20),
    );
    const app = await openWith(sketch, 'extend');
    app.move([14, 0]);
    expect(app.editor.state.preview.figures).toMatchObject([
      { start: near(20, 0), end: near(30, 0) },
    ]);
    app.click([14, 0]);
    expect(rules(app)).toEqual([
      'horizontal bar',
      'coincident tail.start bar',
      'coincident bar.end p',
    ]);
    app.click([25, 0]);
    expect(app.position('bar.end')).toEqual(near(60, 0));
    app.click([5, 0]);
    expect(app.editor.state.toast.text).toMatch(/No curve lies ahead/);
  });

  test('follows an arc, a parabola and a spline', async () => {
    const bowl = {
      id: 'c',
      type: 'parabola',
      vertex: [0, 0],
      focus: [0, 25],
      start: [0, 0],
      end: [20, 4],
    };
    const cases = [
      [arc('c', [0, 0], [14, 48], [0, 50]), [13, 48.3], 'c.start', [30, 40]],
      [bowl, [18, 3.2], 'c.end', [30, 9]],
      // The parabola y = x² / 100 again.
      [
        spline('c', [
          [0, 0],
          [12, 0],
          [24, 5.76],
        ]),
        [20, 4],
        'c.end',
        [30, 9],
      ],
    ];
    for (const [curve, click, end, expected] of cases) {
      const app = await openWith(model([curve, segment('wall', [30, 0], [30, 60])]), 'extend');
      app.click(click);
      expect(app.position(end)).toEqual(near(...expected));
      expectSound(app);
    }
  });
});

describe('split', () => {
  test('snaps to a crossing, and a defined segment stays defined', async () => {
    const sizes = ['fixed p bar.start', 'horizontal bar', rule('length bar', 100)];
    const app = await openWith(model([bar, post('p', 30)], sizes), 'split');
    app.click([30.5, 0]);
    expect(['bar.end', 'segment1.start'].map(app.position)).toEqual([near(30, 0), near(30, 0)]);
    expectSound(app, 0);
  });

  test('refuses an end', async () => {
    const app = await openWith(model([bar]), 'split');
    app.click([100.5, 0]);
    expect(app.editor.state.toast.text).toMatch(/already ends there/);
  });
});

test.each(['trim', 'split'])(
  'a %s of an arc in a pattern leaves the pattern whole',
  async (tool) => {
    const domes = [arc('a', [-60, 0], [-20, 0], [-100, 0]), arc('b', [45, 0], [85, 0], [5, 0])];
    const row = rule('step: linearPattern xAxis a b', { value: 105, count: 2 });
    const app = await openWith(model([...domes, ...posts], 'fixed a p q', row), tool);
    app.click(tool === 'trim' ? [45, 40] : [60, Math.sqrt(40 ** 2 - 15 ** 2)]);
    expectSound(app, 0);
    setValue(app, 'step', 110);
    expect(app.position('arc1.end')).toEqual(near(10, 0));
  },
);
