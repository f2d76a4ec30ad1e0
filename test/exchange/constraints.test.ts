import { describe, expect, test } from 'vitest';
import {
  aligned,
  arc,
  block,
  center,
  circle,
  constraint,
  end,
  extension,
  imported,
  line,
  near,
  origin,
  point,
  property,
  radians,
  solved,
  spline,
  start,
  tag,
  withChild,
  xAxis,
  yAxis,
} from './fcstd.js';

const base = line([0, 0], [10, 0]);
const pinned = (index) => constraint('Coincident', [start(index), origin]);
const onXAxis = (operand) => constraint('PointOnObject', [operand, xAxis]);

/** Sets the first constraint to `value`. */
async function change(items, constraints, value) {
  return solved((await imported(items, constraints)).document, { 'Sketch.Constraint1': value });
}

describe('a new distance means what it means in FreeCAD', () => {
  test.each([
    ['one point', [end(0)], 10, -4],
    ['a segment', [0], 10, -4],
    ['two points', [start(0), end(0)], 10, -4],
    ['two points the other way', [end(0), start(0)], -10, 4],
    ['the start of the vertical axis', [end(0), start(yAxis)], -10, 4],
    ['the end of the horizontal axis', [end(xAxis), end(0)], 9, -3],
  ])('along x, on %s', async (_, operands, value, x) => {
    const constraints = [
      constraint('DistanceX', operands, value),
      pinned(0),
      constraint('DistanceY', [0], 2),
    ];
    const { at, dof } = await change([line([0, 0], [10, 2])], constraints, -4);
    expect([at('Edge1.end'), dof]).toEqual([near([x, 2]), 0]);
  });

  test('along an arc', async () => {
    const constraints = [
      constraint('Distance', [0], Math.PI),
      constraint('Diameter', [0], 4),
      constraint('Coincident', [center(0), origin]),
      onXAxis(start(0)),
    ];
    expect(
      (await change([arc([0, 0], 2, 0, 90)], constraints, 3 * Math.PI)).at('Edge1.end'),
    ).toEqual(near([0, -2]));
  });

  // A circle of radius 2 slides along the x axis, beside a blocked item.
  const ring = circle([0, 0], 10);
  const wall = line([0, -5], [0, 5]);
  test.each([
    ['from a point to a line', wall, [center(1), 0], -7, 7, 3, -3],
    ['from a point to a line, negative', wall, [center(1), 0], -7, -7, -3, -3],
    ['between points, negative', ring, [center(1), center(0)], 7, -7, -3, 3],
    ['from a circle to a line', wall, [1, 0], -7, 5, 1, -3],
    ['from a circle to a line that crosses it', wall, [1, 0], 1.5, 0.5, 1, 1],
    ['from a circle to a line that crosses it, signed', wall, [1, 0], 1.5, -0.5, 1, 3],
    ['from a point outside a circle', ring, [center(1), 0], 15, 5, 1, 11],
    ['from a point inside a circle', ring, [center(1), 0], 5, 5, 1, 9],
    ['between circles apart', ring, [0, 1], 15, 3, 1, 13],
    ['between circles that overlap', ring, [0, 1], 11, -1, 1, 13],
    ['between nested circles', ring, [0, 1], 5, 3, 1, 7],
    ['between nested circles that overlap', ring, [0, 1], 9, -1, 1, 7],
  ])('%s', async (_, item, operands, from, stored, value, to) => {
    const constraints = [
      constraint('Distance', operands, stored),
      block(0),
      constraint('Radius', [1], 2),
      onXAxis(center(1)),
    ];
    const items = [item, circle([from, 0], 2)];
    expect((await change(items, constraints, stored)).at('Edge2.center')).toEqual(near([from, 0]));
    expect((await change(items, constraints, value)).at('Edge2.center')).toEqual(near([to, 0]));
  });
});

