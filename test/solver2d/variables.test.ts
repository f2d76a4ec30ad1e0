import { describe, expect, test } from 'vitest';
import { Sketch } from '../../solver2d/index.js';
import { distance } from './support/geometry.js';
import { circle, model, point, rectangle, rule, segment } from './support/shapes.js';

const closeTo = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

describe('variables', () => {
  const tied = (...more) =>
    Sketch.fromJSON({
      ...rectangle(
        40,
        20,
        rule('width: length bottom', { variable: 'w' }),
        rule('height: length left', { variable: 'h' }),
        ...more,
      ),
      variables: [
        { id: 'w', value: 1 },
        { id: 'h', value: 1 },
      ],
    });

  test('follow the geometry that they are tied to', () => {
    const sketch = tied();
    expect(sketch.diagnose()).toMatchObject({ status: 'solved', dof: 2 });
    expect(sketch.position('right.end')).toEqual(closeTo([40, 20]));
    expect(sketch.toJSON().variables.map(({ value }) => value)).toEqual(closeTo([40, 20]));
  });

  test('two linear equations give a perimeter and a proportion', () => {
    const sketch = tied(
      rule('perimeter: linear w h', { coefficients: [2, 2], value: 200 }),
      rule('proportion: linear w h', { coefficients: [1, -3], value: 0 }),
    );
    expect(sketch.diagnose()).toMatchObject({ dof: 0, free: [], redundant: [] });
    expect(sketch.position('right.end')).toEqual(closeTo([75, 25]));
  });

  test('a drag keeps the perimeter', () => {
    const sketch = tied(rule('perimeter: linear w h', { coefficients: [2, 2], value: 120 }));
    sketch.drag('right.end').moveTo([50, 30]);
    expect(sketch.position('right.end')).toEqual(closeTo([40, 20]));
    sketch.drag('right.end').moveTo([20, 40]);
    expect(sketch.position('right.end')).toEqual(closeTo([20, 40]));
  });

  test('equations that contradict are named', () => {
    const sketch = tied(rule('sum: linear w h', 60), rule('other: linear h w', 70));
    expect(sketch.diagnose().conflicts).toEqual([['sum', 'other']]);
  });

  test('an angle can be tied to a length', () => {
    const sketch = new Sketch();
    const arm = sketch.segment('origin', [20, 10]);
    const { id } = sketch.variable(25);
    sketch.constrain('angle', [arm], { variable: id });
    sketch.constrain('length', [arm], { variable: id });
    sketch.constrain('linear', [id], 30);
    expect(sketch.solve()).toEqual({ status: 'solved', dof: 0 });
    expect(sketch.position(arm.end)).toEqual(closeTo([15 * Math.sqrt(3), 15]));
  });
});

describe('limits', () => {
  test('bring a drawing to the nearer bound, and leave one inside alone', () => {
    for (const [drawn, expected] of [
      [5, 10],
      [15, 15],
      [90, 20],
    ]) {
      const sketch = Sketch.fromJSON(
        rectangle(drawn, 8, rule('w: length bottom', { min: 10, max: 20 })),
      );
      expect(sketch.diagnose()).toMatchObject({
        dof: 2,
        measured: { w: expect.closeTo(expected) },
      });
    }
  });

  test('a value beyond one is a conflict with it', () => {
    const sketch = Sketch.fromJSON(
      rectangle(15, 8, rule('w: length bottom', { max: 20 }), rule('x: distanceX bottom', 25)),
    );
    expect(sketch.diagnose().conflicts).toEqual([['w', 'x']]);
  });

  test('an angle stops at each, across the x axis too', () => {
    const sketch = Sketch.fromJSON(
      model(
        [segment('arm', 'origin', [10, 0])],
        rule('length arm', 10),
        rule('turn: angle arm', { min: -30, max: 90 }),
      ),
    );
    const drag = sketch.drag('arm.end');
    drag.moveTo([-3, 10]);
    expect(sketch.measure('turn')).toBeCloseTo(90, 6);
    drag.moveTo([3, -10]);
    expect(sketch.measure('turn')).toBeCloseTo(-30, 6);
  });
});

