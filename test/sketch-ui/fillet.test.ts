import { describe, expect, test } from 'vitest';
import { arc, circle, model, rectangle, rule, segment } from './modifying.js';
import { expectSound, items, near, openWith, rules, setValue } from './modifying.js';

const plate = () =>
  rectangle(80, 50, rule('width: length bottom', 80), rule('height: length right', 50));
const sides = ['bottom', 'right', 'top', 'left'];

describe('fillet', () => {
  test('keeps a plate fully defined, and its dimensions reach to the virtual sharps', async () => {
    const app = await openWith(plate(), 'fillet');
    app.click([80, 0]);
    await app.enter('10');
    expect(items(app, 'arc')).toMatchObject([
      { center: near(70, 10), start: near(70, 0), end: near(80, 10) },
    ]);
    expectSound(app, 0);
    setValue(app, 'width', 100);
    expect(items(app, 'point')).toMatchObject([{ at: near(100, 0), construction: true }]);
    expect(app.position('arc1.center')).toEqual(near(90, 10));
  });

  test('takes its size from the pointer, which the arc passes through', async () => {
    const app = await openWith(plate(), 'fillet');
    const depth = 20 * (1 - Math.SQRT1_2);
    app.clicks([0, 0], [depth, depth]);
    expect(app.position('arc1.center')).toEqual(near(20, 20));
  });

  test('makes corners in a row equal, one undo step each, until another size is typed', async () => {
    const app = await openWith(plate(), 'fillet');
    app.click([0, 0]);
    await app.enter('10');
    app.clicks([80, 0], [80, 50]);
    await app.enter('4');
    app.click([0, 50]);
    expectSound(app, 0);
    setValue(app, 'radius1', 15);
    const centers = [near(15, 15), near(65, 15), near(65, 35), near(4, 46)];
    expect(items(app, 'arc').map(({ center }) => center)).toEqual(centers);
    app.run('undo');
    app.run('undo');
    expect(items(app, 'arc')).toHaveLength(3);
  });

  test('rounds all corners of a selection, and refuses a size that leaves no side', async () => {
    const app = await openWith(plate(), 'fillet', { selection: sides });
    await app.enter('25');
    expect(app.entry.error.text).toMatch(/too large/);
    await app.enter('24');
    expect(items(app, 'arc')).toHaveLength(4);
    expectSound(app, 0);
  });

  test('trims and extends two curves to meet it, on the sides that were picked', async () => {
    const app = await openWith(
      model([segment('a', [0, 0], [100, 0]), segment('b', [60, 30], [60, 70])]),
      'fillet',
    );
    app.clicks([90, 0], [60, 50]);
    await app.enter('10');
    expect(['a.start', 'a.end', 'b.start'].map(app.position)).toEqual([
      near(70, 0),
      near(100, 0),
      near(60, 10),
    ]);
    expect(items(app, 'point')).toEqual([]);
    expectSound(app, 8 - 2);
  });

  test('leaves a circle whole', async () => {
    const app = await openWith(
      model([circle('c', [0, 0], 20), segment('a', [0, 0], [60, 0])]),
      'fillet',
    );
    app.clicks([40, 0], [12, 16]);
    await app.enter('5');
    expect(app.position('arc1.center')).toEqual(near(Math.sqrt(25 ** 2 - 5 ** 2), 5));
    expect(items(app, 'circle')).toHaveLength(1);
  });

  test('keeps the sweep of an arc, on a construction copy of it', async () => {
    const sector = [segment('a', 'origin', [40, 0]), arc('rim', 'origin', 'a.end', [0, 40])];
    const app = await openWith(
      model(sector, 'horizontal a', rule('radius rim', 40), rule('s: sweep rim', 90)),
      'fillet',
    );
    app.click([40, 0]);
    await app.enter('8');
    expectSound(app, 0);
    expect(items(app, 'arc').at(-1).center).toEqual(near(Math.sqrt(32 ** 2 - 8 ** 2), 8));
    setValue(app, 's', 180);
    expect(app.position('rim.end')).toEqual(near(-40, 0));
  });

  test('keeps a right angle that was given at the ends', async () => {
    const legs = [segment('a', [0, 0], [50, 0]), segment('b', [50, 0], [50, 50])];
    const app = await openWith(model(legs, 'perpendicular a.end b.start'), 'fillet');
    app.click([50, 0]);
    await app.enter('8');
    expect(rules(app)).toContain('perpendicular a b');
    expectSound(app, 5);
  });

  test('refuses curves that do not meet', async () => {
    const app = await openWith(plate(), 'fillet');
    app.clicks([40, 0], [40, 50]);
    expect(app.editor.state.toast.text).toMatch(/do not meet/);
  });
});

test('chamfers in a row share one distance, and keep a plate fully defined', async () => {
  const app = await openWith(plate(), 'chamfer');
  app.click([80, 0]);
  await app.enter('6');
  app.click([80, 50]);
  expectSound(app, 0);
  setValue(app, 'distance1', 10);
  const ends = ['bottom.end', 'right.start', 'right.end', 'top.start'];
  expect(ends.map(app.position)).toEqual([near(70, 0), near(80, 10), near(80, 40), near(70, 50)]);
});
