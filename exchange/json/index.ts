import { parseDocument } from '../../document/index.js';
import type { Format } from '../format.js';

/** White space, and the bytes of a byte-order mark or of the upper half of a UTF-16 character. */
const leadingBytes = new Set([0x09, 0x0a, 0x0d, 0x20, 0xef, 0xbb, 0xbf, 0xfe, 0xff, 0x00]);
const openingBrace = 0x7b;

export const json: Format = {
  name: 'Tangency',
  extensions: ['.json'],
  recognises: (bytes) => bytes.find((byte) => !leadingBytes.has(byte)) === openingBrace,
  read: async (bytes) => ({ document: parseDocument(bytes), warnings: [] }),
};