describe('what a host supplies', () => {
  const area = {
    type: 'area',
    on: ['point', 'point', 'point'],
    measure: {
      quantity: 'number',
      value: ([ax, ay, bx, by, cx, cy]) => ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2,
    },
  };
  const onHyperbola = {
    type: 'onHyperbola',
    on: ['point'],
    equations: [{ value: ([x, y]) => x * y - 12, gradient: ([x, y]) => [y, x] }],
  };
  const options = { constraintKinds: [area, onHyperbola] };

  test('its own dimension drives, measures and is named in a conflict', () => {
    const json = model(
      [point('b', [10, 0]), point('c', [3, 4])],
      'hold: fixed b',
      rule('a: area origin b c', 35),
    );
    const sketch = Sketch.fromJSON(json, options);
    expect(sketch.solve()).toEqual({ status: 'solved', dof: 1 });
    expect(sketch.position('c')).toEqual(closeTo([3, 7]));
    sketch.addConstraint(rule('y: distanceY origin c', 9));
    expect(sketch.diagnose().conflicts).toEqual([['hold', 'a', 'y']]);
  });

  test('its own equation holds through a drag', () => {
    const sketch = Sketch.fromJSON(model([point('p', [3, 3])], 'onHyperbola p'), options);
    sketch.drag('p').moveTo([12, 1]);
    expect(sketch.position('p')).toEqual(closeTo([12, 1]));
  });

  test('a kind is known to that sketch alone, and cannot replace a built-in one', () => {
    expect(() => Sketch.fromJSON(model([point('p', [3, 3])], 'onHyperbola p'))).toThrow(/no type/);
    const constraintKinds = [{ ...area, type: 'length' }];
    expect(() => new Sketch({ constraintKinds })).toThrow(/already/);
  });

  test('an error in its code passes through, and moves nothing', () => {
    const value = ([x]) => {
      if (x > 5) throw new Error('out of range');
      return x - 9;
    };
    const constraintKinds = [{ type: 'picky', on: ['point'], equations: [{ value }] }];
    const sketch = Sketch.fromJSON(model([point('p', [3, 3])], 'picky p'), { constraintKinds });
    expect(() => sketch.solve()).toThrow('out of range');
    expect(sketch.position('p')).toEqual([3, 3]);
  });

  const curves = { wave: { domain: [0, 2 * Math.PI], point: (t) => [10 * t, 10 * Math.sin(t)] } };
  const wave = { id: 'wave', type: 'parametric' };

  test('a wheel rests in the trough of its curve', () => {
    const json = model(
      [wave, circle('wheel', [45, -5], 4)],
      'tangent wave wheel',
      rule('radius wheel', 3),
      rule('distanceX origin wheel.center', 15 * Math.PI),
    );
    const sketch = Sketch.fromJSON(json, { curves });
    expect(sketch.diagnose()).toMatchObject({ status: 'solved', dof: 0, free: [] });
    expect(sketch.position('wheel.center')).toEqual(closeTo([15 * Math.PI, -7]));
  });

  test('a point slides along its curve, and stops at the end', () => {
    const json = model([wave, point('p', [10, 9])], 'coincident p wave');
    const sketch = Sketch.fromJSON(json, { curves });
    const drag = sketch.drag('p');
    drag.moveTo([5 * Math.PI, 12]);
    expect(sketch.position('p')).toEqual(closeTo([5 * Math.PI, 10], 5));
    for (let x = 20; x <= 90; x += 5) drag.moveTo([x, 0]);
    expect(distance(sketch.position('p'), [20 * Math.PI, 0])).toBeLessThan(1e-6);
  });
});
