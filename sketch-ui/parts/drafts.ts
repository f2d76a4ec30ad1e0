/** A feature as a dialog holds it: with the values of fields that do not count at present. */
import { type FeatureJSON, InputError, type Offset, type Value } from '../../document/index.js';
import type { TangencyDocument } from '../../document/index.js';
import { applies, type Field, type Fields } from '../../kernel/features/fields.js';
import type { Editor } from '../editor/editor.js';
import { isSame } from '../editor/sameness.js';
import { type Kind, readSize } from '../editor/values.js';
import { nameIn } from './picks.js';

/** One size: a field, or with `index` one of a field's several. */
export interface Slot {
  name: string;
  index?: number;
}

export function draftOf(fields: Fields, feature: FeatureJSON): FeatureJSON {
  const dormant = Object.keys(fields).filter((name) => !applies(fields, name, feature));
  return { ...Object.fromEntries(dormant.map((name) => [name, fields[name].initial])), ...feature };
}

/** In the fields' order, without what is empty, usual, or does not count. */
export function storedOf(fields: Fields, draft: FeatureJSON): FeatureJSON {
  const { id, type, label, suppressed } = draft;
  const own = Object.keys(fields)
    .filter((name) => applies(fields, name, draft) && !isSame(draft[name], fields[name].default))
    .filter((name) => !isSame(draft[name], []) || fields[name].default !== undefined)
    .map((name) => [name, draft[name]]);
  const entries = [...Object.entries({ id, type, label, suppressed }), ...own];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function quantityOf({ kind }: Field): Kind {
  if (kind === 'angle') return 'angle';
  return ['number', 'count', 'direction'].includes(kind) ? 'number' : 'length';
}

/** The sizes of a field that has several. */
export function sizesIn({ kind }: Field, value: unknown): Value[] {
  const sizes = kind === 'offset' ? (value as Offset | undefined)?.origin : value;
  return (sizes as Value[] | undefined) ?? (kind === 'lengths' ? [] : [0, 0, 0]);
}

/**
 * The value of a field once `text` is typed into one of its slots.
 * @throws InputError
 */
export function typedInto(
  editor: Editor,
  field: Field,
  { index }: Slot,
  old: unknown,
  text: string,
): unknown {
  const mayBeEmpty = index === undefined && (field.optional || field.default !== undefined);
  if (mayBeEmpty && text.trim() === '') return undefined;
  const { value, number } = readSize(editor, text, quantityOf(field));
  if (field.positive && number <= 0) throw new InputError('It must be greater than 0.');
  if (field.kind === 'count' && (number < 1 || Math.abs(number - Math.round(number)) > 1e-9))
    throw new InputError('It must be a whole number from 1.');
  if (index === undefined) return value;
  const sizes = sizesIn(field, old).with(index, value);
  return field.kind === 'offset' ? { ...(old as Offset | undefined), origin: sizes } : sizes;
}

/** A face's normal points out of the material, so an extrusion that takes some away runs against it. */
export function runsInward({ sketches = [] }: TangencyDocument, draft: FeatureJSON): boolean {
  const { plane = 'XY' } = sketches.find(({ id }) => id === draft.sketch) ?? {};
  const isOnFace = draft.source === 'faces' || (nameIn(plane)?.includes('.') ?? false);
  return draft.type === 'extrude' && isOnFace && (draft.operation ?? 'add') !== 'add';
}
