import { SketchError } from './errors.js';
import { expected, finite, invalid, numbers, positive, show } from './fields.js';
import type { ConstraintJSON } from './json.js';
import { OWN_FIELDS, type ConstraintKind } from './kind.js';

const DIMENSION_FIELDS = ['value', 'min', 'max', 'variable'] as const;

export function checkId(json: ConstraintJSON, isTaken: (id: string) => boolean): void {
  if (typeof json?.id !== 'string' || json.id === '') {
    const message = `Every constraint needs an id: ${show(json)}.`;
    throw new SketchError('invalid-field', message, undefined, 'id');
  }
  if (isTaken(json.id)) {
    throw new SketchError('duplicate-id', `The id "${json.id}" is used twice.`, json.id, 'id');
  }
}

/** Checks the fields that all kinds share. Each kind checks its own as it writes its equations. */
export function checkFields(json: ConstraintJSON, kind: ConstraintKind): void {
  const { on, side, contact } = json;
  if (!Array.isArray(on)) throw expected(json, 'on', 'a list of references', on);
  if (side !== undefined && ![side].flat().every((sign) => sign === 1 || sign === -1)) {
    throw expected(json, 'side', '1, -1 or a list of those', side);
  }
  if (contact !== undefined) numbers(json, 'contact', contact);
  for (const field in json) {
    const own = OWN_FIELDS.find((name) => name === field);
    if (!own || json[own] === undefined || kind.fields?.includes(own)) continue;
    throw invalid(json, own, `this kind takes no ${own}.`);
  }
  if (kind.quantity) return checkDimension(json, kind);
  const { value, min, max, variable, driving } = json;
  if ((value ?? min ?? max ?? variable) === undefined && driving !== false) return;
  const field = DIMENSION_FIELDS.find((name) => json[name] !== undefined) ?? 'driving';
  throw invalid(json, field, `it is not a dimension, so it takes no ${field}.`);
}

function checkDimension(json: ConstraintJSON, kind: ConstraintKind): void {
  const { value, min, max, variable } = json;
  if (json.driving === false) return;
  if (min !== undefined) finite(json, 'min', min);
  if (max !== undefined) (kind.positive ? positive : finite)(json, 'max', max);
  if (min !== undefined && max !== undefined && min > max) {
    throw invalid(json, 'min', `min (${min}) is greater than max (${max}).`);
  }
  if (value !== undefined) {
    (kind.positive ? positive : finite)(json, 'value', value);
    if (variable !== undefined)
      throw invalid(json, 'value', 'give a value or a variable, not both.');
  } else if ((min ?? max ?? variable) === undefined) {
    throw invalid(
      json,
      'value',
      'a dimension needs a value, min or max, a variable, or "driving": false.',
    );
  }
}
