import { describe, expect, test } from 'vitest';
import { sketchText } from './driver.js';
import { arc, circle, model, rectangle, rule, segment, slot, spline } from './modifying.js';
import { expectSound, gapToSketch, items, near, openWith, rules, setValue } from './modifying.js';
import { everyCurve } from './sketches.js';

const plate = (width = 80) =>
  rectangle(80, 50, rule('w: length bottom', { value: width }), rule('h: length right', 50));
const sides = ['bottom', 'right', 'top', 'left'];
const all = ({ geometry }) => geometry.map(({ id }) => id);

describe('offset', () => {
  test('takes the chain by a click and its side from the pointer, and stays editable', async () => {
    const app = await openWith(plate(), 'offset');
    app.clicks([40, 0], [40, -10]);
    expectSound(app, 0);
    setValue(app, 'offset1', 4);
    const starts = items(app)
      .slice(4)
      .map(({ start }) => start);
    expect(starts).toEqual([near(-4, -4), near(84, -4), near(84, 54), near(-4, 54)]);
  });

  test.each([true, false])(
    'goes inside a slot, but not so far that an arc vanishes',
    async (byEnds) => {
      const app = await openWith(slot(60, 20, byEnds), 'offset');
      app.click([30, 20]);
      app.move([30, 15]);
      await app.enter('20');
      expect(app.entry.error.text).toMatch(/vanish/);
      await app.enter('8');
      expectSound(app, 0);
      expect(gapToSketch(app, [72, 0])).toBeCloseTo(0, 6);
    },
  );

  test('takes one curve with Shift, and just the selection if there is one', async () => {
    const app = await openWith(plate(), 'offset');
    app.click([40, 0], { shift: true });
    app.click([40, -10]);
    expect(items(app).slice(4)).toMatchObject([{ start: near(0, -10), end: near(80, -10) }]);
    const other = await openWith(plate(), 'offset', { selection: ['top', 'right'] });
    other.click([40, 45]);
    expect(gapToSketch(other, [75, 45]) + gapToSketch(other, [0, 45])).toBeCloseTo(0, 6);
    expect(items(other)).toHaveLength(6);
  });

  test.each(
    all(everyCurve).filter(
      (id) => everyCurve.geometry.find((item) => item.id === id).type !== 'point',
    ),
  )('copies a %s at the distance', async (id) => {
    const app = await openWith(
      model(everyCurve.geometry.filter((item) => item.id === id)),
      'offset',
      { selection: [id] },
    );
    const { dof } = app.report();
    await app.enter('0.5');
    expectSound(app, dof);
    const [{ path }, copy] = items(app).map((item) => app.shape(item.id));
    const at = copy.path.at(0.4);
    const foot = path.at(path.nearest(at));
    expect(Math.hypot(at[0] - foot[0], at[1] - foot[1])).toBeCloseTo(0.5, 1);
  });

  test.each([-3, 3])('mitres the corners between a spline and a segment, at y = %d', async (y) => {
    const dome = [
      spline('dome', [
        [0, 0],
        [10, 40],
        [70, 40],
        [80, 0],
      ]),
      segment('base', 'dome.end', 'dome.start'),
    ];
    const app = await openWith(model(dome, 'fixed dome'), 'offset');
    app.click([40, 0]);
    app.move([40, y]);
    await app.enter('2');
    expect(items(app)).toHaveLength(4);
    expectSound(app, 0);
  });
});

describe('mirror', () => {
  test('joins the image to a half that ends on the axis, and follows it', async () => {
    const app = await openWith(plate(), 'mirror', { selection: sides });
    app.click([0, 25]);
    expect(items(app)).toHaveLength(7);
    expectSound(app, 0);
    setValue(app, 'w', 30);
    expect(gapToSketch(app, [-30, 20])).toBeCloseTo(0, 6);
  });

  test('gathers its selection by clicks and a box, if it is chosen first', async () => {
    const app = await openWith(
      model([circle('a', [20, 20], 5), circle('b', [50, 30], 5), circle('c', [80, 20], 5)]),
      'mirror',
    );
    app.click([25, 20]);
    app.drag([70, 10], [90, 30]);
    app.clicks([50, 10], [40, 0]);
    expect(
      items(app)
        .slice(3)
        .map(({ center }) => center),
    ).toEqual([near(20, -20), near(80, -20)]);
    expect(app.toolbox.kind.id).toBe('select');
  });
});

