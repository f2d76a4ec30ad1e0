import { describe, expect, test } from 'vitest';
import { Sketch, SketchError } from '../../solver2d/index.js';
import { distance } from './support/geometry.js';
import { Placed, placements } from './support/placement.js';
import { circle, model, point, rectangle, rule, segment, slot, spline } from './support/shapes.js';

const expectAt = (sketch, reference, expected) =>
  expect(sketch.position(reference)).toEqual(expected.map((value) => expect.closeTo(value, 6)));

describe('the builder', () => {
  test('draws and dimensions a plate with a hole', () => {
    const sketch = new Sketch();
    const base = sketch.segment('origin', [90, 2]);
    const side = sketch.segment(base.end, [88, 40]);
    const hole = sketch.circle([20, 20], 3, { id: 'hole' });
    sketch.constrain('horizontal', [base]);
    sketch.constrain('perpendicular', [base, side]);
    sketch.constrain('length', [base], { id: 'width', value: 100 });
    sketch.constrain('equal', [side, base], { ratio: 0.5 });
    sketch.constrain('diameter', [hole], 8);
    sketch.constrain('midpoint', [hole.center, base.start, side.end]);
    expect(sketch.solve()).toEqual({ status: 'solved', dof: 0 });
    expectAt(sketch, hole.center, [50, 25]);
    sketch.setValue('width', 120);
    sketch.solve();
    expectAt(sketch, side.end, [120, 60]);
  });

  test('the foci of an ellipse lie on its longer axis, whichever that is', () => {
    const sketch = new Sketch();
    expectAt(sketch, sketch.ellipse([1, 1], 5, 3).focus1, [5, 1]);
    expectAt(sketch, sketch.ellipse([1, 1], 3, 5).focus1, [1, 5]);
  });

  test('every part of a handle is a point of the sketch', () => {
    const sketch = new Sketch();
    const oval = sketch.ellipse([1, 2], 5, 3, 90);
    const curve = sketch.spline([oval.major1, [4, 9], [8, 7]], { fit: true });
    expectAt(sketch, oval.focus2, [1, -2]);
    expectAt(sketch, oval.minor1, [-2, 2]);
    expectAt(sketch, curve.start, [1, 7]);
    expectAt(sketch, curve.points[2], [8, 7]);
    expect(sketch.solve().dof).toBe(9);
  });

  test('loading leaves the stored sketch alone, and keeps fields that it does not know', () => {
    const json = { id: 's', plane: 'XZ', ...rectangle(40, 20, rule('w: length bottom', 55)) };
    json.geometry[0].colour = 'red';
    const copy = structuredClone(json);
    const sketch = Sketch.fromJSON(json);
    sketch.solve();
    expect(json).toEqual(copy);
    expect(sketch.toJSON()).toMatchObject({ id: 's', plane: 'XZ' });
    expect(sketch.toJSON().geometry[0]).toMatchObject({ colour: 'red', end: [55, 0] });
  });
});

describe('removing', () => {
  test('a curve takes its constraints along', () => {
    const sketch = Sketch.fromJSON(rectangle(40, 20, rule('w: length top', 40)));
    expect(sketch.remove('top').toSorted()).toEqual(['h2', 'join2', 'join3', 'top', 'w']);
    expect(sketch.solve()).toEqual({ status: 'solved', dof: 3 });
  });

  test('a constraint frees what it held, and mends a conflict', () => {
    const sketch = Sketch.fromJSON(
      rectangle(40, 20, rule('w: length bottom', 40), rule('w2: length top', 60)),
    );
    expect(sketch.solve().status).toBe('conflict');
    sketch.remove('w');
    expect(sketch.solve()).toEqual({ status: 'solved', dof: 1 });
    expectAt(sketch, 'bottom.end', [60, 0]);
  });

  test('a shared point outlives the item that stored it, with its constraints', () => {
    const sketch = Sketch.fromJSON(
      model(
        [segment('a', [0, 0], [10, 0]), segment('b', 'a.end', [9, 9]), circle('c', 'a.end', 2)],
        rule('x: distanceX origin a.end', 12),
        'horizontal a',
      ),
    );
    expect(sketch.remove('a')).toEqual(['a', 'horizontal_a']);
    expect(sketch.solve().dof).toBe(4);
    expectAt(sketch, 'c.center', [12, 0]);
    expectAt(sketch, 'b.start', [12, 0]);
  });

  test('a join turns a tangency back into one along the curves', () => {
    const sketch = Sketch.fromJSON(slot(30, 5, false));
    expect(sketch.solve().dof).toBe(0);
    sketch.remove('coincident_low_end_far_start');
    expect(sketch.diagnose()).toMatchObject({ status: 'solved', dof: 2, redundant: [] });
  });

  test('an unknown id removes nothing', () => {
    const sketch = Sketch.fromJSON(rectangle(40, 20));
    const before = sketch.toJSON();
    expect(() => sketch.remove('top', 'nothing')).toThrow(/no constraint "nothing"/);
    expect(sketch.toJSON()).toEqual(before);
  });
});

