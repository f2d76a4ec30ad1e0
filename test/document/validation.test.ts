import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parseDocument, validateDocument } from '../../document/index.js';
import { jsonSchemaText, schemaFile } from '../../scripts/json-schema.js';
import { constraintTypes } from '../../solver2d/index.js';
import { header, refusal, sampleText } from './documents.js';

const fitsJsonSchema = new Ajv({ strictTuples: false }).compile(JSON.parse(jsonSchemaText()));

/** The sample with the value at a dotted path replaced, or removed. */
function sampleWith(path, value) {
  const data = JSON.parse(sampleText);
  const keys = path.split('.');
  const owner = keys.slice(0, -1).reduce((object, key) => object[key], data);
  Object.defineProperty(owner, keys.at(-1), { value, enumerable: true });
  return JSON.parse(JSON.stringify(data));
}

const base = 'sketches.0.geometry.1';
const hole = 'sketches.0.geometry.5';
const width = 'sketches.0.constraints.5';

test.each([
  ['format', 'other', /not a Tangency document/],
  ['version', 2, /^field "version": .*version 2.*newer.*Update/],
  ['version', '1', /must be 1, but is "1"/],
  ['version', undefined, /must be 1, but is missing/],
  ['sketchs', [], /no field "sketchs". Did you mean "sketches"\?/],
  ['sketches', {}, /^field "sketches": .*a list, but is an object/],
  ['sketches.1', null, /^sketch number 2: .*an object, but is null/],
  ['sketches.1', [], /^sketch number 2: /],
  ['sketches.1.id', undefined, /^sketch number 2: The field "id" is missing/],
  ['sketches.1.id', '', /^sketch number 2, field "id": .*empty/],
  ['sketches.1.constraint', [], /^sketch "brace": .*Did you mean "constraints"/],
  ['sketches.1.plane.z', [0, 1], /field "plane.z": .*too few coordinates/],
  ['parameters', [1], /^field "parameters": .*an object/],
  ['parameters.width', null, /^parameter "width": .*a number or an expression, but is null/],
  ['parameters.width', '1+'.repeat(5000) + 1, /^parameter "width": .*10,000 characters/],
  ['parameters.constructor', {}, /^parameter "constructor": .*but is an object/],
  [`${base}.type`, 'segmnet', /geometry "base", field "type": .*Did you mean "segment"/],
  [`${base}.type`, 'polygon', /no type "polygon". Use point, line, segment/],
  [`${base}.type`, undefined, /geometry "base": The field "type" is missing/],
  [`${base}.end`, [1, 2, 3], /geometry "base", field "end": .*too many coordinates/],
  [`${base}.end`, [1], /field "end": .*too few coordinates/],
  [`${base}.end`, [1, '2'], /field "end\[1\]": .*a number, but is "2"/],
  [`${base}.end`, { x: 1, y: 2 }, /field "end": .*coordinates \[x, y\]/],
  [`${base}.constructor`, true, /no field "constructor"/],
  [`${base}.__proto__`, {}, /no field "__proto__"/],
  [`${hole}.radius`, 0, /geometry "hole", field "radius": .*greater than 0/],
  [hole, { id: 'hole', type: 'circle', centre: [0, 0], radius: 1 }, /"center".*"centre"/],
  [`${width}.vlaue`, 5, /^sketch "outline", constraint "w": .*Did you mean "value"/],
  [`${width}.type`, 'lenght', /constraint "w", field "type": .*Did you mean "length"/],
  [`${width}.on`, 'base', /constraint "w", field "on": .*a list/],
  [`${width}.side`, 0, /field "side": .*1, -1/],
  [`${width}.side`, [1, 2], /field "side\[1\]": .*1 or -1/],
  [`${width}.count`, 2.5, /whole number/],
  [`${width}.driving`, 'no', /true or false/],
  ['parts.0.id', 7, /^part number 1, field "id": .*text/],
])('%s = %j is refused, as it is by the JSON Schema', async (path, value, message) => {
  const data = sampleWith(path, value);
  expect(await refusal(() => validateDocument(data))).toMatch(message);
  expect(fitsJsonSchema(data)).toBe(false);
});

test.each([
  ['sketches.1.id', 'outline', /Two sketches have the id "outline"/],
  [`${hole}.id`, 'base', /^sketch "outline": Two items .*"base"/],
  [`${width}.id`, 'h', /^sketch "outline": Two constraints .*"h"/],
  ['assemblies', [{ id: 'a' }, { id: 'a' }], /Two assemblies have the id "a"/],
  ['parameters.my width', 1, /^parameter "my width": A name/],
  ['sketches.1.plane.x', [0, 0, -2], /field "plane": .*parallel/],
])('%s = %j is refused', async (path, value, message) => {
  expect(await refusal(() => validateDocument(sampleWith(path, value)))).toMatch(message);
});

test('a plane must exist', async () => {
  const data = { ...header, sketches: [{ id: 's', plane: 'xy' }] };
  expect(await refusal(() => validateDocument(data))).toMatch(/no plane "xy". Did you mean "XY"/);
});

test('a newer version is named before anything that is new in it', async () => {
  const data = { format: 'tangency', version: 2, drawings: [] };
  expect(await refusal(() => validateDocument(data))).toMatch(/newer/);
});

test('data that contains itself is refused', async () => {
  const part = { id: 'p' };
  part.self = part;
  expect(await refusal(() => validateDocument({ ...header, parts: [part] }))).toMatch(/64 levels/);
});

test('every list is optional, and the input is not changed', () => {
  expect(validateDocument(header)).toEqual(header);
  const sketch = Object.freeze({ id: 's' });
  expect(validateDocument({ ...header, sketches: [sketch] }).sketches).toEqual([
    { id: 's', geometry: [], constraints: [] },
  ]);
});

test('every kind of geometry and constraint can be stored', () => {
  const ends = { start: [1, 0], end: 'origin' };
  const conic = { center: [0, 0], majorRadius: 2, minorRadius: 1, angle: 30 };
  const geometry = Object.entries({
    point: { at: [0, 0] },
    line: { point: [0, 0], direction: [1, 0] },
    segment: ends,
    circle: { center: [0, 0], radius: 1 },
    arc: { center: [0, 0], ...ends },
    ellipse: conic,
    ellipticalArc: { ...conic, ...ends },
    hyperbola: { ...conic, ...ends },
    parabola: { vertex: [0, 0], focus: [1, 0], ...ends },
    spline: { controlPoints: [[0, 0], 'point'], degree: 1, knots: [0, 0, 1, 1], weights: [1, 2] },
    parametric: {},
  }).map(([type, fields]) => ({ id: type, type, ...fields }));
  const constraints = constraintTypes.map(({ type }) => ({ id: `c${type}`, type, on: [] }));
  const variables = [{ id: 'gap', value: 2 }];
  const data = { ...header, sketches: [{ id: 's', geometry, variables, constraints }] };
  expect(parseDocument(JSON.stringify(data))).toEqual(data);
  expect(fitsJsonSchema(data)).toBe(true);
});

test('the JSON Schema accepts the sample, and its file is current (npm run schema)', () => {
  expect(fitsJsonSchema(JSON.parse(sampleText))).toBe(true);
  expect(readFileSync(schemaFile, 'utf8')).toBe(jsonSchemaText());
});