test.each([
  ['mirror', [400, 0]],
  ['linearPattern', [300, 170]],
  ['circularPattern', [0, 0], [0, 0]],
])('%s copies every kind of curve, and adds no freedom', async (tool, ...clicks) => {
  for (const sketch of [everyCurve, slot(60, 20), slot(60, 20, false)]) {
    const wall = segment('wall', [400, -50], [400, 50]);
    const walled = model([...sketch.geometry, wall], sketch.constraints);
    const app = await openWith(walled, tool, { selection: all(sketch) });
    const { dof } = app.report();
    app.clicks(...clicks);
    expect(items(app).length).toBeGreaterThan(walled.geometry.length);
    expectSound(app, dof);
  }
});

describe('patterns', () => {
  test('a row shows what is typed, keeps the joins of its copies, and stays editable', async () => {
    const app = await openWith(plate(), 'linearPattern', { selection: sides });
    app.move([42, 90]);
    await app.entry.type('Count', '4');
    expect(app.editor.state.preview.figures).toHaveLength(12);
    await app.enter({ Spacing: '60' });
    expectSound(app, 0);
    expect(app.stored().geometry.at(-1)).toMatchObject({
      start: 'segment11.end',
      end: 'segment9.start',
    });
    setValue(app, 'linearPattern1', 70);
    expect(app.position('segment9.start')).toEqual(near(0, 210));
  });

  test('a ring fills a turn, or an angle either way', async () => {
    const holes = model([circle('rim', [10, 10], 50), circle('hole', [40, 10], 5)]);
    for (const [Angle, last] of [
      ['360', [10, -20]],
      ['-270', [10, 40]],
    ]) {
      const app = await openWith(holes, 'circularPattern', { selection: ['hole'] });
      app.click([-30, 40]);
      await app.enter({ Count: '2.5' });
      expect(app.entry.error.text).toMatch(/whole number/);
      await app.enter({ Count: '4', Angle });
      expect(items(app).at(-1).center).toEqual(near(...last));
      expect(rules(app)).toEqual(['circularPattern rim.center hole circle1 circle2 circle3']);
    }
  });
});

describe('the clipboard', () => {
  const sized = rectangle(
    80,
    40,
    rule('w: length bottom', { value: 'width' }),
    rule('h: length right', { value: 'w / 2' }),
  );
  const options = { selection: sides, parameters: { width: 80 } };
  const values = (app) => app.stored().constraints.flatMap(({ value }) => value ?? []);

  test('pastes at the pointer, with the constraints and expressions within the copy', async () => {
    const app = await openWith(sized, 'copy', options);
    app.run('paste');
    app.move([100, 20]);
    expect(app.editor.state.preview.figures[0].start).toEqual(near(100, 20));
    app.click([100, 20]);
    expectSound(app, 2);
    expect(values(app)).toEqual(['width', 'w / 2', 'width', 'length1 / 2']);
    expect(app.editor.state.selection).toHaveLength(4);
    expect(app.position('segment2.end')).toEqual(near(180, 60));
  });

  test('carries a cut to another document, where an unknown name becomes its number', async () => {
    const app = await openWith(sized, 'cut', options);
    expect(items(app)).toEqual([]);
    await app.files.openText('other.json', sketchText(model([])));
    app.run('paste');
    app.toolbox.confirm();
    expect(values(app)).toEqual([80, 'length1 / 2']);
    expect(app.position('segment2.end')).toEqual(near(80, 40));
  });

  test('keeps a join that was made by way of something left behind', async () => {
    const spokes = [segment('a', 'origin', [30, 0]), segment('b', [0, 0], [0, 30])];
    const app = await openWith(model(spokes, 'coincident b.start origin'), 'copy', {
      selection: ['a', 'b'],
    });
    app.run('paste');
    app.click([20, 20]);
    expectSound(app, 4 + 6);
  });
});

test('a pattern of concentric arcs adds no redundancy', async () => {
  const band = model(
    [
      arc('in', [0, 0], [20, 0], [0, 20]),
      arc('out', [0, 0], [30, 0], [0, 30]),
      segment('cap', 'in.start', 'out.start'),
    ],
    'coincident in.center out.center',
  );
  const app = await openWith(band, 'linearPattern', { selection: all(band) });
  await app.enter('2');
  expect(items(app)).toHaveLength(6);
  expectSound(app, 8);
});
