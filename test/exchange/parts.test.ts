import { beforeAll, describe, expect, test } from 'vitest';
import { solveDocument } from '../../document/index.js';
import {
  angle,
  body,
  feature,
  flag,
  length,
  link,
  links,
  list,
  on,
  partOf,
  placement,
  readParts,
  rectangle,
  stored,
  whole,
} from './bodies.js';
import {
  bindings,
  center,
  circle,
  constraint,
  end,
  label,
  line,
  near,
  object,
  property,
  sheet,
  sketch,
  start,
  tag,
} from './fcstd.js';

const { PI } = Math;
const block = { type: 'box', length: 40, width: 30, height: 10 };
const outline = sketch('Sketch', ...rectangle(40, 30));
const padOf = (...more) =>
  feature('Pad', 'Pad', link('Profile', 'Sketch'), length('Length', 10), ...more);
const pad = padOf();
const plane = (role) => object(`${role}_Plane`, 'App::Plane');
const axis = (role) => object(`${role}_Axis`, 'App::Line');

let plate;
beforeAll(async () => {
  plate = await stored(block);
});

/** A circle of radius 2 on the plate's top. */
const spot = (at = [10, 10], ...more) =>
  sketch(
    'Spot',
    [circle(at, 2)],
    [],
    ...on(['Pad', plate.at('Face', [20, 15, 10])], [0, 0, 10]),
    ...more,
  );
const pocketOf = (...more) =>
  feature('Pocket', 'Pocket', link('Profile', 'Spot'), length('Length', 4), ...more);
const withPlate = (members, others = [], shapes = {}) =>
  readParts([...body('Body', [outline, pad, ...members]), ...others], {
    Pad: plate.text,
    ...shapes,
  });

function expectBuilt(part, volume) {
  expect(part.features.flatMap(({ error }) => error ?? [])).toEqual([]);
  expect([part.status, part.volume]).toEqual(['built', expect.closeTo(volume, 5)]);
}

describe('a body', () => {
  test('keeps its names, and ends at its tip', async () => {
    const members = [outline, padOf(label('Plate')), spot(), pocketOf()];
    const { document, warnings } = await readParts(
      body('Body', members, label('Bracket'), link('Tip', 'Pad')),
      { Pad: plate.text },
    );
    expect(document.parts).toMatchObject([
      { id: 'Body', label: 'Bracket', features: [{ id: 'Pad', label: 'Plate', type: 'extrude' }] },
    ]);
    expect(warnings).toEqual(['These objects are left out: Pocket (PartDesign::Pocket).']);
    expectBuilt(await partOf(document, { 'Sketch.Constraint1': 50 }), 15000);
  });

  test('is moved to its placement by a last feature', async () => {
    const quarterTurn = [0, 0, Math.SQRT1_2, Math.SQRT1_2];
    const { document } = await readParts(
      body('Body', [outline, pad], placement([100, 0, 0], quarterTurn)),
    );
    expect((await partOf(document)).centroid).toEqual(near([85, 20, 5]));
  });

  test('keeps a feature suppressed', async () => {
    const { document } = await withPlate([spot(), pocketOf(flag('Suppressed'))]);
    expect(document.parts[0].features[1]).toMatchObject({ type: 'extrude', suppressed: true });
    expectBuilt(await partOf(document), 12000);
  });

  test('follows the body that it is a clone of', async () => {
    const clone = body('Twin', [feature('Clone', 'FeatureBase', link('BaseFeature', 'Body'))]);
    const { document } = await withPlate([], clone, { Clone: plate.text });
    expectBuilt(await partOf(document, { 'Sketch.Constraint1': 50 }, 'Twin'), 15000);
  });

  test('is cut by another where that one is placed', async () => {
    const cube = feature(
      'Box',
      'AdditiveBox',
      ...['Length', 'Width', 'Height'].map((name) => length(name, 10)),
    );
    const cut = feature('Boolean', 'Boolean', whole('Type', 1), list('Group', 'Tool'));
    const { document } = await withPlate([cut], body('Tool', [cube], placement([35, 0, 0])));
    expectBuilt(await partOf(document), 12000 - 500);
  });
});

