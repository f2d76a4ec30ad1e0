import { expect, test } from 'vitest';
import { Evaluation } from '../../document/evaluation.js';
import { modelOf } from '../../document/model.js';
import { Kernel } from '../../kernel/kernel.js';
import { find, nameOf } from '../../kernel/naming/lookup.js';
import { extentOf } from '../../kernel/occt/properties.js';
import { memorySize, sweep } from '../../kernel/occt/runtime.js';
import { rule } from '../solver2d/support/shapes.js';
import {
  build,
  circle,
  documentOf,
  expectSolid,
  plate,
  rectangle,
  segment,
  sketch,
} from './support.js';

const { PI } = Math;
const near = (values) => values.map((value) => expect.closeTo(value, 6));
const cut = (id, distance) => ({
  id,
  type: 'extrude',
  sketch: `${id}Sketch`,
  distance,
  operation: 'cut',
});
const onTop = (id, geometry) => sketch(`${id}Sketch`, geometry, { plane: 'pad.end' });
const groove = (x) => onTop('groove', rectangle(x, -5, 4, 40, 'g'));
const pocket = onTop('pocket', [circle('c', [30, 15], 3)]);
const centroids = (solid, name) => find(solid, name).map((element) => extentOf(element).centroid);

test('a sketch on a face follows it, and stays put when an earlier feature splits it (case 23)', async () => {
  const features = [{ ...plate.pad, distance: 'height' }, cut('groove', -2), cut('pocket', -4)];
  const part = await build([plate.sketch, groove(10), pocket], features, {
    parameters: { height: 15 },
  });
  expectSolid(part, 18000 - 240 - 36 * PI, 4500 + 120 - 16 + 24 * PI);
  expect(centroids(part.solid, 'pocket.end')).toEqual([near([30, 15, 11])]);
});

test('a face that is truly gone is reported by name, and the rest still builds (case 23)', async () => {
  const skim = onTop('skim', rectangle(-5, -5, 50, 40, 'k'));
  const part = await build(
    [plate.sketch, skim, pocket],
    [plate.pad, cut('skim', -1), cut('pocket', -4)],
  );
  expect(part.status).toBe('failed');
  expect(part.features[2]).toMatchObject({
    lost: 'pad.end',
    error: expect.stringMatching(/the face pad\.end/),
  });
  expect(part.volume).toBeCloseTo(10800);
});

test('one of two pieces of a face keeps its name, and is not mistaken for the other once it is gone', async () => {
  const withGroove = (outline) => build([plate.sketch, outline], [plate.pad, cut('groove', -2)]);
  const { solid } = await withGroove(groove(10));
  const left = nameOf(find(solid, 'pad.end').find((face) => extentOf(face).centroid[0] < 10));
  expect(centroids((await withGroove(groove(30))).solid, left)).toEqual([near([15, 15, 10])]);
  expect(find((await withGroove(groove(-1))).solid, left)).toEqual([]);
  expect(centroids((await build([plate.sketch], [plate.pad])).solid, left)).toEqual([
    near([20, 15, 10]),
  ]);
});

test('every face, edge and vertex has a name of its own, which outlives a change of size', async () => {
  const shapeAt = async (radius) => {
    const sketches = [
      sketch('rod', [circle('c', [0, 0], radius)]),
      sketch('flatSketch', rectangle(7, -20, 20, 40)),
      sketch('boreSketch', [circle('b', [0, 20], 3)], {
        plane: 'XZ',
        offset: { origin: [0, 0, -30] },
      }),
    ];
    const rod = { id: 'rod', type: 'extrude', sketch: 'rod', distance: 30 };
    return (await build(sketches, [rod, cut('flat', 10), cut('bore', 60)])).solid;
  };
  const [first, second] = [await shapeAt(10), await shapeAt(10.5)];
  for (const element of ['face', 'edge', 'vertex'].flatMap((kind) => first.elements(kind))) {
    const name = nameOf(element);
    expect(find(first, name), name).toEqual([element]);
    expect(find(second, name), name).toHaveLength(1);
    if (element.kind === 'vertex') continue;
    const [before, after] = [first, second].map((solid) => centroids(solid, name)[0]);
    expect(Math.hypot(...before.map((value, k) => value - after[k])), name).toBeLessThan(1);
  }
});

test('a projected edge follows the solid, and takes its sketch along', async () => {
  const edge = {
    ...segment('rim', [40, 0], [40, 30]),
    construction: true,
    from: 'pad.end|pad.side(s2)',
  };
  const constraints = [
    rule('fixed rim'),
    rule('distance c.center rim', 10),
    rule('distanceY origin c.center', 15),
    rule('radius c', 3),
  ];
  const following = { ...onTop('pocket', [edge, circle('c', [30, 15], 3)]), constraints };
  const narrow = sketch('outline', rectangle(0, 0, 22, 30));
  const { solid, built } = await build([narrow, following], [plate.pad, cut('pocket', -4)]);
  expect(centroids(solid, 'pocket.end')).toEqual([near([12, 15, 6])]);
  expect(built.sketches.pocketSketch).toMatchObject({ status: 'solved', dof: 0 });
  expect(built.document.sketches[1].geometry[0]).toMatchObject({
    start: near([22, 0]),
    from: edge.from,
  });
});

test('only what a change affects is computed again, also after the memory has been swept', async () => {
  const kernel = new Kernel();
  const computed = async (depths, options) => {
    const features = [plate.pad, cut('groove', depths[0]), cut('pocket', depths[1])];
    const model = modelOf(
      await Evaluation.of(documentOf([plate.sketch, groove(10), pocket], features)),
    );
    const result = await kernel.build(model, options);
    expect(result.parts.get('part').status).toBe('built');
    return result.computed.map(({ feature }) => feature);
  };
  expect(await computed([-2, -4])).toEqual(['pad', 'groove', 'pocket']);
  expect(await computed([-2, -4])).toEqual([]);
  sweep(true);
  expect(await computed([-2, -5])).toEqual(['pocket']);
  expect(await computed([-3, -5], { rollback: { part: 'pocket' } })).toEqual(['groove']);
});

test('memory stays flat over many rebuilds, and the answers right', async () => {
  const kernel = new Kernel();
  const before = memorySize();
  for (let round = 1; round <= 250; round++) {
    const part = await build([plate.sketch, pocket], [plate.pad, cut('pocket', -round / 50)], {
      kernel,
    });
    expect(part.volume).toBeCloseTo(12000 - (9 * PI * round) / 50, 6);
  }
  expect(memorySize()).toBe(before);
});
