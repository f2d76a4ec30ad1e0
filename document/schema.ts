// Format version 1. The JSON Schema is generated from this file: run `npm run schema`.
import * as v from 'valibot';
import { constraintTypes } from '../solver2d/index.js';
import { limits } from './limits.js';
import type { TangencyDocument } from './types.js';

function described<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>> {
  return v.pipe(schema, v.description(description));
}

/** An object with no other fields. Its message lists them, so that a typo gets a suggestion. */
function fields<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, string> {
  return v.strictObject(entries, Object.keys(entries).join(' '));
}

const number = v.number();
const positive = v.pipe(number, v.gtValue(0));
const counting = v.pipe(number, v.integer(), v.minValue(1), v.maxValue(limits.items));
const numbers = v.array(number);
const flag = v.optional(v.boolean());
const id = v.pipe(v.string(), v.nonEmpty());
const label = v.optional(described(v.string(), 'A name for display.'));
const sign = v.picklist([1, -1]);
const vector = v.strictTuple([number, number]);
const vector3 = v.strictTuple([number, number, number]);

const point = described(
  v.union([vector, id], 'coordinates [x, y] or the reference of a point'),
  'Coordinates, or the reference of a point that is shared.',
);

const value = described(
  v.union(
    [number, v.pipe(v.string(), v.maxLength(limits.expressionLength))],
    'a number or an expression',
  ),
  'A number (millimetres or degrees), or an expression such as "width / 2" or "0.25 in".',
);

const item = { id, label, construction: flag };
const ends = { start: point, end: point };
const conic = { center: point, majorRadius: positive, minorRadius: positive, angle: number };

const geometry = v.variant('type', [
  fields({ type: v.literal('point'), ...item, at: point }),
  fields({ type: v.literal('line'), ...item, point, direction: vector }),
  fields({ type: v.literal('segment'), ...item, ...ends }),
  fields({ type: v.literal('circle'), ...item, center: point, radius: positive }),
  fields({ type: v.literal('arc'), ...item, center: point, ...ends }),
  fields({ type: v.literal('ellipse'), ...item, ...conic }),
  fields({ type: v.literal('ellipticalArc'), ...item, ...conic, ...ends }),
  fields({ type: v.literal('hyperbola'), ...item, ...conic, ...ends }),
  fields({ type: v.literal('parabola'), ...item, vertex: point, focus: point, ...ends }),
  fields({
    type: v.literal('spline'),
    ...item,
    controlPoints: v.optional(v.array(point)),
    fitPoints: v.optional(v.array(point)),
    degree: v.optional(counting),
    knots: v.optional(numbers),
    weights: v.optional(v.array(positive)),
    closed: flag,
    parameters: v.optional(numbers),
  }),
  fields({ type: v.literal('parametric'), ...item }),
]);

const variable = fields({ id, label, value: number });

const constraint = fields({
  id,
  type: v.picklist(constraintTypes.map((kind) => kind.type)),
  on: described(v.array(id), 'Ids, parts such as "base.end", "origin", "xAxis" or "yAxis".'),
  label,
  value: v.optional(value),
  min: v.optional(value),
  max: v.optional(value),
  variable: v.optional(described(id, 'The variable that a dimension equals, in place of a value.')),
  driving: v.optional(described(v.boolean(), 'false makes a dimension measure only.')),
  side: v.optional(v.union([sign, v.array(sign)], '1, -1 or a list of those')),
  contact: v.optional(numbers),
  far: flag,
  ratio: v.optional(number),
  difference: v.optional(number),
  parameter: v.optional(number),
  order: v.optional(counting),
  vector: v.optional(vector),
  count: v.optional(counting),
  coefficients: v.optional(numbers),
  placement: v.optional(described(vector, 'Where the label is, relative to what it measures.')),
});

const frame = fields({ origin: vector3, z: vector3, x: vector3 });
const plane = v.union([id, frame], '"XY", "XZ", "YZ", the id of a datum, or { origin, z, x }');

const motion = fields({
  dimension: described(id, 'The id of the dimension to animate.'),
  trace: v.optional(described(v.array(id), 'The references of the points to trace.')),
});

const sketch = fields({
  id,
  label,
  plane: v.optional(described(plane, '"XY" (the default), "XZ", "YZ", a datum or a frame.')),
  unsupported: v.optional(described(v.array(v.string()), 'Why the sketch is not solved.')),
  geometry: v.optional(v.array(geometry), []),
  variables: v.optional(v.array(variable)),
  constraints: v.optional(v.array(constraint), []),
  motion: v.optional(described(motion, 'What the app animates at first.')),
});

const keptEntries = v.optional(v.array(v.looseObject({ id })));

export const documentSchema: v.GenericSchema<unknown, TangencyDocument> = fields({
  $schema: v.optional(v.string()),
  format: v.literal('tangency'),
  version: v.literal(1),
  displayUnit: v.optional(
    described(v.picklist(['mm', 'cm', 'm', 'in']), 'The unit in which the app shows lengths.'),
  ),
  parameters: v.optional(v.record(v.string(), value)),
  sketches: v.optional(v.array(sketch)),
  parts: keptEntries,
  assemblies: keptEntries,
});

/** The names of the fields of a sketch, and of each thing in it. */
export const knownFields = {
  sketch: Object.keys(sketch.entries),
  geometry: new Map<string, string[]>(
    geometry.options.map(({ entries }) => [entries.type.literal, Object.keys(entries)]),
  ),
  variable: Object.keys(variable.entries),
  constraint: Object.keys(constraint.entries),
};

/** Schemas that are used in several places, by the names they get in the JSON Schema. */
export const definitions = { value, point, vector, vector3, geometry, constraint, sketch };