describe('features', () => {
  const original = list('Originals', 'Pocket');
  const row = (name, ...more) =>
    feature(
      name,
      'LinearPattern',
      link('Direction', 'X_Axis'),
      length('Length', 8),
      whole('Occurrences', 2),
      ...more,
    );
  const mirror = (...more) =>
    feature('Mirrored', 'Mirrored', link('MirrorPlane', 'Middle'), ...more);
  const middle = feature('Middle', 'Plane', placement([20, 0, 0], [0.5, 0.5, 0.5, 0.5]));
  const drill = (...more) =>
    feature(
      'Hole',
      'Hole',
      link('Profile', 'Spot'),
      length('Diameter', 6),
      length('Depth', 5),
      ...more,
    );

  test.each([
    ['a pocket', [pocketOf()], 16 * PI],
    ['a pocket through all', [pocketOf(whole('Type', 1))], 40 * PI],
    ['a symmetric pocket', [pocketOf(flag('Midplane'))], 8 * PI],
    [
      'a pocket of two lengths',
      [pocketOf(whole('Type', 4), length('Length2', 3), flag('Reversed'))],
      12 * PI,
    ],
    ['a hole', [drill()], 45 * PI],
    [
      'a counterbore',
      [drill(whole('HoleCutType', 1), length('HoleCutDiameter', 8), length('HoleCutDepth', 2))],
      59 * PI,
    ],
    ['a linear pattern', [pocketOf(), row('Row', original)], 32 * PI],
    ['a mirror', [pocketOf(), middle, mirror(original)], 32 * PI],
    [
      'a multi-transform',
      [
        pocketOf(),
        middle,
        feature('Multi', 'MultiTransform', original, list('Transformations', 'Row', 'Mirrored')),
        row('Row'),
        mirror(),
      ],
      64 * PI,
    ],
  ])('%s takes its volume', async (_, members, taken) => {
    const { document, warnings } = await withPlate([spot([5, 10]), ...members], [axis('X')]);
    expect(warnings).toEqual([]);
    expectBuilt(await partOf(document), 12000 - taken);
  });

  test('a revolution turns about an axis of its sketch', async () => {
    const turn = feature(
      'Turn',
      'Revolution',
      link('Profile', 'Sketch'),
      link('ReferenceAxis', 'Sketch', 'V_Axis'),
      angle('Angle', 90),
    );
    const { document } = await readParts(body('Body', [outline, turn]));
    expectBuilt(await partOf(document), (PI * 40 ** 2 * 30) / 4);
  });

  test('a loft and a pipe join their sketches', async () => {
    const top = sketch('Top', ...rectangle(20, 15), placement([0, 0, 12]));
    const spine = sketch(
      'Spine',
      [line([0, 0], [0, 7])],
      [],
      placement([0, 0, 0], [Math.SQRT1_2, 0, 0, Math.SQRT1_2]),
    );
    const profile = link('Profile', 'Sketch');
    const { document } = await readParts([
      ...body('Body', [
        outline,
        top,
        feature('Loft', 'AdditiveLoft', profile, list('Sections', 'Top')),
      ]),
      ...body('Other', [spine, feature('Pipe', 'AdditivePipe', profile, link('Spine', 'Spine'))]),
    ]);
    expectBuilt(await partOf(document), (12 * (1200 + 300 + 600)) / 3);
    expectBuilt(await partOf(document, {}, 'Other'), 1200 * 7);
  });

  test.each([
    ['Fillet', 'Radius', 4 - PI],
    ['Chamfer', 'Size', 2],
  ])('a %s keeps its edge when the sketch changes', async (type, size, section) => {
    const blend = feature(
      type,
      type,
      link('Base', 'Pad', plate.at('Edge', [20, 0, 10])),
      length(size, 2),
    );
    const { document } = await withPlate([blend]);
    expectBuilt(await partOf(document, { 'Sketch.Constraint1': 50 }), 50 * (300 - section));
  });

  test('a thickness opens its face', async () => {
    const hollow = feature(
      'Thickness',
      'Thickness',
      link('Base', 'Pad', plate.at('Face', [20, 15, 10])),
      length('Value', 1),
      flag('Reversed'),
    );
    expectBuilt(await partOf((await withPlate([hollow])).document), 12000 - 38 * 28 * 9);
  });

  test('a pad of some curves fills all that they enclose', async () => {
    const rings = sketch(
      'Rings',
      [9, 6, 2].map((radius) => circle([0, 0], radius)),
      [],
      property('Shape', tag('Part', { file: 'Rings.brp' })),
    );
    const disc = await stored({ type: 'cylinder', radius: 9, height: 1 });
    const filled = feature(
      'Pad',
      'Pad',
      link('Profile', 'Rings', disc.at('Edge', [0, 0, 0])),
      length('Length', 10),
    );
    const { document } = await readParts(body('Body', [rings, filled]), { Rings: disc.text });
    expectBuilt(await partOf(document), 810 * PI);
  });

  test('a profile from another workbench becomes a fixed sketch', async () => {
    const text = object(
      'Text',
      'Part::Part2DObjectPython',
      property('Shape', tag('Part', { file: 'Text.brp' })),
    );
    const raised = feature(
      'Pad',
      'Pad',
      link('Profile', 'Text', plate.at('Face', [20, 15, 10])),
      length('Length', 2),
    );
    const { document, warnings } = await readParts([text, ...body('Body', [raised])], {
      Text: plate.text,
    });
    expect(warnings).toContain('Pad: its profile is fixed as the file has Text.');
    expectBuilt(await partOf(document), 2400);
  });

  test('the stored solid decides between readings', async () => {
    const below = await stored({ ...block, offset: { origin: [0, 0, -10] } });
    const { document } = await readParts(body('Body', [outline, pad]), { Pad: below.text });
    expect((await partOf(document)).centroid).toEqual(near([20, 15, -5]));
  });
});

