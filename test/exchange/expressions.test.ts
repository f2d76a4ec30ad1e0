import { describe, expect, test } from 'vitest';
import { evaluateDocument } from '../../document/index.js';
import {
  bindings,
  block,
  constraint,
  label,
  line,
  near,
  object,
  point,
  property,
  tag,
  radians,
  read,
  sheet,
  sketch,
  solved,
  start,
  variable,
  origin,
} from './fcstd.js';

const sizes = sheet(
  'Spreadsheet',
  [
    ['A1', "'Width"],
    ['B1', '40', 'Width'],
    ['B2', '=Width / 2 + B3', 'Height'],
    ['B3', '5'],
    ['C1', '2 in', 'Stock'],
    ['C2', '=30 deg', 'Slope'],
  ],
  label('my sizes'),
);
const variables = object(
  'VarSet',
  'App::VarSet',
  variable('Wall', 'Length', 3),
  variable('Double', 'Length', 6),
  bindings({ Double: 'Wall * 2' }),
);

/** A point whose x is `stored` and is driven by `expression`. Its y, called `rise`, is 8. */
const driven = (expression, stored, name = 'Sketch') =>
  sketch(
    name,
    [point([stored, 8])],
    [
      constraint('DistanceX', [start(0)], stored),
      constraint('DistanceY', [start(0)], 8, { Name: 'rise' }),
    ],
    bindings({ 'Constraints[0]': expression }),
    label(`${name} label`),
  );

const valueOf = async (document, set) =>
  (await evaluateDocument(document, set))[0].constraints[0].value;
const faults = (warnings) => warnings.filter((warning) => warning.includes('carried over'));

describe('an expression is carried over', () => {
  test.each([
    ['Spreadsheet.Width', 40, { Width: 50 }, 50],
    ['<<my sizes>>.Height', 25, { Width: 50 }, 30],
    ['Spreadsheet.B1 - Spreadsheet.$B$3', 35, { Width: 50, Spreadsheet_B3: 1 }, 49],
    ['model#Spreadsheet.Width', 40, { Width: 50 }, 50],
    ['Spreadsheet.Stock - 0.8mm', 50, { Stock: '1 in' }, 24.6],
    ['10 mm * sin(Spreadsheet.Slope)', 5, { Slope: 90 }, 10],
    ['VarSet.Double + 1', 7, { Wall: 5 }, 11],
    ['VarSet.Wall.Value * 2', 6, { Wall: 5 }, 10],
    ['Constraints[1] / 2', 4, { 'Sketch.Constraint2': 10 }, 5],
    ['.Constraints.rise * 2', 16, { 'Sketch.Constraint2': 10 }, 20],
    ['Other.Constraints[0] + 1 mm', 41, { Width: 50 }, 51],
    ['<<Other label>>.Constraints.<<rise>>', 8, { 'Other.Constraint2': 3 }, 3],
  ])('%s', async (expression, stored, set, changed) => {
    const { document, warnings } = await read(
      driven(expression, stored),
      sizes,
      variables,
      driven('Spreadsheet.Width', 40, 'Other'),
    );
    expect(faults(warnings)).toEqual([]);
    expect(await valueOf(document)).toBeCloseTo(stored, 9);
    expect(await valueOf(document, set)).toBeCloseTo(changed, 9);
  });

  test.each([
    ['10 - (4 - 1) * 2', 4],
    ['12 / (2 * 3)', 2],
    ['2 ^ 3 ^ 2', 64],
    ['-(2 ^ 2)', -4],
    ['2 ^ -1', 0.5],
    ['17 % 5', 2],
    ['1\' 2"', 355.6],
    ['2 dm + 1 yd', 1114.4],
    ['6 mm / 2 mm', 3],
    ['sqrt(9 mm ^ 2)', 3],
    ['1e1 * pi', 10 * Math.PI],
    ['hypot(3; 4)', 5],
    ['cath(5 mm; 3 mm)', 4],
    ['trunc(-2.7)', -2],
    ['average(1; 2; 6)', 3],
    ['tanh(log(2))', 0.6],
    ['cos(60 °)', 0.5],
  ])('%s', async (expression, stored) => {
    const { document, warnings } = await read(driven(expression, stored));
    expect(warnings).toEqual([]);
    expect(document.sketches[0].constraints[0].value).toBeTypeOf('string');
  });

  test('on an angle that is bound by its name', async () => {
    const { document } = await read(
      sketch(
        'Sketch',
        [line([0, 0], [Math.sqrt(3), 1])],
        [
          constraint('Angle', [0], radians(30), { Name: 'tilt' }),
          constraint('Distance', [0], 2),
          constraint('Coincident', [start(0), origin]),
        ],
        bindings({ '.Constraints.tilt': 'Spreadsheet.Slope' }),
      ),
      sizes,
    );
    expect((await solved(document, { Slope: 90 })).at('Edge1.end')).toEqual(near([0, 2]));
  });

  test("from another sketch's reference dimension", async () => {
    const source = sketch(
      'Source',
      [line([0, 0], [3, 4])],
      [
        constraint('DistanceX', [0], 3),
        constraint('DistanceY', [0], 4),
        constraint('Distance', [0], 5, { IsDriving: 0 }),
      ],
    );
    const { document } = await read(driven('Source.Constraints[2]', 5), source);
    expect(await valueOf(document, { 'Source.Constraint1': 7.5 })).toBeCloseTo(8.5, 6);
  });

  test('over a range of cells', async () => {
    const cells = [
      ['A1', '1', 'first'],
      ['A2', 'text'],
      ['B2', '2'],
      ['B3', '50'],
      ['C1', '=sum(A1:B2)', 'total'],
    ];
    const { document } = await read(driven('Sheet.total', 3), sheet('Sheet', cells));
    expect(await valueOf(document, { first: 10 })).toBe(12);
  });

  test('along a chain of thousands of cells', async () => {
    const cells = Array.from({ length: 3000 }, (_, row) => [`A${row + 2}`, `=A${row + 1} + 1`]);
    const { document } = await read(
      driven('Sheet.A3001', 3000),
      sheet('Sheet', [['A1', '0', 'first'], ...cells]),
    );
    expect(await valueOf(document, { first: 7 })).toBe(3007);
  });
});

