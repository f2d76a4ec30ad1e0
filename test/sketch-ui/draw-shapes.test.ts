import { beforeEach, describe, expect, test } from 'vitest';
import { distance } from '../../bench/residuals.js';
import { drawCommands } from '../../sketch-ui/tools/draw/index.js';
import { constraintsOf, draw, expectSound, hintsOf, itemsOf, near, valuesOf } from './drawing.js';
import { openApp } from './driver.js';

let app;
beforeEach(async () => {
  app = await openApp();
});

/** Places that suggest nothing. */
const [a, b, c, d] = [
  [10, 12],
  [40, 25],
  [22, 45],
  [24, 30],
];

/** By tool: the clicks of one shape, and its natural freedoms. */
const shapes = {
  line: [[a, b], 4],
  rectangle: [[a, b], 4],
  centerRectangle: [[a, b], 4],
  circle: [[a, b], 3],
  threePointCircle: [[a, b, c], 3],
  ellipse: [[a, b, c], 5],
  arc: [[a, b, c], 5],
  centerArc: [[a, b, c], 5],
  conic: [[a, b, c, d], 6],
  slot: [[a, b, c], 5],
  polygon: [[a, b], 4],
  // Three points, two free handles, and two more that share a direction.
  spline: [[a, b, c], 13],
  controlSpline: [[a, b, c], 6],
  point: [[a], 2],
};

test('every tool is in the table, but the one that needs a curve', () => {
  const ids = drawCommands.commands.flat().map(({ id }) => id);
  expect(ids.filter((id) => !shapes[id])).toEqual(['tangentArc', 'construction']);
});

describe.each(Object.entries(shapes))('%s', (id, [places, dof]) => {
  function drawOne() {
    app.run(id);
    app.clicks(...places);
    app.toolbox.confirm();
  }

  test('leaves its natural freedoms, stays chosen, and is one undo step', () => {
    drawOne();
    expectSound(app, dof);
    expect(app.toolbox.kind.id).toBe(id);
    app.run('undo');
    expect(app.stored()).toMatchObject({ geometry: [], constraints: [] });
  });

  test('draws the same with a drag for its first two clicks', () => {
    drawOne();
    const clicked = app.stored();
    app.run('undo');
    app.drag(places[0], places[1] ?? places[0]);
    app.clicks(...places.slice(2));
    app.toolbox.confirm();
    expect(app.stored()).toEqual(clicked);
  });

  test('adds nothing more for double clicks', () => {
    app.run(id);
    if (['spline', 'controlSpline', 'line'].includes(id)) app.clicks(...places.slice(0, -1));
    else for (const at of places.slice(0, -1)) app.doubleClick(at);
    app.doubleClick(places.at(-1));
    expectSound(app, dof);
    expect(app.toolbox.cancel()).toBe(false);
  });

  test('is rolled back by Escape', () => {
    app.run(id);
    app.clicks(...places.slice(0, -1));
    app.move(places.at(-1));
    app.toolbox.escape();
    expect(app.stored().geometry).toEqual([]);
    expect([app.editor.state.preview, app.entry.request]).toEqual([undefined, undefined]);
  });

  test('holds its first click on the origin', () => {
    app.run(id);
    app.move([0.5, 0.5]);
    expect(hintsOf(app)).toEqual(['coincident']);
    app.clicks([0.5, 0.5], ...places.slice(1));
    app.toolbox.confirm();
    expectSound(app, dof - (id === 'threePointCircle' ? 1 : 2));
  });

  test('follows the construction mode', () => {
    app.run('construction');
    drawOne();
    expect(new Set(app.stored().geometry.map((item) => item.construction))).toEqual(
      new Set([true]),
    );
  });
});