describe('expressions', () => {
  const cells = sheet('Sheet', [['A1', '5', 'half']]);
  const driven = padOf(bindings({ Length: 'Sheet.half * 2' }));

  test("drive sizes, and may name another feature's", async () => {
    const members = [outline, driven, spot(), pocketOf(bindings({ Length: 'Pad.Length - 6 mm' }))];
    const { document, warnings } = await readParts([...body('Body', members), cells], {
      Pad: plate.text,
    });
    expect([document.parameters, warnings]).toEqual([{ half: 5, Pad_Length: 'half * 2' }, []]);
    expectBuilt(await partOf(document, { half: 10 }), 24000 - 4 * PI * 14);
  });

  test('drive the offset of an attachment', async () => {
    const raised = sketch(
      'Sketch',
      ...rectangle(40, 30),
      ...on(['XY_Plane'], [0, 0, 5]),
      placement([0, 0, 5], undefined, 'AttachmentOffset'),
      bindings({ '.AttachmentOffset.Base.z': 'Sheet.half' }),
    );
    const { document } = await readParts([...body('Body', [raised, pad]), cells, plane('XY')]);
    expect((await partOf(document, { half: 8 })).centroid).toEqual(near([20, 15, 13]));
  });
});

describe('external geometry that the file does not store', () => {
  const tied = (tie) => [
    ...body('Body', [
      outline,
      pad,
      sketch(
        'Spot',
        [circle([40, 0], 2)],
        [constraint('Coincident', [center(0), tie(-3)]), constraint('Radius', [0], 2)],
        links('ExternalGeometry', ['Pad', plate.at('Edge', [20, 0, 10])]),
      ),
    ]),
  ];

  test.each([start, end])('follows its edge, by the end that is meant', async (tie) => {
    const { document } = await readParts(tied(tie), { Pad: plate.text }, { parts: 'needed' });
    const solved = await solveDocument(document, { set: { 'Sketch.Constraint1': 55 } });
    expect(solved.sketches.Spot).toMatchObject({ status: 'solved', dof: 0 });
    expect(solved.document.sketches[1].geometry[0].center).toEqual(near([55, 0]));
  });

  test('is not worked out if no parts are wanted', async () => {
    const { document } = await readParts(tied(end), { Pad: plate.text }, { parts: 'none' });
    expect([document.parts, document.sketches[1].unsupported.length]).toEqual([undefined, 1]);
  });

  test('no part is read for sketches that have none', async () => {
    const { document, warnings } = await readParts(
      body('Body', [outline, pad]),
      {},
      { parts: 'needed' },
    );
    expect([document.parts, warnings]).toEqual([undefined, []]);
  });
});

describe('a feature that cannot be carried over', () => {
  const foreign = feature('Pad', 'FeaturePython');

  test('is frozen, and later ones go on from it', async () => {
    const { document, warnings } = await readParts(body('Body', [foreign, spot(), pocketOf()]), {
      Pad: plate.text,
    });
    expect(warnings).toEqual([expect.stringMatching(/^Pad: it is frozen.*FeaturePython/)]);
    const part = await partOf(document);
    expect(part.features.map(({ status }) => status)).toEqual(['frozen', 'built']);
    expect([part.status, part.volume]).toEqual(['frozen', expect.closeTo(12000 - 16 * PI, 5)]);
  });

  test('is also one whose result is not the stored solid', async () => {
    const taller = await stored({ ...block, height: 11 });
    const { document, warnings } = await readParts(body('Body', [outline, pad]), {
      Pad: taller.text,
    });
    expect(warnings).toEqual([expect.stringContaining('differs from the stored solid by 9.1%')]);
    expect((await partOf(document)).status).toBe('frozen');
  });

  test('is not called built in a clone', async () => {
    const clone = body('Twin', [feature('Clone', 'FeatureBase', link('BaseFeature', 'Body'))]);
    const { document } = await readParts([...body('Body', [foreign]), ...clone], {
      Pad: plate.text,
      Clone: plate.text,
    });
    expect((await partOf(document, {}, 'Twin')).status).toBe('frozen');
  });

  test.each([
    ['missing', () => ({})],
    ['cut off', () => ({ Pad: plate.text.slice(0, -200) })],
    ['no shape', () => ({ Pad: 'rubbish' })],
  ])('fails, and stops nothing, if its stored solid is %s', async (_, shapes) => {
    const { document, warnings } = await readParts(body('Body', [foreign, spot()]), shapes());
    expect(warnings).toEqual([
      expect.stringContaining('stores no solid'),
      expect.stringMatching(/^Spot: it stays where the file has it/),
    ]);
    expect((await partOf(document)).status).toBe('failed');
  });
});
