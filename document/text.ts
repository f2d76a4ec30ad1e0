import { InputError } from './errors.js';
import { checkLimit } from './limits.js';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/**
 * Decodes UTF-8 or UTF-16, with or without a byte-order mark. Bytes that are neither are refused,
 * because guessing a code page would change names silently.
 */
export function decodeText(bytes: Uint8Array): string {
  checkLimit('fileBytes', bytes.length);
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw new InputError('The file is too large to be text.');
    throw new InputError(
      `The text is not valid ${encoding === 'utf-8' ? 'UTF-8' : 'UTF-16'}. ` +
        'The file is cut off, is not text, or has to be saved again as UTF-8.',
      placeOfBadBytes(bytes, encoding),
    );
  }
}

/** Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII. */
function detectEncoding(bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  const wide = littleEndian ? third === 0 && fourth === 0 : first === 0 && second === 0;
  if (wide) throw new InputError('The file is UTF-32 or is not text. Save it as UTF-8.');
  if (littleEndian) return 'utf-16le';
  return bigEndian ? 'utf-16be' : 'utf-8';
}

function placeOfBadBytes(bytes: Uint8Array, encoding: Encoding): string {
  const text = new TextDecoder(encoding).decode(bytes);
  return placeInText(text, text.indexOf('\uFFFD'));
}

/** Words an offset as `line 3, column 7`. Lines end with LF, CRLF or CR. */
export function placeInText(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (let index = 0; index < offset; index++) {
    if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n')) {
      line++;
      lineStart = index + 1;
    }
  }
  return `line ${line}, column ${offset - lineStart + 1}`;
}
