import { describe, expect, test } from 'vitest';
import {
  aligned,
  arc,
  block,
  center,
  circle,
  conic,
  constraint,
  end,
  extension,
  geometry,
  imported,
  label,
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
} from './fcstd.js';

describe('a sketch', () => {
  test('keeps its name, label and placement', async () => {
    const quarterTurnAboutX = { Q0: 0.707106781187, Q1: 0, Q2: 0, Q3: 0.707106781187 };
    const placement = tag('PropertyPlacement', { Px: 1, Py: 2, Pz: 3, ...quarterTurnAboutX });
    expect(
      await imported([], [], label('Côté <1>'), property('Placement', placement)),
    ).toMatchObject({
      id: 'Sketch',
      label: 'Côté <1>',
      plane: { origin: [1, 2, 3], z: [0, -1, 0], x: [1, 0, 0] },
    });
    expect((await imported([])).plane).toBe('XY');
  });

  test('keeps the construction flags of every version', async () => {
    const old = (item, value) => withChild(item, tag('Construction', { value }));
    const flagged = (item, bits) =>
      withChild(
        item,
        extension('SketchGeometryExtension', { geometryModeFlags: bits.padStart(32, '0') }),
      );
    const [ring, dot] = [circle([0, 0], 1), point([0, 0])];
    const items = [
      old(ring, 0),
      old(ring, 1),
      old(dot, 0),
      flagged(ring, '01'),
      flagged(ring, '10'),
      flagged(dot, '00'),
    ];
    const guides = (await imported(items)).geometry.filter((item) => item.construction);
    expect(guides.map((item) => item.id)).toEqual(['Edge2', 'Point3', 'Edge5']);
  });

  test.each([
    ['unknown', geometry('BezierCurve', {}), /Edge1.*Part::GeomBezierCurve/],
    ['collapsed', circle([0, 0], 0), /Edge1.*shrunk/],
  ])('is unsupported with %s geometry, and keeps the rest', async (_, item, reason) => {
    const result = await imported([item, circle([0, 0], 1)]);
    expect(result.unsupported).toEqual([expect.stringMatching(reason)]);
    expect(result.geometry.map(({ id }) => id)).toEqual(['Edge2']);
  });
});

describe('arcs', () => {
  const down = { NormalZ: -1 };
  const ellipse = { MajorRadius: 5, MinorRadius: 3, StartAngle: 0, EndAngle: Math.PI / 2 };
  // cosh(ln 2) = 5/4 and sinh(ln 2) = 3/4.
  const hyperbola = { MajorRadius: 4, MinorRadius: 8, StartAngle: 0, EndAngle: Math.LN2 };
  const parabola = { Focal: 1, StartAngle: -2, EndAngle: 4 };
  const turned = { AngleXU: Math.PI / 2 };

  test.each([
    ['a circle', arc([1, 1], 2, 0, 90), [3, 1], [1, 3]],
    ['a circle with a turned axis', arc([1, 1], 2, 0, 90, turned), [1, 3], [-1, 1]],
    ['a clockwise circle', arc([1, 1], 2, 0, 90, down), [1, 3], [-1, 1]],
    ['a turned clockwise circle', arc([1, 1], 2, 0, 90, { ...down, ...turned }), [3, 1], [1, 3]],
    ['an ellipse', conic('ArcOfEllipse', [0, 0], { ...ellipse, ...turned }), [0, 5], [-3, 0]],
    [
      'a clockwise ellipse',
      conic('ArcOfEllipse', [0, 0], { ...ellipse, ...down }),
      [0, 3],
      [-5, 0],
    ],
    ['a hyperbola', conic('ArcOfHyperbola', [1, 0], hyperbola), [5, 0], [6, 6]],
    [
      'a reversed hyperbola',
      conic('ArcOfHyperbola', [0, 0], { ...hyperbola, ...down }),
      [-5, 6],
      [-4, 0],
    ],
    ['a parabola', conic('ArcOfParabola', [0, 0], { ...parabola, ...turned }), [2, 1], [-4, 4]],
  ])('of %s have their ends in place', async (_, item, from, to) => {
    const { at } = await solved((await imported([item])).document);
    expect([at('Edge1.start'), at('Edge1.end')]).toEqual([near(from), near(to)]);
  });
});

