import { describe, expect, test } from 'vitest';
import { dimensionKind } from '../../document/dimensions.js';
import { dimensionText } from '../../sketch-ui/dimensions/reading.js';
import { overlap } from '../../kernel/plane/plane.js';
import { constraintTypes } from '../../solver2d/index.js';
import { samples, zoo } from '../solver2d/support/samples.js';
import { arc, circle, model, point, rectangle, rule, segment } from '../solver2d/support/shapes.js';
import { about, gap, openModel, openSketch } from './dimensioning.js';

const numbersOf = ({ box, lines, extensions, arrows }) =>
  [Object.values(box), lines, extensions, arrows.map(Object.values)].flat(4);

describe('every kind has a figure', () => {
  const dimensions = samples.filter(([sample]) => dimensionKind(sample));
  const items = zoo.map(([item]) => item);

  function openSample(sample, also = []) {
    const ids = sample.on.map((ref) => ref.split('.')[0]);
    return openModel(
      items.filter(({ id }) => ids.includes(id)),
      sample,
      also,
    );
  }

  test('the samples cover all that act on geometry', () => {
    const types = constraintTypes.filter(({ type, quantity }) => quantity && type !== 'linear');
    const sampled = new Set(dimensions.map(([{ type }]) => type));
    expect(sampled).toEqual(new Set(types.map(({ type }) => type)));
  });

  test.each(dimensions.map(([sample, , , more]) => [sample.id, sample, more?.also]))(
    '%s',
    async (id, sample, also) => {
      const app = await openSample(sample, also);
      app.editor.zoom(0.2);
      const figure = app.figure(id);
      const size = Math.abs(sample.value);
      expect(figure.text).toContain(String(size));
      expect(numbersOf(figure).every(Number.isFinite)).toBe(true);

      // The arrowheads, and not just the text, must show the value.
      const [first, second] = app.tips(id);
      const isStraight = sample.type !== 'length' || sample.on[0] === 's';
      if (dimensionKind(sample) === 'length' && second && isStraight) {
        expect(gap(first, second)).toBeCloseTo(size, 4);
      } else if (/radius|diameter/i.test(sample.type)) {
        const radius = sample.type === 'diameter' ? size / 2 : size;
        expect(gap(first, app.position(`${sample.on[0]}.center`))).toBeCloseTo(radius, 4);
      } else if (dimensionKind(sample) === 'angle') {
        // The arc must go the long way round if, and only if, the angle is reflex.
        const half = (size * Math.PI) / 360;
        const radius = gap(first, second) / 2 / Math.sin(half);
        const { scale } = app.editor.state.camera;
        const farthest = Math.max(...figure.lines.flat().map((at) => gap(app.inSketch(at), first)));
        const chord = size >= 180 ? 2 * radius : gap(first, second);
        expect(Math.abs(farthest - chord) * scale).toBeLessThan(60);
      }
    },
  );

  test('degenerate geometry gives finite figures', async () => {
    const geometry = [
      point('p', [5, 5]),
      point('q', [5, 5]),
      point('r', [5, 5]),
      segment('a', [0, 0], [10, 0]),
      segment('b', [0, 4], [10, 4]),
      segment('c', [10, 0], [20, 0]),
      circle('inner', [5, 5], 2),
      circle('outer', [5, 5], 3),
      arc('whole', [15, 5], [17, 5], [17, 5 - 1e-7]),
    ];
    const words = [
      'distance p q',
      'distanceX p q',
      'distance a c',
      'distance inner outer',
      'distance p inner',
      'angle a b',
      'angle a c',
      'angle a xAxis',
      'angle p q r',
      'distanceAlong p q a',
      'sweep whole',
      'length whole',
      'distance a xAxis',
    ];
    for (const each of words) {
      for (const placement of [undefined, [0, 0], [1e9, -1e9]]) {
        const app = await openModel(geometry, rule(`d: ${each}`, { driving: false, placement }));
        expect(numbersOf(app.figure('d')).every(Number.isFinite), each).toBe(true);
      }
    }
  });
});