test.each([
  ['rectangle', [a, [40, 12]]],
  ['centerRectangle', [a, [10, 40]]],
  ['arc', [a, [40, 12], [25, 12]]],
  ['arc', [a, [40, 12], [70, 12]]],
  ['threePointCircle', [a, [40, 12], [25, 12]]],
  ['slot', [a, [40, 12], [25, 12]]],
  ['ellipse', [a, [40, 12], [25, 12]]],
  ['conic', [a, [40, 12], [25, 12], [30, 12]]],
  ['centerArc', [a, [40, 12], [60, 12]]],
])('a flat %s is not added', (id, places) => {
  draw(app, id, ...places);
  expect(app.stored().geometry).toEqual([]);
});

describe('rectangles', () => {
  test('typed sizes go the way of the pointer', async () => {
    app.run('rectangle');
    app.click([0, 0]);
    app.move([-5, 8]);
    await app.enter({ Width: '4 cm', Height: '12,5' });
    expect(app.position('segment3.start')).toEqual(near([-40, 12.5]));
    expect(valuesOf(app)).toEqual([
      ['length', '4 cm'],
      ['length', 12.5],
    ]);
    expectSound(app, 0);
  });

  test('with one size typed, a click sets the other', async () => {
    app.run('centerRectangle');
    app.click([0, 0]);
    await app.entry.type('Width', '50');
    app.click([7, 10]);
    expect(itemsOf(app, 'segment').map(({ start }) => start)).toEqual(
      [
        [-25, -10],
        [25, -10],
        [25, 10],
        [-25, 10],
      ].map(near),
    );
    expectSound(app, 1);
  });

  test('Enter asks for the size that is missing', async () => {
    app.run('rectangle');
    app.click(a);
    await app.enter('50');
    expect(app.entry.error.text).toMatch(/other size/);
    expect(app.stored().geometry).toEqual([]);
  });
});

describe('circles', () => {
  test('a typed diameter is in the display unit', async () => {
    app.editor.change('Unit', { ...app.editor.document, displayUnit: 'in' });
    app.run('circle');
    app.click([0, 0]);
    await app.enter('2');
    expect(itemsOf(app, 'circle')[0].radius).toBeCloseTo(25.4, 9);
    expectSound(app, 0);
  });

  test('three points give the circle through them', () => {
    draw(app, 'threePointCircle', [10, 10], [40, 10], [10, 50]);
    expect(itemsOf(app, 'circle')).toMatchObject([{ center: near([25, 30]), radius: 25 }]);
  });
});

describe('arcs', () => {
  test.each([
    [[30, 20], { center: [30, -5], start: [50, 10], end: [10, 10] }],
    [[30, -30], { center: [30, -5], start: [10, 10], end: [50, 10] }],
  ])('the place %j on the arc decides which way it runs', (via, expected) => {
    draw(app, 'arc', [10, 10], [50, 10], via);
    expect(itemsOf(app, 'arc')).toMatchObject([expected]);
  });

  test('a typed radius must span the ends', async () => {
    app.run('arc');
    app.clicks([10, 10], [50, 10]);
    app.move([30, 15]);
    await app.enter('19');
    expect(app.entry.error.text).toMatch(/at least half/);
    await app.enter('25');
    expect(itemsOf(app, 'arc')).toMatchObject([{ center: near([30, -5]), start: [50, 10] }]);
    expect(valuesOf(app)).toEqual([['radius', 25]]);
  });

  test('the bulge snaps to carry on from a line', () => {
    draw(app, 'line', [10, 10], [40, 10]);
    draw(app, 'arc', [40, 10], [60, 30], [54.7, 15.5]);
    expect(itemsOf(app, 'arc')[0].center).toEqual(near([40, 30]));
    expect(constraintsOf(app)).toContain('tangent arc1 segment1');
  });

  test.each([
    [[], { start: [40, 20], end: [20, 40] }],
    [
      [
        [22, 5],
        [5, 18],
      ],
      { start: [20, 40], end: [40, 20] },
    ],
  ])('a centre arc follows the sweep of the pointer', (path, { start, end }) => {
    app.run('centerArc');
    app.clicks([20, 20], [40, 20]);
    for (const at of path) app.move(at);
    app.click([20.4, 55]);
    expect(itemsOf(app, 'arc')).toMatchObject([{ start: near(start), end: near(end) }]);
    expectSound(app, 3);
  });

  test('a centre arc takes a typed radius and angle', async () => {
    app.run('centerArc');
    app.click([0, 0]);
    app.move([8, 0.2]);
    await app.enter('20');
    app.move([20, -6]);
    await app.enter('270');
    expect(itemsOf(app, 'arc')).toMatchObject([{ start: near([0, 20]), end: near([20, 0]) }]);
    expectSound(app, 0);
  });

  test('a tangent arc starts only at an end, and either end will do', async () => {
    draw(app, 'line', [10, 10], [40, 10]);
    app.run('tangentArc');
    app.click([20, 30]);
    expect(app.editor.state.toast.text).toMatch(/at the end of a line/);
    app.click([10, 10]);
    app.move([-12, 17]);
    await app.enter('15');
    expect(itemsOf(app, 'arc')).toMatchObject([{ center: near([10, 25]), end: near([10, 10]) }]);
    expectSound(app, 4);
  });

  test('at a corner, a tangent arc carries on the line along which the pointer leaves', () => {
    draw(app, 'rectangle', [10, 10], [40, 30]);
    app.run('tangentArc');
    app.drag([40, 30], [40.5, 33], [42, 40], [60, 33], [60, 30]);
    expect(itemsOf(app, 'arc')[0].center).toEqual(near([50, 30]));
  });
});

