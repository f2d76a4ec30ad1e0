// Format version 1. The JSON Schema is generated from this file: run `npm run schema`.
import * as v from 'valibot';
import { constraintTypes } from '../solver2d/index.js';
import { feature, offset, part, plane, reference } from './schema-parts.js';
import {
  counting,
  described,
  fields,
  flag,
  id,
  label,
  number,
  numbers,
  point,
  positive,
  sign,
  value,
  vector,
  vector3,
} from './schema-terms.js';

const item = { id, label, construction: flag, from: v.optional(reference) };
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

const motion = fields({
  dimension: described(id, 'The id of the dimension to animate.'),
  trace: v.optional(described(v.array(id), 'The references of the points to trace.')),
});

const sketch = fields({
  id,
  label,
  plane: v.optional(
    described(plane, '"XY" (the default), "XZ", "YZ", a datum, a face or a frame.'),
  ),
  offset: v.optional(described(offset, 'Where it lies within the frame of its plane.')),
  unsupported: v.optional(described(v.array(v.string()), 'Why the sketch is not solved.')),
  geometry: v.optional(v.array(geometry), []),
  variables: v.optional(v.array(variable)),
  constraints: v.optional(v.array(constraint), []),
  motion: v.optional(described(motion, 'What the app animates at first.')),
});

const keptEntries = v.optional(v.array(v.looseObject({ id })));

export const documentSchema: v.GenericSchema = fields({
  $schema: v.optional(v.string()),
  format: v.literal('tangency'),
  version: v.literal(1),
  displayUnit: v.optional(
    described(v.picklist(['mm', 'cm', 'm', 'in']), 'The unit in which the app shows lengths.'),
  ),
  parameters: v.optional(v.record(v.string(), value)),
  sketches: v.optional(v.array(sketch)),
  parts: v.optional(v.array(part)),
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
export const definitions = {
  value,
  point,
  vector,
  vector3,
  geometry,
  constraint,
  sketch,
  reference,
  plane,
  offset,
  feature,
  part,
};
