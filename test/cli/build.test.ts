import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { circle, documentOf, plate, sketch } from '../kernel/support.js';
import { tangency, workspace } from './workspace.js';

const near = (value) => expect.closeTo(value, 6);
const document = documentOf([plate.sketch], [{ ...plate.pad, distance: 'thickness / 2' }], {
  thickness: '2 cm',
});
const withFeatures = (...features) => ({ ...document, parts: [{ id: 'part', features }] });

async function run(content, command, ...words) {
  const path = workspace({ 'in.json': content });
  const result = await tangency(
    command,
    path('in.json'),
    ...words.map((word) => (word.startsWith('out.') ? path(word) : word)),
  );
  return { ...result, path, json: words.includes('--json') ? JSON.parse(result.out) : undefined };
}

test('build reports each part, with values set', async () => {
  const { code, json } = await run(document, 'build', '--set', 'thickness=10', '--json');
  expect(code).toBe(0);
  expect(json).toMatchObject({
    sketches: { outline: { status: 'solved' } },
    parts: {
      part: {
        status: 'built',
        volume: near(6000),
        area: near(3100),
        centroid: [20, 15, 2.5].map(near),
      },
    },
  });
});

test('build and convert write STEP and STL', async () => {
  const step = await run(document, 'build', '-o', 'out.STEP');
  expect(readFileSync(step.path('out.STEP'), 'utf8').match(/ADVANCED_FACE/g)).toHaveLength(6);
  const stl = await run(document, 'convert', 'out.stl');
  expect(readFileSync(stl.path('out.stl'))).toHaveLength(84 + 12 * 50);
});

test('a part that fails gives exit 1 and its reason, and no solid is written', async () => {
  const failing = withFeatures(plate.pad, { ...plate.pad, id: 'all', operation: 'cut' });
  const { code, out, path } = await run(failing, 'build', '-o', 'out.step');
  expect([code, existsSync(path('out.step'))]).toEqual([1, false]);
  expect(out).toMatch(/part: failed\n {2}all: .*no material/);
});

test('measure totals the solids, with their mass', async () => {
  const steel = { ...document, parts: [{ ...document.parts[0], material: { density: 7850 } }] };
  const { json } = await run(steel, 'measure', '--json');
  const box = [[0, 0, 0].map(near), [40, 30, 10].map(near)];
  expect(json).toMatchObject({
    volume: near(12000),
    area: near(3800),
    solids: 1,
    mass: near(0.0942),
    box,
  });
});

test('measure gives the length of a drawing', async () => {
  const drawing = {
    ...document,
    parts: undefined,
    sketches: [sketch('s', [circle('c', [1, 2], 3)])],
  };
  const { json } = await run(drawing, 'measure', '--json');
  expect(json).toMatchObject({
    length: near(6 * Math.PI),
    box: [[-2, -1].map(near), [4, 5].map(near)],
  });
});

test.each([
  [{ sketch: 'outlin' }, /feature "pad", field "sketch".*Did you mean "outline"/],
  [{ distance: '30 deg' }, /feature "pad", field "distance".*Wrong units/],
  [{ distance: undefined }, /feature "pad".*"distance" is missing/],
  [{ distanse: 3 }, /feature "pad".*Did you mean "distance"/],
  [{ operation: 'subtract' }, /field "operation".*Use add, cut or intersect/],
  [{ type: 'extrud' }, /Did you mean "extrude"/],
])('a feature with %o is refused with its place', async (fields, message) => {
  const { code, error } = await run(withFeatures({ ...plate.pad, ...fields }), 'build');
  expect([code, error]).toEqual([2, expect.stringMatching(message)]);
});