test('a slot takes a typed length and width', async () => {
  app.run('slot');
  app.click([0, 0]);
  app.move([20, 0.4]);
  await app.enter('40');
  await app.enter('12');
  expect(itemsOf(app, 'arc')).toMatchObject([
    { center: near([40, 0]), start: near([40, -6]) },
    { center: near([0, 0]), start: near([0, 6]) },
  ]);
  expectSound(app, 0);
});

describe('polygons', () => {
  test.each([3, 4, 8, 64])('%i sides are regular, and the next has as many', async (count) => {
    app.run('polygon');
    app.click([0, 0]);
    app.move([30, 0.3]);
    await app.enter({ Sides: String(count), Radius: '20' });
    const sides = itemsOf(app, 'segment').map(({ start, end }) => distance(start, end));
    expect(sides).toEqual(near(Array(count).fill(40 * Math.sin(Math.PI / count))));
    expectSound(app, 0);
    app.clicks([40, 40], [50, 45]);
    expect(itemsOf(app, 'segment')).toHaveLength(2 * count);
  });

  test.each(['2', '5.5', '1000'])('%s sides are refused', async (text) => {
    app.run('polygon');
    app.click(a);
    app.move(b);
    await app.enter(text);
    expect(app.entry.error.text).toMatch(/whole number of sides/);
  });
});

describe('ellipses and conics', () => {
  test('an ellipse takes typed radii', async () => {
    app.run('ellipse');
    app.click([0, 0]);
    app.move([0.3, 20]);
    await app.enter('30');
    await app.enter('10');
    expect(app.position('ellipse1.major1')).toEqual(near([0, 30]));
    expect(app.position('ellipse1.minor1')).toEqual(near([-10, 0]));
    expectSound(app, 0);
  });

  test('an ellipse passes through a point', () => {
    draw(app, 'point', [35, 28]);
    draw(app, 'ellipse', [20, 20], [45, 20], [35.4, 28.3]);
    expect(itemsOf(app, 'ellipse')[0].minorRadius).toBeCloseTo(10, 9);
    expect(constraintsOf(app)).toContain('coincident point1 ellipse1');
  });

  test('a conic with a rho of √2 − 1 across a square corner is a quarter circle', async () => {
    draw(app, 'line', [10, -20], [10, 10]);
    draw(app, 'line', [60, 30], [30, 30]);
    app.run('conic');
    app.clicks([10, 10], [30, 30], [10.6, 29.5]);
    await app.enter('sqrt(2) - 1');
    for (const at of app.shape('spline1').polyline(0.01)) {
      expect(distance(at, [30, 10])).toBeCloseTo(20, 7);
    }
    expect(constraintsOf(app).filter((text) => text.startsWith('tangent'))).toHaveLength(2);
    expectSound(app, 6);
  });
});

