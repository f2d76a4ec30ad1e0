import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { evaluateDocument, InputError, validateDocument } from '../../document/index.js';

export const sampleText = readFileSync(
  new URL('../samples/version-1.json', import.meta.url),
  'utf8',
);

export const header = { format: 'tangency', version: 1 };

/** A level bar from the origin, with its length `size` and whatever other constraints. */
export function bar(value, constraints = [], id = 'plan') {
  return {
    id,
    geometry: [{ id: 'bar', type: 'segment', start: 'origin', end: [10, 0] }],
    constraints: [
      { id: 'level', type: 'horizontal', on: ['bar'] },
      { id: 'size', type: 'length', on: ['bar'], value },
      ...constraints,
    ],
  };
}

export function documentOf(sketches, parameters = {}) {
  return validateDocument({ ...header, parameters, sketches });
}

/** What an expression comes to as the value of a dimension. */
export async function valueOf(expression, parameters = {}, type = 'length') {
  const sketch = bar(1);
  sketch.constraints[1] = { id: 'size', type, on: ['bar'], value: expression };
  const [evaluated] = await evaluateDocument(documentOf([sketch], parameters));
  return evaluated.constraints[1].value;
}

/** The message with which `action` refuses its input. */
export async function refusal(action) {
  const error = await (async () => action())().then(
    () => 'accepted',
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

export function near(...coordinates) {
  return coordinates.map((coordinate) => expect.closeTo(coordinate, 6));
}
