import { expect, test } from 'vitest';
import { circle, model, rectangle, rule } from './modifying.js';
import { expectSound, near, openWith, rules } from './modifying.js';

const selection = ['bottom', 'right', 'top', 'left'];
const plate = () => rectangle(80, 50, rule('w: length bottom', 80), rule('h: distanceY right', 50));
const loose = ({ geometry, constraints }) => ({
  geometry,
  constraints: constraints.filter(({ id }) => id !== 'home'),
});

test('move follows the pointer from a point, in one undo step, and Escape puts it back', async () => {
  const app = await openWith(loose(plate()), 'move', { selection });
  app.click([80, 50]);
  app.move([100, 60]);
  expect(app.position('bottom.start')).toEqual(near(20, 10));
  app.toolbox.escape();
  expect(app.position('bottom.start')).toEqual(near(0, 0));
  expect(app.editor.history.undoLabel).toBeUndefined();

  app.run('move');
  app.drag([80, 50], [30, 90], [0, 0]);
  expect(app.position('bottom.start')).toEqual(near(-80, -50));
  app.run('undo');
  expect(app.editor.history.undoLabel).toBeUndefined();
});

test('move takes typed distances', async () => {
  const app = await openWith(loose(plate()), 'move', { selection });
  await app.enter({ X: '12', Y: '-3' });
  expect(app.position('top.start')).toEqual(near(92, 47));
  expectSound(app, 2);
});

test('a held selection says so, and leaves no undo step if it could not move at all', async () => {
  const app = await openWith(plate(), 'move', { selection });
  await app.enter('12');
  expect(app.editor.state.toast.text).toMatch(/hold the selection/);
  expect(app.editor.history.undoLabel).toBeUndefined();

  const rail = await openWith(
    model([circle('c', [20, 0], 5)], 'coincident c.center xAxis'),
    'move',
    { selection: ['c'] },
  );
  await rail.enter({ X: '10', Y: '10' });
  expect(rail.position('c.center')).toEqual(near(30, 0));
  expect(rail.editor.state.toast.text).toMatch(/held a part/);
});

test('a rotated rectangle rotates, and stays fully defined by an angle', async () => {
  const app = await openWith(plate(), 'rotate', { selection });
  app.click([0, 0]);
  await app.enter('30');
  expect(app.position('bottom.end')).toEqual(near(40 * Math.sqrt(3), 40));
  expect(app.position('left.start')).toEqual(near(-25, 25 * Math.sqrt(3)));
  expect(app.stored().constraints.find(({ type }) => type === 'angle').value).toBe(30);
  expectSound(app, 0);
});

test('a quarter turn by the pointer swaps horizontal and vertical', async () => {
  const app = await openWith(plate(), 'rotate', { selection });
  app.clicks([0, 0], [80, 0]);
  app.move([40, 40]);
  app.click([0.3, 70]);
  expect(app.position('right.end')).toEqual(near(-50, 80));
  expect(rules(app)).toEqual(expect.arrayContaining(['vertical bottom', 'horizontal left']));
  expectSound(app, 0);
});

test('a scaled shape takes its dimensions along, and an expression gets a factor', async () => {
  const sized = rectangle(
    80,
    40,
    rule('w: length bottom', { value: 'width' }),
    rule('h: length right', { value: 'w / 2' }),
  );
  const hole = [
    rule('r: radius hole', 5),
    rule('x: distance hole.center yAxis', 20),
    rule('y: distanceY origin hole.center', 10),
  ];
  const sketch = model([...sized.geometry, circle('hole', [20, 10], 5)], sized.constraints, hole);
  const app = await openWith(sketch, 'scale', {
    selection: [...selection, 'hole'],
    parameters: { width: 80 },
  });
  app.click([0, 0]);
  await app.enter('0');
  expect(app.entry.error.text).toMatch(/factor/);
  await app.enter('1.5');
  expect(app.position('right.end')).toEqual(near(120, 60));
  expect(app.stored().constraints.flatMap(({ value }) => value ?? [])).toEqual([
    '(width) * 1.5',
    'w / 2',
    7.5,
    30,
    15,
  ]);
  expectSound(app, 0);
  app.run('undo');
  expect(app.position('right.end')).toEqual(near(80, 40));
});

test('scale follows the pointer', async () => {
  const app = await openWith(plate(), 'scale', { selection });
  app.click([0, 0]);
  app.drag([80, 0], [60, 0], [40, 0]);
  expect(app.position('right.end')).toEqual(near(40, 25));
});

test.each([
  ['40', 1],
  ['180', 0],
])('points that were level stay in line after a turn of %s°', async (angle, struts) => {
  const holes = [circle('a', [0, 0], 5), circle('b', [50, 0], 5)];
  const sizes = [
    'coincident a.center origin',
    'horizontal a.center b.center',
    rule('distance a.center b.center', 50),
  ];
  const app = await openWith(model(holes, sizes), 'rotate', { selection: ['a', 'b'] });
  app.click([0, 0]);
  await app.enter(angle);
  expect(app.stored().geometry).toHaveLength(2 + struts);
  expectSound(app, 2);
});

test('the document stays as it is while a selection is carried', async () => {
  const app = await openWith(plate(), 'scale', { selection });
  const before = app.stored();
  app.clicks([0, 0], [80, 0]);
  app.move([120, 0]);
  expect(app.position('right.end')).toEqual(near(120, 75));
  expect(app.stored()).toBe(before);
  app.editor.edit('Something else');
  expect(app.stored()).toEqual(before);
});

test.each([[selection], [[]]])('a row along an axis turns with its items', async (frame) => {
  const holes = [circle('a', [20, 0], 5), circle('b', [50, 0], 5)];
  const { geometry, constraints } = plate();
  const row = rule('linearPattern xAxis a b', { value: 30, count: 2 });
  const app = await openWith(model([...geometry, ...holes], constraints, row), 'rotate', {
    selection: [...frame, 'a', 'b'],
  });
  app.click([0, 0]);
  await app.enter('60');
  expect(app.position('b.center')).toEqual(near(25, 25 * Math.sqrt(3)));
  expectSound(app, 3);
});
