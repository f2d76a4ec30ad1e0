import { isRecord } from './places.js';
import { checkPlainData } from './plain-data.js';
import type { TangencyDocument } from './types.js';

/**
 * Writes JSON with one item or parameter a line and everything in its order, so that a change
 * makes a small diff. Numbers read back exactly.
 * @throws InputError if JSON cannot hold the document, as with a number that is not finite.
 */
export function stringifyDocument(document: TangencyDocument): string {
  checkPlainData({ ...document });
  const lines = fieldsOf(document).map(([key, value]) =>
    writeField(key, write(value, '  ', key === 'parameters' || holdsItems(value))),
  );
  return `${writeBlock('{', lines, '}', '')}\n`;
}

function fieldsOf(object: object): [string, unknown][] {
  return Object.entries(object).filter(([, value]) => value !== undefined);
}

/** Whether there is a list of objects in `value`; each of those gets its own line. */
function holdsItems(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isRecord);
  return isRecord(value) && Object.values(value).some(holdsItems);
}

function write(value: unknown, indent: string, spread = holdsItems(value)): string {
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    const entries = value.map((entry) => write(entry, inner));
    return spread ? writeBlock('[', entries, ']', indent) : `[${entries.join(', ')}]`;
  }
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  const fields = fieldsOf(value).map(([key, field]) => writeField(key, write(field, inner)));
  if (fields.length === 0) return '{}';
  return spread ? writeBlock('{', fields, '}', indent) : `{ ${fields.join(', ')} }`;
}

function writeField(key: string, text: string): string {
  return `${JSON.stringify(key)}: ${text}`;
}

function writeBlock(open: string, lines: string[], close: string, indent: string): string {
  return `${open}\n${lines.map((line) => `${indent}  ${line}`).join(',\n')}\n${indent}${close}`;
}
