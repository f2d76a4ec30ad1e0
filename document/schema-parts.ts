/** The form of parts, which follows from the fields that each kind of feature declares. */
import * as v from 'valibot';
import type { Field, FieldKind } from '../kernel/features/fields.js';
import { featureKinds } from '../kernel/features/index.js';
import { described, fields, flag, id, label, value, vector3 } from './schema-terms.js';

const ids = v.array(id);
const values3 = v.strictTuple([value, value, value]);

const named = fields({ name: id, after: v.optional(id), part: v.optional(id) });
const inSketch = fields({ sketch: id, item: v.optional(id) });
const frame = fields({ origin: vector3, z: vector3, x: vector3 });

function referenceOr(expected: string, ...others: v.GenericSchema[]): v.GenericSchema {
  return v.union([id, ...others, named, inSketch], expected);
}

export const reference = described(
  referenceOr('a name, { name, after, part } or { sketch, item }'),
  'A standard plane or axis, a datum, or the name of a face, an edge or a vertex.',
);

export const plane = referenceOr('"XY", "XZ", "YZ", a datum, a face, or { origin, z, x }', frame);

export const offset = fields({
  origin: v.optional(values3),
  z: v.optional(vector3),
  x: v.optional(vector3),
});

const schemas: Record<FieldKind, v.GenericSchema> = {
  length: value,
  angle: value,
  number: value,
  count: value,
  lengths: v.array(value),
  vector: values3,
  direction: values3,
  offset,
  flag: v.boolean(),
  choice: v.string(),
  text: v.string(),
  sketch: id,
  sketches: ids,
  features: ids,
  body: id,
  bodies: ids,
  regions: ids,
  items: ids,
  plane,
  axis: referenceOr(
    '"X", "Y", "Z", a datum, an edge, or { point, direction }',
    fields({ point: vector3, direction: vector3 }),
  ),
  point: referenceOr('"origin", a datum, a vertex, or [x, y, z]', values3),
  face: reference,
  faces: v.array(reference),
  edges: v.array(reference),
};

/** Whether a field is needed can depend on others, so that is checked after the form. */
function schemaOf({ kind, options }: Field): v.GenericSchema {
  return v.optional(options ? v.picklist(options) : schemas[kind]);
}

export const feature = v.variant(
  'type',
  Array.from(featureKinds.values(), (kind) =>
    fields({
      type: v.literal(kind.type),
      id,
      label,
      suppressed: flag,
      ...Object.fromEntries(
        Object.entries(kind.fields).map(([name, field]) => [name, schemaOf(field)]),
      ),
    }),
  ),
);

export const part = fields({
  id,
  label,
  material: v.optional(
    fields({
      name: v.optional(v.string()),
      density: described(v.pipe(v.number(), v.gtValue(0)), 'In kg/m³.'),
    }),
  ),
  features: v.optional(v.array(feature), []),
});