describe('splines', () => {
  const gapTo = (at) => {
    const { path } = app.shape('spline1');
    return distance(at, path.at(path.nearest(at)));
  };

  test.each([false, true])('pass through their points (closed: %s)', (closed) => {
    const places = [a, b, c, [-10, 40]];
    app.run('spline');
    app.clicks(...places, ...(closed ? [[10.5, 12.4]] : []));
    app.toolbox.confirm();
    expect(app.shape('spline1').path.isClosed).toBe(closed);
    expect(places.map(gapTo)).toEqual(near([0, 0, 0, 0]));
  });

  test('over an arch it is level at the top, and straight at the ends', () => {
    app.run('spline');
    app.clicks([10, 10], [40, 40], [70, 10]);
    app.toolbox.confirm();
    // y = 10 + 45t − 15t³ as x goes from 10 to 40.
    expect(itemsOf(app, 'spline')[0].controlPoints.slice(0, 4)).toEqual(
      [
        [10, 10],
        [20, 25],
        [30, 40],
        [40, 40],
      ].map(near),
    );
  });

  test('one point is no spline', () => {
    app.run('spline');
    app.doubleClick(a);
    expect(app.stored().geometry).toEqual([]);
  });

  test('a control-point spline closes', () => {
    draw(app, 'controlSpline', a, b, c, a);
    expect(itemsOf(app, 'spline')).toMatchObject([{ controlPoints: [a, b, c], closed: true }]);
  });

  describe('are shaped afterwards', () => {
    let before;
    const points = () => itemsOf(app, 'spline')[0].controlPoints;
    beforeEach(() => {
      app.run('spline');
      app.clicks([10, 10], [40, 40], [70, 10]);
      app.toolbox.confirm();
      app.toolbox.escape();
      before = points();
    });

    test('a handle turns the tangent about its point', () => {
      app.drag(before[4], [50, 44], [50, 50]);
      expect(points()).toEqual(before.with(4, [50, 50]).with(2, points()[2]).map(near));
      const [x, y] = points()[2];
      expect(x).toBeLessThan(40);
      expect(y).toBeCloseTo(x, 7);
    });

    test('a point carries its handles', () => {
      app.drag([40, 40], [42, 45], [45, 50]);
      const moved = before.map(([x, y], k) => (k >= 2 && k <= 4 ? [x + 5, y + 10] : [x, y]));
      expect(points()).toEqual(moved.map(near));
    });

    test('its points are marked apart from its handles', () => {
      const roles = before.map((_, index) => app.shape(`spline1.point${index}`).role);
      expect(roles).toEqual(['end', 'handle', 'handle', 'node', 'handle', 'handle', 'end']);
    });

    test('only the handles are drawn of the control polygon', () => {
      expect(app.shape('spline1').cage).toEqual(
        [
          [0, 1],
          [3, 2],
          [3, 4],
          [6, 5],
        ].map((leg) => leg.map((index) => before[index])),
      );
    });
  });
});

test('a point is not placed on another', () => {
  draw(app, 'point', a, b, a);
  expect(itemsOf(app, 'point')).toHaveLength(2);
});

test('Construction toggles a selection as one, and leaves the mode alone', () => {
  draw(app, 'circle', a, b);
  app.run('construction');
  draw(app, 'point', c);
  app.run('construction');
  app.run('selectAll');
  const flags = () => app.stored().geometry.map((item) => item.construction);
  app.run('construction');
  expect(flags()).toEqual([true, true]);
  app.run('construction');
  expect(flags()).toEqual([undefined, undefined]);
  expect(app.editor.state.construction).toBe(false);
});
