import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parseDocument, solveDocument, stringifyDocument } from '../../document/index.js';
import { schemaFile } from '../../scripts/json-schema.js';
import { constraintTypes, Sketch } from '../../solver2d/index.js';
import { samples, zoo } from '../solver2d/support/samples.js';
import { model, rule, segment } from '../solver2d/support/shapes.js';
import { header } from './documents.js';

const schema = JSON.parse(readFileSync(schemaFile, 'utf8'));
const fitsJsonSchema = new Ajv({ strictTuples: false }).compile(schema);

const items = zoo.map(([item]) => item);
const bar = segment('bar', 'origin', [10, 2]);
const fitPoints = [
  [0, 0],
  [4, 3],
  [9, 1],
  [5, -4],
];
const fitted = { id: 'fit', type: 'spline', fitPoints, label: 'Fit', construction: true };
const variables = [
  { id: 'u', value: 9, label: 'Reach' },
  { id: 'v', value: 2 },
];

const sketches = [
  ...samples.map(([constraint, , , { also = [] } = {}]) => {
    const used = items.filter(({ id }) => constraint.on.some((on) => on.split('.')[0] === id));
    return model(used, constraint, also);
  }),
  // The fields that the samples leave out.
  model(items),
  model([fitted]),
  model([{ ...fitted, closed: true, parameters: [0, 1, 2, 3, 4] }]),
  model([fitted], rule('derivative fit', { parameter: 0.5, order: 2 })),
  model([bar], rule('length bar', { min: 12, max: 20, label: 'Range' })),
  model([bar], rule('angle bar', { driving: false })),
  {
    ...model(
      [bar],
      rule('length bar', { variable: 'u' }),
      rule('linear u v', { coefficients: [1, -2], value: 4 }),
    ),
    variables,
  },
].map((json) => [json.constraints[0]?.id ?? json.geometry[0].id, { id: 'sample', ...json }]);

async function throughFile(sketch) {
  const data = { ...header, sketches: [sketch] };
  const solved = await solveDocument(parseDocument(JSON.stringify(data)));
  const saved = stringifyDocument(solved.document);
  expect([fitsJsonSchema(data), fitsJsonSchema(JSON.parse(saved))]).toEqual([true, true]);
  return { report: solved.sketches.sample, sketch: parseDocument(saved).sketches[0] };
}

test('every kind of constraint is walked', () => {
  const walked = sketches.flatMap(([, { constraints }]) => constraints.map(({ type }) => type));
  expect(new Set(walked)).toEqual(new Set(constraintTypes.map(({ type }) => type)));
});

test.each(sketches)('%s comes through a file as the solver has it', async (_name, json) => {
  const direct = Sketch.fromJSON(json);
  const report = direct.diagnose();
  expect(report.status).toBe('solved');
  // JSON has one zero.
  const sketch = JSON.parse(JSON.stringify(direct.toJSON()));
  expect(await throughFile(json)).toEqual({ report, sketch });

  const again = await throughFile(sketch);
  expect(again.report).toMatchObject({ status: 'solved', dof: report.dof });
  expect(again.sketch).toEqual(JSON.parse(JSON.stringify(sketch), roughly));
});

function roughly(_key, value) {
  return typeof value === 'number' ? expect.closeTo(value, 7) : value;
}