describe.each(placements)('a selection, $name', (placement) => {
  const loose = (...constraints) =>
    new Placed(
      placement,
      model(
        [segment('a', [0, 0], [10, 0]), segment('b', 'a.end', [10, 5]), circle('c', [4, 3], 1)],
        'perpendicular a b',
        ...constraints,
      ),
    );
  const all = ['a', 'b', 'c'];

  test('turns whole, also through half a turn', () => {
    const placed = loose();
    placed.sketch.transform(all, { angle: 180, about: placed.to([0, 0]) });
    placed.expectAt('b.end', [-10, -5]);
    placed.expectAt('c.center', [-4, -3]);
    expect(placed.item('c').radius).toBeCloseTo(1, 6);
  });

  test('scales with its radii', () => {
    const placed = loose();
    placed.sketch.transform(all, { scale: 3, about: placed.to([10, 0]) });
    placed.expectAt('a.start', [-20, 0]);
    expect(placed.item('c').radius).toBeCloseTo(3, 6);
  });

  test('keeps its dimensions while it scales', () => {
    const placed = loose(rule('radius c', 1), rule('length b', 5));
    placed.sketch.transform(all, { scale: 2, about: placed.to([0, 0]) });
    expect(placed.item('c').radius).toBeCloseTo(1, 6);
    expect(distance(placed.at('b.start'), placed.at('b.end'))).toBeCloseTo(5, 6);
    placed.expectAt('c.center', [8, 6]);
  });

  test('is dragged whole, as far as its constraints allow', () => {
    const placed = loose('coincident a.start xAxis', 'horizontal a', rule('length b', 5));
    placed.drag(['a', 'b'], [5, 0]).moveTo([12, 40]);
    placed.expectAt('a.start', [7, 0]);
    placed.expectAt('b.end', [17, 5]);
    placed.expectAt('c.center', [4, 3]);
  });
});

describe('bad input', () => {
  const corners = [0, 1, 2, 3].map((k) => [k, k % 2]);
  const item = (json) => (sketch) => sketch.addGeometry(...[json].flat());
  const added = (text, more) => (sketch) => sketch.addConstraint(rule(`new: ${text}`, more));
  const line = { id: 'l', type: 'line', point: [0, 0], direction: [0, 0] };

  test.each([
    [added('radius top', 3), 'wrong-geometry', /It takes a circle or an arc/],
    [added('parallel top'), 'wrong-geometry', /It takes two segments/],
    [added('symmetric top hole left'), 'wrong-geometry', /same kind/],
    [added('horizontal roof'), 'unknown-reference', /"roof"/],
    [added('fixed top.centre'), 'unknown-reference', /are start, end/],
    [added('level top'), 'unknown-type', /The types are fixed, coincident/],
    [added('length top'), 'invalid-field', /needs a value/],
    [added('length top', -4), 'invalid-field', /greater than 0/],
    [added('length top', NaN), 'invalid-field', /finite/],
    [added('length top', { min: 9, max: 3 }), 'invalid-field', /greater than max/],
    [added('horizontal top', 3), 'invalid-field', /not a dimension/],
    [added('pointAt origin top'), 'invalid-field', /parameter/],
    [added('horizontal top', { ratio: 2 }), 'invalid-field', /takes no ratio/],
    [added('tangent top hole', { far: true }), 'invalid-field', /takes no far/],
    [item(point('top.end', [1, 1])), 'duplicate-id', /a part of segment "top"/],
    [item([point('c.center', [1, 1]), circle('c', [0, 0], 1)]), 'duplicate-id', /a part of circle/],
    [item(line), 'invalid-field', /no length/],
    [item(circle('c', [0, 0], 0)), 'invalid-field', /radius must be greater than 0/],
    [item(point('p', [1, Infinity])), 'invalid-field', /\[x, y\]/],
    [item(point('top', [1, 1])), 'duplicate-id', /used twice/],
    [item(point('origin', [1, 1])), 'duplicate-id', /built in/],
    [item([point('p', 'q'), point('q', 'p')]), 'circular-reference', /in a circle/],
    [item([point('p', [1, 1]), { id: 'q', type: 'blob' }]), 'unknown-type', /The types are/],
    [item(spline('s', corners, { knots: [0, 0, 1, 1] })), 'invalid-field', /must have 8/],
    [item(spline('s', corners, { knots: [0, 0, 0, 2, 1, 3, 3, 3] })), 'invalid-field', /not fall/],
    [item(spline('s', corners, { weights: [1, 0, 1, 1] })), 'invalid-field', /greater than 0/],
    [item(spline('s', corners, { degree: 4 })), 'invalid-field', /from 1 to 3/],
    [(sketch) => sketch.setValue('h1', 3), 'invalid-field', /not a dimension/],
    [(sketch) => sketch.setValue('w', 0), 'invalid-field', /greater than 0/],
    [(sketch) => sketch.drag('top').moveTo([NaN, 0]), 'invalid-field', /finite/],
    [(sketch) => sketch.transform('top', { scale: -1 }), 'invalid-field', /scale/],
  ])('case %# is refused, and changes nothing', (call, code, message) => {
    const sketch = Sketch.fromJSON(rectangle(40, 20, rule('w: length bottom', 40)));
    sketch.circle([9, 9], 2, { id: 'hole' });
    const [report, json] = [sketch.diagnose(), sketch.toJSON()];
    expect(() => call(sketch)).toThrow(SketchError);
    expect(() => call(sketch)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
    expect(sketch.diagnose()).toEqual(report);
    expect(sketch.toJSON()).toEqual(json);
  });
});