describe('a dimension keeps its stored value, with a warning', () => {
  const broken = sheet('Broken', [
    ['A1', '=A2', 'loop'],
    ['A2', '=A1 + 1'],
  ]);

  test.each([
    ['other#Spreadsheet.Width', /another file, "other"/],
    ['Link.Width', /another file, "sizes.FCStd"/],
    ['Pad.Length', /"Pad.Length"/],
    ['Spreadsheet.A1', /not a numeric cell/],
    ['stddev(1; 2)', /function "stddev"/],
    ['Spreadsheet.Width > 1 ? 7 : 0', /condition/],
    ['7 kg', /"kg"/],
    ['7 deg', /units/],
    ['7 / 0', /zero/],
    ['(7', /incomplete/],
    ['Constraints[0]', /itself/],
    ['Broken.loop', /"loop", which is left out/],
    ['Spreadsheet.Width', /comes to 40/],
    [`${'tanh('.repeat(30)}7${')'.repeat(30)}`, /too long/],
  ])('%s', async (expression, cause) => {
    const { document, warnings } = await read(
      driven(expression, 7),
      sizes,
      broken,
      object('Link', 'App::Link', property('LinkedObject', tag('XLink', { file: 'sizes.FCStd' }))),
      object('Pad', 'PartDesign::Pad'),
    );
    expect(await valueOf(document, { Width: 50 })).toBe(7);
    expect(warnings.find((warning) => warning.startsWith('Sketch.Constraint1 keeps'))).toMatch(
      cause,
    );
  });

  test('that depends on a measurement of its own sketch', async () => {
    const constraints = [
      constraint('DistanceX', [start(1)], 5),
      constraint('Distance', [0], 5, { IsDriving: 0 }),
      block(0),
    ];
    const { document, warnings } = await read(
      sketch(
        'Sketch',
        [line([0, 0], [3, 4]), point([5, 0])],
        constraints,
        bindings({ 'Constraints[0]': 'Constraints[1]' }),
      ),
    );
    expect((await solved(document)).at('Point2')).toEqual(near([5, 0]));
    expect(faults(warnings)).toEqual([expect.stringContaining('measurement')]);
  });
});

describe('parameters', () => {
  test('are the named cells and variables, and the cells that those use', async () => {
    const { document, warnings } = await read(sizes, variables);
    expect(document.parameters).toEqual({
      Width: 40,
      Height: 'Width / 2 + Spreadsheet_B3',
      Spreadsheet_B3: 5,
      Stock: '2 in',
      Slope: '30 deg',
      Wall: '3 mm',
      Double: 'Wall * 2',
    });
    expect(warnings).toEqual([expect.stringMatching(/^Spreadsheet: .*left out: A1\.$/)]);
  });

  test('take the name of their object where an alias is not unique or not valid', async () => {
    const { document } = await read(
      sheet('Left', [
        ['A1', '1', 'gap'],
        ['A2', '2', 'größe'],
        ['A3', '3', 'Constraint1'],
      ]),
      sheet('Right', [
        ['A1', '4', 'gap'],
        ['A2', '5', 'Left_gap'],
      ]),
    );
    expect(document.parameters).toEqual({
      Left_gap_2: 1,
      größe: 2,
      Left_Constraint1: 3,
      Right_gap: 4,
      Left_gap: 5,
    });
  });
});

test("an expression on a sketch's placement is mentioned", async () => {
  const { warnings } = await read(
    sketch('Sketch', [], [], bindings({ '.AttachmentOffset.Base.z': 'Pad.Length' })),
  );
  expect(warnings).toEqual(['Sketch: AttachmentOffset.Base.z no longer follows "Pad.Length".']);
});
