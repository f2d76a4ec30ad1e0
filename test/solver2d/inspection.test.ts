import { describe, expect, test } from 'vitest';
import { Sketch } from '../../solver2d/index.js';
import { Placed, placements } from './support/placement.js';
import { arc, circle, model, point, rectangle, rule, segment } from './support/shapes.js';

const closeTo = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

const triangle = (a, b, c) => {
  const x = (a * a + c * c - b * b) / (2 * a);
  return model(
    [point('p', [0, 0]), point('q', [a, 0]), point('r', [x, Math.sqrt(c * c - x * x)])],
    rule('a: distance p q', a),
    rule('b: distance q r', b),
    rule('c: distance r p', c),
  );
};

test('trySolve moves only if it can solve, and leaves a failure to be diagnosed', () => {
  const sketch = Sketch.fromJSON(triangle(3, 4, 5));
  sketch.setValue('c', 8);
  expect(sketch.trySolve()).toBe(false);
  expect(sketch.measure('c')).toBeCloseTo(5);
  expect(sketch.diagnose().conflicts).toEqual([['a', 'b', 'c']]);
  sketch.setValue('c', 6);
  expect(sketch.trySolve()).toBe(true);
  expect(sketch.measure('c')).toBeCloseTo(6);
});

describe('the freedom of an item', () => {
  test('a point is free in two directions, then one, then none', () => {
    const sketch = Sketch.fromJSON(model([point('p', [3, 4])]));
    expect(sketch.freedom('p').count).toBe(2);
    sketch.constrain('distance', ['origin', 'p'], 5);
    expect(sketch.freedom('p')).toEqual({ count: 1, directions: [closeTo([0.8, -0.6])] });
    sketch.constrain('distanceX', ['origin', 'p'], 3);
    expect(sketch.freedom('p')).toEqual({ count: 0, directions: [] });
    expect(sketch.isFree('p')).toBe(false);
  });

  test('each side of an undimensioned rectangle has its own', () => {
    const sketch = Sketch.fromJSON(rectangle(40, 20));
    expect(sketch.freedom('bottom')).toEqual({ count: 1, directions: [] });
    expect(sketch.freedom('right')).toEqual({ count: 2, directions: [closeTo([1, 0])] });
    expect(sketch.freedom('top')).toEqual({ count: 2, directions: [closeTo([0, 1])] });
    expect(sketch.freedom('bottom.start').count).toBe(0);
    expect(sketch.freedom('right.end').count).toBe(2);
  });

  test('a circle about a fixed centre can only grow', () => {
    const sketch = Sketch.fromJSON(model([circle('c', 'origin', 4)]));
    expect(sketch.freedom('c')).toEqual({ count: 1, directions: [] });
    expect(sketch.isFree('c.center')).toBe(false);
  });

  test('a level line can only shift up and down', () => {
    const line = { id: 'l', type: 'line', point: [2, 3], direction: [1, 0] };
    const sketch = Sketch.fromJSON(model([line], 'horizontal l'));
    expect(sketch.freedom('l')).toEqual({ count: 1, directions: [closeTo([0, 1])] });
  });
});