describe('a new angle means what it means in FreeCAD', () => {
  const ray = (degrees) => [10 * Math.cos(radians(degrees)), 10 * Math.sin(radians(degrees))];

  // The second segment points along 60°. Each case adds 30° to the stored angle.
  test.each([
    ['one segment', [1], 60, 90],
    ['two segments', [0, 1], 60, 90],
    ['two segments the other way', [1, 0], -60, 30],
    ['two starts', [start(0), start(1)], 60, 90],
    ['two ends', [end(0), end(1)], 60, 90],
    ['an end and a start', [end(0), start(1)], -120, 90],
    ['a start and an end', [start(1), end(0)], 120, 30],
    ['the vertical axis', [start(1), start(yAxis)], 30, 30],
    ['the horizontal axis reversed', [start(1), end(xAxis)], 120, 30],
    ['two segments at a point', [0, 1, start(1)], 60, 90],
  ])('on %s', async (_, operands, stored, direction) => {
    const constraints = [
      constraint('Angle', operands, radians(stored)),
      block(0),
      pinned(1),
      constraint('Distance', [1], 10),
    ];
    const result = await imported([base, line([0, 0], ray(60))], constraints);
    expect(result.constraints[0].value).toBe(stored);
    const { at } = await solved(result.document, { 'Sketch.Constraint1': stored + 30 });
    expect(at('Edge2.end')).toEqual(near(ray(direction)));
  });

  test('on an arc', async () => {
    const constraints = [
      constraint('Angle', [0], radians(90)),
      constraint('Radius', [0], 2),
      constraint('Coincident', [center(0), origin]),
      onXAxis(start(0)),
    ];
    expect((await change([arc([0, 0], 2, 0, 90)], constraints, 270)).at('Edge1.end')).toEqual(
      near([0, -2]),
    );
  });

  // Both curves leave the origin along x. Since 1.0, FreeCAD measures from a spline even if it is second.
  const bend = spline(
    [
      [0, 0],
      [5, 0],
      [5, 5],
    ],
    [
      [0, 3],
      [1, 3],
    ],
    2,
  );
  test.each([
    ['from an arc', arc([0, 5], 5, 270, 360), [0, 1], 60, 90],
    ['to a spline', bend, [1, 0], -60, 30],
    ['from a spline that is named second', bend, [1, 0], 60, 90],
  ])('%s', async (_, curve, operands, stored, direction) => {
    const constraints = [
      constraint('Angle', [...operands, start(0)], radians(stored)),
      block(0),
      pinned(1),
      constraint('Distance', [1], 10),
    ];
    const { at } = await change([curve, line([0, 0], ray(60))], constraints, stored + 30);
    expect(at('Edge2.end')).toEqual(near(ray(direction)));
  });
});

describe('each constraint holds as drawn, and takes away the freedoms that it does in FreeCAD', () => {
  const above = line([0, 5], [10, 5]);
  const upright = line([10, 0], [10, 8]);
  const corner = arc([10, 5], 5, 270, 360);
  const wheel = circle([10, 5], 5);
  // Quadratic, so that it touches the middle of its control polygon's second leg, at its knot.
  const dip = spline(
    [
      [0, 5],
      [2, 0],
      [6, 0],
      [8, 5],
    ],
    [
      [0, 3],
      [1, 1],
      [2, 3],
    ],
    2,
  );

  test.each([
    ['Coincident', [base, upright], [end(0), start(1)], 2],
    ['PointOnObject', [base, wheel], [end(0), 1], 1],
    ['PointOnObject', [point([4, 0]), dip], [start(0), 1], 1],
    ['Horizontal', [base], [0], 1],
    ['Vertical', [base, above], [start(0), start(1)], 1],
    ['Parallel', [above], [0, xAxis], 1],
    ['Equal', [base, above], [0, 1], 1],
    ['Equal', [corner, wheel], [0, 1], 1],
    ['Symmetric', [line([-3, 1], [3, 1])], [start(0), end(0), yAxis], 2],
    ['Symmetric', [line([-3, 1], [3, -1])], [start(0), end(0), origin], 2],
    ['Block', [corner], [0], 5],
    ['Tangent', [base, wheel], [0, 1], 1],
    ['Tangent', [base, line([12, 0], [20, 0])], [0, 1], 2],
    ['Tangent', [base, wheel], [end(0), 1], 2],
    ['Tangent', [base, corner], [end(0), start(1)], 3],
    ['Tangent', [base, corner], [0, 1, start(1)], 1],
    ['Tangent', [corner], [start(0), xAxis], 2],
    ['Tangent', [arc([0, 5], 5, 270, 360)], [start(0), origin], 3],
    ['Tangent', [base, dip, point([4, 0])], [0, 1, start(2)], 2],
    ['Perpendicular', [base, upright], [0, 1], 1],
    ['Perpendicular', [wheel, upright], [0, 1], 1],
    ['Perpendicular', [corner, upright], [start(0), start(1)], 3],
    ['Perpendicular', [upright, wheel], [start(0), 1], 2],
  ])('%s, case %#', async (type, items, operands, removed) => {
    const before = await solved((await imported(items)).document);
    const after = await solved((await imported(items, [constraint(type, operands)])).document);
    expect(before.dof - after.dof).toBe(removed);
    const points = before.free.flatMap((id) => before.shape.points(id));
    expect(points.map(after.at)).toEqual(points.map(before.at).map(near));
  });

  test('a line touches a spline at a knot', async () => {
    const { document } = await imported(
      [dip, point([4, 0]), line([0, 0.3], [10, -0.5])],
      [block(0), aligned(10, start(1), 0, 1), constraint('Tangent', [start(1), 2])],
    );
    const { at, dof } = await solved(document);
    expect([at('Edge3.start')[1], at('Edge3.end')[1], dof]).toEqual(near([0, 0, 2]));
  });
});

