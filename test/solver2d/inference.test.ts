import { describe, expect, test } from 'vitest';
import { Sketch } from '../../solver2d/index.js';
import { cross, distance, minus, unit } from './support/geometry.js';
import { arc, circle, model, rectangle, rule, segment, spline } from './support/shapes.js';

const scales = [1e-3, 1, 1e4];
const typesOf = (sketch) => sketch.toJSON().constraints.map(({ type }) => type);
const run = (sketch, id) => minus(sketch.position(`${id}.end`), sketch.position(`${id}.start`));

function scaled(geometry, scale) {
  const grow = (key, value) =>
    typeof value === 'number' && key !== 'angle' ? value * scale : value;
  return Sketch.fromJSON(model(JSON.parse(JSON.stringify(geometry), grow)));
}

const roughRectangle = [
  segment('bottom', [10.1, 10], [50, 10.3]),
  segment('right', [50.2, 10.1], [49.9, 30]),
  segment('top', [50, 30.2], [10.2, 29.9]),
  segment('left', [10, 30.1], [9.9, 10.2]),
];

const roughSlot = [
  segment('low', [20.05, 15], [60, 15.1]),
  arc('far', [60, 20], [60.02, 15], [60, 25]),
  segment('high', [60.05, 25.05], [20, 24.95]),
  arc('near', [20, 20], [20.03, 25], [20, 15]),
];

describe.each(scales)('autoConstrain at scale %d', (scale) => {
  test('closes and squares a rough rectangle, and leaves its place and size free', () => {
    const sketch = scaled(roughRectangle, scale);
    sketch.autoConstrain();
    expect(sketch.diagnose()).toMatchObject({ status: 'solved', dof: 4, redundant: [] });
    expect(run(sketch, 'bottom')[1] / scale).toBeCloseTo(0, 9);
    expect(run(sketch, 'left')[0] / scale).toBeCloseTo(0, 9);
    expect(distance(sketch.position('top.start'), [50 * scale, 30 * scale])).toBeLessThan(scale);
  });

  test('makes the joins of a rough slot smooth', () => {
    const sketch = scaled(roughSlot, scale);
    sketch.autoConstrain();
    // Its place, its length and its width.
    expect(sketch.diagnose()).toMatchObject({ status: 'solved', dof: 4, redundant: [] });
    const spoke = minus(sketch.position('far.start'), sketch.position('far.center'));
    expect(Math.abs(cross(unit(spoke), unit(run(sketch, 'low'))))).toBeCloseTo(1, 9);
  });

  test('finds equal holes that mirror each other', () => {
    const holes = [circle('a', [-20.02, 15], 4.01), circle('b', [20, 15.03], 3.99)];
    const sketch = scaled(holes, scale);
    sketch.autoConstrain();
    expect(typesOf(sketch).toSorted()).toEqual(['equal', 'symmetric']);
    const [[ax, ay], [bx, by]] = ['a.center', 'b.center'].map((each) => sketch.position(each));
    expect([(ax + bx) / scale, (ay - by) / scale]).toEqual([expect.closeTo(0), expect.closeTo(0)]);
  });
});

describe('autoConstrain', () => {
  test('joins a spline smoothly to a segment', () => {
    const points = [
      [40.1, 17.1],
      [50, 20.2],
      [60, 45],
      [80, 33],
    ];
    const sketch = Sketch.fromJSON(model([segment('a', [10, 8], [40, 17]), spline('s', points)]));
    sketch.autoConstrain();
    const leg = minus(sketch.position('s.point1'), sketch.position('s.point0'));
    expect(distance(sketch.position('a.end'), sketch.position('s.start'))).toBeCloseTo(0, 9);
    expect(cross(unit(leg), unit(run(sketch, 'a')))).toBeCloseTo(0, 9);
  });

  test('leaves what is farther off than the tolerance', () => {
    const sketch = Sketch.fromJSON(model(roughRectangle));
    expect(sketch.autoConstrain({ tolerance: 1e-5 })).toEqual([]);
    expect(sketch.toJSON().geometry).toEqual(roughRectangle);
  });

  test('takes a small slope in an otherwise exact drawing as meant', () => {
    const corners = [
      [0, 0],
      [40, 0],
      [40, 20],
      [0, 20.3],
    ];
    const sides = corners.map((from, k) => segment(`side${k}`, from, corners[(k + 1) % 4]));
    const sketch = Sketch.fromJSON(model(sides));
    sketch.autoConstrain();
    expect(sketch.position('side2.end')).toEqual([0, 20.3]);
  });

  test('adds nothing that is already said, and nothing to a conflict', () => {
    expect(Sketch.fromJSON(rectangle(40, 20)).autoConstrain()).toEqual([]);
    const widths = [rule('a: length bottom', 40), rule('b: length top', 50)];
    const clashing = Sketch.fromJSON(rectangle(40, 20, widths));
    expect([...clashing.autoConstrain(), ...clashing.autoDimension()]).toEqual([]);
  });
});

describe('autoDimension', () => {
  test('gives a rectangle its width and height', () => {
    const sketch = Sketch.fromJSON(rectangle(40, 20));
    const added = sketch.autoDimension();
    expect(added.map((id) => sketch.measure(id)).toSorted()).toEqual([20, 40]);
    expect(typesOf(sketch).slice(-2)).toEqual(['length', 'length']);
  });

  test.each(scales)('defines every kind of curve in place, at scale %d', (scale) => {
    const points = [
      [3, 41],
      [12, 57],
      [29, 44],
      [47, 66],
    ];
    const sketch = scaled(
      [
        segment('a', [7, 3], [31, 12]),
        circle('b', [52, 9], 6),
        arc('c', [80, 20], [85, 20], [77, 24]),
        { id: 'd', type: 'ellipse', center: [70, 50], majorRadius: 9, minorRadius: 4, angle: 25 },
        { id: 'e', type: 'line', point: [0, -11], direction: [5, 1] },
        spline('f', points),
      ],
      scale,
    );
    // 4 + 3 + 5 + 5 + 2 + 8 freedoms.
    expect(sketch.autoDimension()).toHaveLength(27);
    expect(sketch.diagnose()).toMatchObject({ status: 'solved', dof: 0, redundant: [] });
    expect(distance(sketch.position('c.end'), [77 * scale, 24 * scale]) / scale).toBeCloseTo(0, 6);
  });
});