describe.each(placements)('the range of a dimension, $name', (placement) => {
  const rangeOf = (json, id, unit = placement.scale) => {
    const { sketch } = new Placed(placement, json);
    sketch.solve();
    const before = sketch.toJSON();
    const { min, max, ...rest } = sketch.dimensionFreedom(id);
    expect(sketch.toJSON().geometry).toEqual(before.geometry);
    return { ...rest, range: [min / unit, max / unit] };
  };

  test('a side of a triangle lies between the difference and the sum of the others', () => {
    expect(rangeOf(triangle(30, 25, 15), 'a')).toEqual({
      blocked: false,
      blockedBy: [],
      range: closeTo([10, 40], 3),
    });
  });

  test('a width can be anything above zero', () => {
    const { range } = rangeOf(rectangle(40, 20, rule('w: length bottom', 40)), 'w');
    expect(range).toEqual([expect.closeTo(0, 3), Infinity]);
  });

  test('an angle ends where the opposite side can no longer reach', () => {
    const json = triangle(50, 30, 50 * Math.cos(Math.PI / 6) + Math.sqrt(275));
    json.constraints[2] = rule('c: angle q p r', 30);
    const most = (Math.asin(30 / 50) * 180) / Math.PI;
    expect(rangeOf(json, 'c', 1).range).toEqual(closeTo([-most, most], 3));
  });

  test('a measurement that the others decide is blocked by them', () => {
    const json = triangle(30, 25, 15);
    json.constraints.push(rule('m: angle q p r', { driving: false }));
    expect(rangeOf(json, 'm', 1)).toMatchObject({ blocked: true });
    expect(rangeOf(json, 'm', 1).blockedBy.toSorted()).toEqual(['a', 'b', 'c']);
  });

  test('a limit on another dimension narrows it', () => {
    const json = triangle(30, 25, 15);
    json.constraints[1] = rule('b: distance q r', { min: 20, max: 26 });
    expect(rangeOf(json, 'a').range).toEqual(closeTo([5, 41], 3));
  });
});

describe('before a constraint is added', () => {
  const plate = () => {
    const sketch = Sketch.fromJSON(rectangle(40, 20, rule('w: length bottom', 40)));
    sketch.solve();
    return sketch;
  };

  test('one that fits is said to, with the value that it measures now', () => {
    expect(plate().check({ type: 'length', on: ['left'] })).toEqual({
      verdict: 'fits',
      groups: [],
      value: 20,
    });
  });

  test('one that repeats others names them', () => {
    const { verdict, groups } = plate().check({ type: 'parallel', on: ['top', 'bottom'] });
    expect({ verdict, groups }).toEqual({ verdict: 'redundant', groups: [['h1', 'h2']] });
  });

  test('one that clashes names what it clashes with', () => {
    const prospect = plate().check({ type: 'distanceX', on: ['bottom'], value: 60 });
    expect(prospect).toMatchObject({ verdict: 'conflict', groups: [['w']], value: 40 });
  });

  test.each([
    { type: 'length', on: ['left'], value: 90 },
    { type: 'equal', on: ['left', 'top'] },
    { type: 'vertical', on: ['top'] },
  ])('asking about $type changes nothing', (proposal) => {
    const sketch = plate();
    const [json, report] = [sketch.toJSON(), sketch.diagnose()];
    sketch.check(proposal);
    expect(sketch.diagnose()).toEqual(report);
    expect(sketch.toJSON()).toEqual(json);
  });

  test('a conflict elsewhere does not spoil the answer', () => {
    const sketch = plate();
    const far = sketch.segment([100, 0], [110, 0]);
    sketch.constrain('length', [far], 5);
    sketch.constrain('length', [far], 6);
    expect(sketch.check({ type: 'length', on: ['left'], value: 30 }).verdict).toBe('fits');
  });

  test('accepts tells which geometry a kind takes', () => {
    const sketch = Sketch.fromJSON(
      model([segment('s', [0, 0], [1, 0]), arc('a', [0, 0], [1, 0], [0, 1])]),
    );
    expect(sketch.accepts('radius', ['a'])).toBe(true);
    expect(sketch.accepts('radius', ['s'])).toBe(false);
    expect(sketch.accepts('tangent', ['s.end', 'a.start'])).toBe(true);
  });
});

test('a range ends at the first lock, though the sketch can be put together again beyond it', () => {
  // An arm of 30 + 20 reaches from 10 to 50. Its tip runs along y = 6, so it locks at x = 8.
  const sketch = new Sketch();
  const upper = sketch.segment('origin', [24, 18]);
  const lower = sketch.segment(upper.end, [40, 6]);
  sketch.constrain('length', [upper], 30);
  sketch.constrain('length', [lower], 20);
  sketch.constrain('distanceY', ['origin', lower.end], 6);
  const { min, max } = sketch.dimensionFreedom(
    sketch.constrain('distanceX', ['origin', lower.end], 40),
  );
  expect([min, max]).toEqual([expect.closeTo(8, 4), expect.closeTo(Math.sqrt(50 ** 2 - 36), 4)]);
});
