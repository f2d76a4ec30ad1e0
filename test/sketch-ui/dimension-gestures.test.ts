import { describe, expect, test } from 'vitest';
import { circle, point, rectangle, rule, segment } from '../solver2d/support/shapes.js';
import { about, openModel, openSketch } from './dimensioning.js';

const plate = (width = 60, parameters = undefined) =>
  openSketch(
    rectangle(
      60,
      40,
      rule('width: length top', { value: width }),
      rule('height: length right', 40),
    ),
    parameters,
  );

async function retype(app, id, text) {
  app.doubleClick(app.label(id));
  await app.enter(text);
}

function opensWith(app, id) {
  app.doubleClick(app.label(id));
  const { text } = app.entry.request.fields[0];
  app.toolbox.escape();
  return text;
}

describe('dragging a label', () => {
  test.each(['select', 'dimension'])('is one undo step, in the tool %s', async (tool) => {
    const app = await plate();
    if (tool === 'dimension') app.run(tool);
    const start = app.label('width');
    app.drag(start, [25, 45], [15, 48]);
    expect(app.label('width')).toEqual(about([15, 48], 2));
    app.run('undo');
    expect(app.label('width')).toEqual(about(start));
    expect(app.editor.history.undoLabel).toBeUndefined();
  });

  test('is rolled back by Escape', async () => {
    const app = await plate();
    app.down(app.label('width'));
    app.move([15, 48]);
    expect(app.editor.state.preview.dimension.id).toBe('width');
    app.toolbox.escape();
    app.up([15, 48]);
    expect([app.editor.state.preview, app.constraint('width').placement]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test('leaves it to follow the geometry: in proportion along, and at its distance across', async () => {
    const app = await plate();
    app.drag(app.label('width'), [15, 48]);
    await retype(app, 'height', '30');
    await retype(app, 'width', '40');
    expect(app.label('width')).toEqual(about([10, 38], 2));
  });
});

describe('editing', () => {
  test('shows the expression, and Enter alone changes nothing', async () => {
    const app = await plate('2 * half', { half: 30 });
    expect([app.figure('width').text, opensWith(app, 'width')]).toEqual(['ƒ 60', '2 * half']);
    app.doubleClick(app.label('width'));
    app.toolbox.confirm();
    expect([app.entry.request, app.editor.history.undoLabel]).toEqual([undefined, undefined]);
  });

  test.each([
    ['nonesuch', /no parameter/],
    ['30 deg', /length/],
    ['-5', /above zero/],
    ['', /Type a number/],
    ['width + 1', /width/],
    ['2w = 5', /starts with a letter/],
    ['mm = 5', /is a unit/],
    ['height = 5', /another dimension/],
    ['20..10', /lower limit first/],
    ['..', /Type limits/],
  ])('keeps the error of %j in the field', async (text, message) => {
    const app = await plate();
    await retype(app, 'width', text);
    expect(app.entry.error.text).toMatch(message);
    expect([app.constraint('width').value, app.editor.history.undoLabel]).toEqual([60, undefined]);
  });

  test('is in the display unit', async () => {
    const app = await plate();
    app.setUnit('in');
    await retype(app, 'width', '2,5');
    expect(app.constraint('width').value).toBe(63.5);
    expect([app.figure('width').text, opensWith(app, 'width')]).toEqual(['2.5', '2.5']);
  });

  test.each(['distanceX origin p', 'distance p yAxis'])(
    'a negative value flips %s',
    async (words) => {
      const geometry = [point('p', [20, 10]), circle('frame', [0, 0], 50)];
      const app = await openModel(geometry, rule(`d: ${words}`, 20));
      for (const [text, x, shown] of [
        ['-15', -15, '15'],
        ['25', -25, '25'],
        ['10 + 2 * 10', -30, 'ƒ 30'],
        ['1 in', -25.4, '25.4'],
      ]) {
        await retype(app, 'd', text);
        expect(app.position('p')[0]).toBeCloseTo(x);
        expect([app.figure('d').text, opensWith(app, 'd')]).toEqual([shown, text.replace('-', '')]);
      }
      await retype(app, 'd', '-5');
      expect(app.position('p')[0]).toBeCloseTo(5);
    },
  );

  test('takes limits, and a value in place of them', async () => {
    const app = await plate();
    await retype(app, 'width', '30..5 cm');
    expect(app.position('top.start')[0]).toBeCloseTo(50);
    expect([app.figure('width').text, opensWith(app, 'width')]).toEqual(['30 – 50', '30..5 cm']);
    await retype(app, 'width', '10..');
    expect(app.figure('width').text).toBe('≥ 10');
    await retype(app, 'width', '8');
    expect(app.constraint('width')).toEqual({ id: 'width', type: 'length', on: ['top'], value: 8 });
  });

  test('makes a measurement drive only if it is free to', async () => {
    const measuring = { driving: false };
    const app = await openSketch(
      rectangle(
        60,
        40,
        rule('width: length top', 60),
        rule('same: length bottom', measuring),
        rule('height: length right', measuring),
      ),
    );
    await retype(app, 'height', '30');
    expect(app.position('top.start')).toEqual(about([60, 30]));
    await retype(app, 'same', '30');
    expect(app.entry.error.text).toMatch(/follows from width/);
  });
});

test('a selected dimension is switched to measuring and back', async () => {
  const app = await plate();
  expect(app.isEnabled('toggleDriving')).toBe(false);
  app.click(app.label('width'));
  app.run('toggleDriving');
  expect([app.figure('width').text, app.report().dof]).toEqual(['(60)', 1]);
  app.run('toggleDriving');
  expect([app.constraint('width').value, app.report().dof]).toEqual([60, 0]);
});

describe('scrubbing', () => {
  const alt = { alt: true };
  const beside = ([x, y], by) => [x + by, y];

  test('shows round values live, and is one undo step', async () => {
    const app = await plate();
    const start = app.label('width');
    app.down(start, alt);
    app.move(beside(start, 10.04), alt);
    expect(app.position('top.start')).toEqual(about([70, 40]));
    expect([app.figure('width').text, app.constraint('width').value]).toEqual(['70', 60]);
    app.up(beside(start, 10.04), alt);
    expect(app.constraint('width').value).toBe(70);
    app.run('undo');
    expect([app.constraint('width').value, app.editor.history.undoLabel]).toEqual([60, undefined]);
  });

  test('starts from the grip of a hovered label, and Escape rolls it back', async () => {
    const app = await plate();
    app.move(app.label('width'));
    expect(app.toolbox.hint).toMatch(/Alt-drag/);
    const { maxX, minY } = app.figure('width').box;
    const grip = app.inSketch([maxX + 10, minY + 8]);
    app.move(grip);
    app.down(grip);
    app.move(beside(grip, -20));
    expect(app.position('top.start')).toEqual(about([40, 40]));
    app.toolbox.escape();
    expect(app.position('top.start')).toEqual(about([60, 40]));
    expect(app.editor.history.undoLabel).toBeUndefined();
  });

  test('stops at the last step that a triangle can reach', async () => {
    const app = await openModel(
      [
        segment('base', 'origin', [40, 0]),
        segment('a', 'origin', [20, 15]),
        segment('b', 'a.end', 'base.end'),
      ],
      [
        'horizontal base',
        rule('la: length a', 25),
        rule('lb: length b', 25),
        rule('span: length base', 40),
      ],
    );
    const start = app.label('span');
    app.down(start, alt);
    app.move(beside(start, 30), alt);
    app.up(beside(start, 30), alt);
    expect(app.report().status).toBe('solved');
    expect(app.constraint('span').value).toBeGreaterThan(49.4);
    expect(app.constraint('span').value).toBeLessThanOrEqual(50);
  });

  test('stops short of zero', async () => {
    const app = await plate();
    const start = app.label('width');
    app.down(start, alt);
    app.move(beside(start, -90), alt);
    app.up(beside(start, -90), alt);
    expect(app.constraint('width').value).toBeGreaterThan(0);
    expect(app.constraint('width').value).toBeLessThanOrEqual(1);
  });

  test('leaves an expression alone', async () => {
    const app = await plate('half * 2', { half: 30 });
    const start = app.label('width');
    app.down(start, alt);
    app.move(beside(start, 10), alt);
    app.up(beside(start, 10), alt);
    expect(app.editor.state.toast.text).toMatch(/expression/);
    expect(app.constraint('width').value).toBe('half * 2');
  });
});
