import { InputError } from './errors.js';
import { checkLimit, limitError, limits } from './limits.js';
import { describePath, isRecord } from './places.js';

/**
 * Checks that data is within the limits and that JSON can hold it, also where no schema looks.
 * Items are the parameters, and whatever a list holds other than plain numbers and text.
 */
export function checkPlainData(data: Record<string, unknown>): void {
  const path: (string | number)[] = [];
  let items = isRecord(data.parameters) ? Object.keys(data.parameters).length : 0;
  checkLimit('items', items);

  function check(value: unknown): void {
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw new InputError(
        `A number must be finite, but this is ${value}.`,
        describePath(data, path),
      );
    }
    if (typeof value !== 'object' || value === null) return;
    if (path.length >= limits.nesting) throw limitError('nesting', describePath(data, path));
    if (typeof path.at(-1) === 'number') checkLimit('items', ++items);
    if (Array.isArray(value)) checkLimit('items', value.length);
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      path.push(key);
      check(Reflect.get(value, key));
      path.pop();
    }
  }

  check(data);
}