describe('the guides of a conic follow it', () => {
  test('ellipse', async () => {
    const { document } = await imported(
      [
        conic('Ellipse', [0, 0], { MajorRadius: 5, MinorRadius: 3, AngleXU: radians(90) }),
        line([0, -5], [0, 5]),
        line([-3, 0], [3, 0]),
        point([0, 4]),
        point([0, -4]),
      ],
      [
        constraint('Distance', [1], 10),
        constraint('Distance', [2], 6),
        constraint('Vertical', [1]),
        constraint('Coincident', [center(0), origin]),
        aligned(1, 1, 0),
        aligned(2, 2, 0),
        aligned(3, start(3), 0),
        aligned(4, start(4), 0),
      ],
    );
    const { at, dof } = await solved(document, {
      'Sketch.Constraint1': 26,
      'Sketch.Constraint2': 10,
    });
    expect(dof).toBe(0);
    expect(['Edge2.start', 'Edge3.start', 'Point4', 'Point5'].map(at)).toEqual(
      [
        [0, -13],
        [-5, 0],
        [0, 12],
        [0, -12],
      ].map(near),
    );
  });

  test('hyperbola', async () => {
    const { document } = await imported(
      [
        conic('ArcOfHyperbola', [0, 0], {
          MajorRadius: 4,
          MinorRadius: 3,
          StartAngle: -1,
          EndAngle: 1,
        }),
        line([4, 0], [-4, 0]),
        line([4, 3], [4, -3]),
        point([5, 0]),
      ],
      [
        constraint('Distance', [1], 8),
        constraint('Distance', [2], 6),
        constraint('Horizontal', [1]),
        constraint('Coincident', [center(0), origin]),
        aligned(5, 1, 0),
        aligned(6, 2, 0),
        aligned(7, start(3), 0),
      ],
    );
    const { at, dof } = await solved(document, {
      'Sketch.Constraint1': 24,
      'Sketch.Constraint2': 10,
    });
    expect(dof).toBe(2);
    expect(['Edge2.end', 'Edge3.start', 'Point4'].map(at)).toEqual(
      [
        [-12, 0],
        [12, 5],
        [13, 0],
      ].map(near),
    );
  });

  test('parabola', async () => {
    const { document } = await imported(
      [
        conic('ArcOfParabola', [0, 0], { Focal: 1, StartAngle: -2, EndAngle: 4 }),
        line([0, 0], [1, 0]),
        point([1, 0]),
      ],
      [
        constraint('DistanceX', [1], 1),
        constraint('Horizontal', [1]),
        constraint('Coincident', [center(0), origin]),
        constraint('DistanceY', [end(0)], 4),
        aligned(11, 1, 0),
        aligned(8, start(2), 0),
      ],
    );
    const { at } = await solved(document, { 'Sketch.Constraint1': 2 });
    expect(['Point3', 'Edge1.end'].map(at)).toEqual(
      [
        [2, 0],
        [2, 4],
      ].map(near),
    );
  });
});

describe('splines', () => {
  const square = [
    [0, 0],
    [6, 0],
    [6, 6],
    [0, 6],
  ];
  const uniform = [0, 1, 2, 3, 4].map((knot) => [knot, 1]);

  test('a rational one is an exact quarter circle', async () => {
    const poles = [
      [10, 0],
      [10, 10, Math.SQRT1_2],
      [0, 10],
    ];
    const { shape } = await solved(
      (
        await imported([
          spline(
            poles,
            [
              [0, 3],
              [1, 3],
            ],
            2,
          ),
        ])
      ).document,
    );
    const outline = shape.outline('Edge1', 0.01);
    expect(outline.length).toBeGreaterThan(4);
    for (const [x, y] of outline) expect(Math.hypot(x, y)).toBeCloseTo(10, 9);
  });

  test('a periodic one has its knots at (p0 + 4 p1 + p2) / 6 and so on', async () => {
    const { document } = await imported(
      [spline(square, uniform, 3, 1), point([5.2, 5.1]), point([5.1, 1.2])],
      [block(0), aligned(10, start(1), 0, 1), constraint('Coincident', [start(2), start(0)])],
    );
    const { at, dof } = await solved(document);
    expect([at('Point2'), at('Point3'), dof]).toEqual([near([5, 5]), near([5, 1]), 0]);
  });

  test('a periodic one with a full knot at its seam passes through its first pole', async () => {
    const { document } = await imported(
      [
        spline(
          square,
          [
            [0, 2],
            [1, 1],
            [2, 1],
            [3, 2],
          ],
          2,
          1,
        ),
        point([0.1, 0.1]),
        point([6.1, 3.1]),
      ],
      [block(0), aligned(10, start(1), 0, 0), aligned(10, start(2), 0, 1)],
    );
    const { at } = await solved(document);
    expect([at('Point2'), at('Point3')]).toEqual([near([0, 0]), near([6, 3])]);
  });

  test('a pole follows its circle, and a weight is said to be constant', async () => {
    const { document, warnings } = await imported(
      [
        spline(
          square,
          [
            [0, 4],
            [1, 4],
          ],
          3,
        ),
        circle([6, 0], 1),
      ],
      [
        constraint('DistanceX', [center(1)], 6),
        constraint('Weight', [1], 1),
        aligned(9, center(1), 0, 1),
      ],
    );
    expect((await solved(document, { 'Sketch.Constraint1': 9 })).at('Edge1.point1')).toEqual(
      near([9, 0]),
    );
    expect(warnings).toEqual([expect.stringMatching(/weights are constants.*Constraint2/)]);
  });
});
