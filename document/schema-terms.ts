/** The small forms that the format is made of. */
import * as v from 'valibot';
import { limits } from './limits.js';

export function described<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>> {
  return v.pipe(schema, v.description(description));
}

/** An object with no other fields. Its message lists them, so that a typo gets a suggestion. */
export function fields<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, string> {
  return v.strictObject(entries, Object.keys(entries).join(' '));
}

export const number = v.number();
export const positive = v.pipe(number, v.gtValue(0));
export const counting = v.pipe(number, v.integer(), v.minValue(1), v.maxValue(limits.items));
export const numbers = v.array(number);
export const flag = v.optional(v.boolean());
export const id = v.pipe(v.string(), v.nonEmpty());
export const label = v.optional(described(v.string(), 'A name for display.'));
export const sign = v.picklist([1, -1]);
export const vector = v.strictTuple([number, number]);
export const vector3 = v.strictTuple([number, number, number]);

export const point = described(
  v.union([vector, id], 'coordinates [x, y] or the reference of a point'),
  'Coordinates, or the reference of a point that is shared.',
);

export const value = described(
  v.union(
    [number, v.pipe(v.string(), v.maxLength(limits.expressionLength))],
    'a number or an expression',
  ),
  'A number (millimetres or degrees), or an expression such as "width / 2" or "0.25 in".',
);