describe('drafting', () => {
  const bar = (width) =>
    openModel(
      [segment('bar', [0, 0], [width, 0]), segment('frame', [-10, -30], [70, -30])],
      rule('d: length bar', { value: width, placement: [0, 11] }),
    );

  test('extension lines leave a gap and overshoot, and the line is broken at the text', async () => {
    const app = await bar(60);
    const { extensions, lines, arrows, box } = app.figure('d');
    for (const [start, end] of extensions.map((line) => line.map(app.inSketch))) {
      expect(start[1]).toBeGreaterThan(0.3);
      expect(end[1]).toBeGreaterThan(10.3);
    }
    expect(extensions).toHaveLength(2);
    expect([lines[0][1][0], lines[1][0][0]]).toEqual(about([box.minX, box.maxX]));
    expect(app.tips('d')).toEqual([about([0, 10]), about([60, 10])]);
    expect(arrows.map(({ heading }) => heading[0])).toEqual([-1, 1]);
  });

  test('where space is short, the arrowheads and the text go outside', async () => {
    const app = await bar(1);
    expect(app.figure('d').arrows.map(({ heading }) => heading[0])).toEqual([1, -1]);
    expect(app.label('d')[0]).toBeGreaterThan(1);
  });

  test.each([
    [rule('radius c', 5), 'R5'],
    [rule('diameter c', { driving: false }), '(Ø10)'],
    [rule('diameter c', { value: '1 cm' }), 'Ø10'],
    [rule('radius c', { max: 8 }), '≤ R8'],
    [rule('distanceX s', -30), '30'],
    [rule('distanceX s', { min: -40, max: -20 }), '20 – 40'],
    [rule('angle s', -135), '135°'],
    [rule('angle xAxis s', { driving: false }), '(135°)'],
  ])('%j reads %s', async (dimension, text) => {
    const app = await openModel(
      [circle('c', [0, 0], 5), segment('s', [40, 40], [10, 10])],
      dimension,
    );
    expect(dimensionText(app.editor, dimension)).toBe(text);
  });

  test('a conflict shows what each asks for, and is marked', async () => {
    const app = await openSketch(
      rectangle(60, 40, rule('a: length top', 60), rule('b: length bottom', 50)),
    );
    expect(app.figure('b')).toMatchObject({ text: '50', look: 'conflict', marks: ['conflict'] });
  });
});

describe('labels that place themselves', () => {
  function drilled() {
    const xs = [12, 27, 44];
    const sketch = rectangle(
      60,
      40,
      rule('width: length bottom', 60),
      rule('height: length left', 40),
    );
    const holes = model(
      xs.map((x, k) => circle(`hole${k}`, [x, 8], 3)),
      xs.flatMap((x, k) => [
        rule(`x${k}: distanceX origin hole${k}.center`, x),
        rule(`d${k}: diameter hole${k}`, 6),
      ]),
    );
    sketch.geometry.push(...holes.geometry);
    sketch.constraints.push(...holes.constraints);
    return openSketch(sketch);
  }
  const places = (app, ids) => ids.map((id) => app.label(id));

  test('are outside, short inside long, and in view', async () => {
    const app = await drilled();
    app.editor.zoom(0.8);
    const heights = places(app, ['x0', 'x1', 'x2', 'width']).map(([, y]) => y);
    expect(heights[0]).toBeLessThan(0);
    expect(heights).toEqual(heights.toSorted((a, b) => b - a));
    expect(new Set(heights).size).toBe(4);
    expect(app.label('height')).toEqual([expect.toSatisfy((x) => x < 0), expect.closeTo(20)]);
    for (const { box } of app.figures()) {
      expect(Math.min(box.minX, box.minY, 800 - box.maxX, 600 - box.maxY)).toBeGreaterThan(0);
    }
  });

  test('overlap at no zoom', async () => {
    const app = await drilled();
    for (let step = 0; step < 24; step++) {
      const boxes = app.figures().map(({ box }) => box);
      expect(
        boxes.filter((box, k) => boxes.slice(0, k).some((other) => overlap(box, other))),
      ).toEqual([]);
      app.editor.zoom(step < 12 ? 0.75 : 1.5);
    }
  });

  test('step aside when two were put in one place', async () => {
    const fields = { driving: false, placement: [0, 6] };
    const app = await openSketch(
      rectangle(60, 40, rule('a: length top', fields), rule('b: length top', fields)),
    );
    expect(overlap(app.figure('a').box, app.figure('b').box)).toBe(false);
  });

  test('hold still through a pan, a drag and an unrelated edit', async () => {
    const app = await drilled();
    const ids = ['x0', 'x1', 'width', 'height', 'd0', 'd1'];
    const before = places(app, ids).map((at) => about(at));
    app.editor.update({ camera: app.editor.state.camera.panned([0, 0], [37.3, 101.7]) });
    expect(places(app, ids)).toEqual(before);
    app.down([44, 8]);
    app.move([44, 14]);
    expect(app.position('hole2.center')).toEqual(about([44, 14]));
    expect(places(app, ids)).toEqual(before);
    app.editor.update({ camera: app.editor.state.camera.panned([37.3, 101.7], [0, 0]) });
    app.up([44, 14]);
    app.editor.edit('Draw', (draft) => draft.add(circle('more', [30, 32], 2)));
    expect(places(app, ids)).toEqual(before);
  });

  test('are not laid out again for a hover', async () => {
    const app = await drilled();
    const figures = app.figures();
    app.move(app.label('width'));
    expect(app.editor.state.hoverConstraint).toBe('width');
    expect(app.figures()).toBe(figures);
  });
});
