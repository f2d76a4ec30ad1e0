import { expect, test } from 'vitest';
import { formatQuantity, readValue, whenReadable } from '../../sketch-ui/editor/values.js';
import { openApp, sketchText } from './driver.js';

async function read(text, kind, displayUnit) {
  const { editor } = await openApp(sketchText({}, { width: 80 }));
  editor.change('Unit', { ...editor.document, displayUnit });
  await whenReadable(text);
  return readValue(editor, text, kind);
}

test.each([
  ['12,5', 'length', 'mm', 12.5, 12.5],
  [' = 2', 'length', 'in', 50.8, 50.8],
  ['1/4', 'length', 'in', '(1/4) in', 6.35],
  ['1,5 cm', 'length', 'in', '1.5 cm', 15],
  ['width', 'length', 'cm', 'width', 80],
  ['(width + 0,5) * 2', 'length', 'mm', '(width + 0.5) * 2', 161],
  ['max(1,5)', 'length', 'mm', 'max(1,5)', 5],
  ['90/4', 'angle', 'in', '90/4', 22.5],
])('%s as a %s in %s', async (text, kind, unit, value, number) => {
  expect(await read(text, kind, unit)).toEqual({ value, number });
  // What is stored means the same whatever unit is shown later.
  expect((await read(String(value), kind, 'mm')).number).toBe(number);
});

test.each([
  ['', /Type a number/],
  ['30 deg', /an angle where a length/],
  ['widht', /Did you mean "width"/],
])('"%s" is refused as a length', (text, message) =>
  expect(read(text, 'length', 'mm')).rejects.toThrow(message),
);

test.each([
  [100, 'length', 'mm', '100 mm'],
  [25.4, 'length', 'in', '1 in'],
  [1 / 3, 'length', 'mm', '0.333 mm'],
  [0.000123456, 'length', 'mm', '0.000123 mm'],
  [-1e-12, 'length', 'm', '0 m'],
  [29.999, 'angle', 'in', '30°'],
])('%d as a %s in %s', (value, kind, unit, text) => {
  expect(formatQuantity(value, kind, unit)).toBe(text);
});