describe('the state of a constraint', () => {
  test('an inactive one is left out, and the others keep their numbers and names', async () => {
    const result = await imported(
      [base],
      [
        constraint('Vertical', [0], 0, { IsActive: 0 }),
        constraint('Distance', [0], 10, { Name: 'Länge' }),
      ],
    );
    expect(result.constraints).toEqual([
      { id: 'Constraint2', type: 'length', on: ['Edge1'], value: 10, label: 'Länge' },
    ]);
    expect(result.warnings).toEqual([expect.stringMatching(/inactive.*Constraint1/)]);
  });

  test.each([
    ['Equal', [0, 1]],
    ['Parallel', [0, 1]],
    ['Horizontal', [1]],
    ['Radius', [0]],
    ['Distance', [2]],
    ['Perpendicular', [1, 2]],
  ])('%s on curves that FreeCAD passes over is left out', async (type, operands) => {
    const items = [base, arc([0, 0], 1, 0, 90), circle([5, 5], 1)];
    const result = await imported(items, [constraint(type, operands, 3)]);
    expect(result.constraints).toEqual([]);
    expect(result.unsupported).toBeUndefined();
    expect(result.warnings).toEqual([expect.stringMatching(`Constraint1 is left out.*${type}`)]);
  });

  test('a reference dimension only measures', async () => {
    const { document } = await imported([base], [constraint('Distance', [0], 7, { IsDriving: 0 })]);
    expect(await solved(document)).toMatchObject({ dof: 4, measured: { Constraint1: 10 } });
  });

  test('operands may be stored as lists', async () => {
    const listed = tag('Constrain', {
      Type: 1,
      ElementIds: '0 -1 -2000',
      ElementPositions: '2 1 0',
    });
    expect((await imported([base], [listed])).constraints[0].on).toEqual(['Edge1.end', 'origin']);
  });

  test.each([
    ['refraction', constraint('SnellsLaw', [end(0), start(0), xAxis], 1.5), /SnellsLaw/],
    ['a type from the future', constraint(99, [0]), /number 99/],
    ['missing geometry', constraint('Horizontal', [7]), /missing/],
    ['a missing operand', constraint('Parallel', [0]), /operand/],
    ['a negative length', constraint('Distance', [0], -3), /Constraint1/],
  ])('%s makes the sketch unsupported', async (_, odd, reason) => {
    const result = await imported([base], [odd, constraint('Horizontal', [0])]);
    expect(result.unsupported).toEqual([expect.stringMatching(reason)]);
    expect(result.warnings).toEqual([expect.stringMatching(/Sketch is unsupported.*Constraint1/)]);
    expect(result.constraints.at(-1).id).toBe('Constraint2');
  });
});

describe('external geometry', () => {
  const link = property(
    'ExternalGeometry',
    tag('LinkSubList', {}, tag('Link', { obj: 'Pad', sub: 'Edge1' })),
  );
  const stored = (Flags) =>
    property(
      'ExternalGeo',
      tag(
        'GeometryList',
        {},
        line([0, 0], [1, 0]),
        line([0, 0], [0, 1]),
        withChild(
          line([3, 4], [9, 4]),
          extension('ExternalGeometryExtension', { Ref: 'Pad.Edge1', Flags }),
        ),
      ),
    );
  const constraints = [
    constraint('DistanceX', [end(-3), start(0)], 1),
    constraint('PointOnObject', [start(0), -3]),
  ];
  const items = [point([10, 4])];

  test('that is neither stored nor has a source makes the sketch unsupported', async () => {
    const result = await imported(items, constraints, link);
    expect(result.unsupported).toEqual([
      expect.stringMatching(/\(Pad\).*Constraint1, Constraint2/),
    ]);
    expect(result.constraints).toHaveLength(0);
  });

  test.each([
    ['linked to nothing live', [link, stored(0)]],
    ['frozen', [link, stored(2)]],
    ['without its link', [stored(8)]],
  ])('that is %s is fixed construction geometry', async (_, properties) => {
    const result = await imported(items, constraints, ...properties);
    expect(result.geometry[1]).toMatchObject({ id: 'ExternalEdge1', construction: true });
    const { at, dof } = await solved(result.document, { 'Sketch.Constraint1': 5 });
    expect([at('Point1'), dof]).toEqual([near([14, 4]), 0]);
  });

  test('that no constraint uses is only mentioned', async () => {
    const result = await imported(items, [], link);
    expect(result.unsupported).toBeUndefined();
    expect(result.warnings).toEqual([expect.stringContaining('Pad')]);
  });
});
