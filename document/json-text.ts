import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError, quote } from './errors.js';
import { checkLimit, limitError, limits } from './limits.js';
import { decodeText, placeInText } from './text.js';

type Fault = ReturnType<typeof printParseErrorCode>;

const expectations: Partial<Record<Fault, string>> = {
  PropertyNameExpected: 'a field name in double quotes',
  ValueExpected: 'a value',
  ColonExpected: 'a colon',
  CommaExpected: 'a comma',
  CloseBraceExpected: 'a closing }',
  CloseBracketExpected: 'a closing ]',
  EndOfFileExpected: 'the end of the file',
};

const explanations: Partial<Record<Fault, string>> = {
  InvalidCommentToken: 'JSON does not allow comments.',
  UnexpectedEndOfComment: 'JSON does not allow comments.',
  UnexpectedEndOfString: 'This string has no closing quote on its line.',
  UnexpectedEndOfNumber: 'This number is incomplete.',
  InvalidUnicode: 'In this string, \\u is not followed by four hexadecimal digits.',
  InvalidEscapeCharacter: 'This string has a lone backslash. Write it as \\\\.',
  InvalidCharacter: 'This string holds a control character. Write a tab as \\t.',
};

/** Reads strict JSON in UTF-8 or UTF-16. A refusal gives the line and column. */
export function readJson(input: Uint8Array | string): unknown {
  checkLimit('fileBytes', input.length);
  const text = (typeof input === 'string' ? input : decodeText(input)).replace(/^\uFEFF+/, '');
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  scan(text);
  return JSON.parse(text);
}

/**
 * Finds what `JSON.parse` would not place (syntax), would hide (repeated keys) or would run out of
 * memory on (the limits), before anything is built.
 */
function scan(text: string): void {
  const open: { keys?: Set<string>; entries: number }[] = [];
  let items = 0;

  function enterValue(offset: number): void {
    const parent = open.at(-1);
    if (parent && ++parent.entries > limits.items) {
      throw limitError('items', placeInText(text, offset));
    }
  }

  function enterContainer(offset: number, keys?: Set<string>): void {
    enterValue(offset);
    const isListed = open.length > 0 && !open.at(-1)?.keys;
    if (isListed && ++items > limits.items) throw limitError('items', placeInText(text, offset));
    open.push({ keys, entries: 0 });
    if (open.length > limits.nesting) throw limitError('nesting', placeInText(text, offset));
  }

  function enterKey(key: string, offset: number): void {
    const keys = open.at(-1)?.keys;
    if (keys?.has(key)) {
      throw new InputError(`${quote(key)} is given twice. Remove one.`, placeInText(text, offset));
    }
    keys?.add(key);
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => enterContainer(offset, new Set()),
      onArrayBegin: (offset) => enterContainer(offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: enterKey,
      onLiteralValue: (_value, offset) => enterValue(offset),
      onError(code, offset, length): never {
        const isCutOff =
          offset === text.length || (open.length > 0 && isLastToken(text, offset, length));
        const reason = isCutOff
          ? 'The JSON ends unexpectedly: the file is cut off, or a bracket is not closed.'
          : explainSyntax(printParseErrorCode(code), text, offset, length);
        throw new InputError(reason, placeInText(text, offset));
      },
    },
    { disallowComments: true },
  );
}

function isLastToken(text: string, offset: number, length: number): boolean {
  return !/\S/.test(text.slice(offset + length)) && !/^[}\]]/.test(text.slice(offset));
}

function explainSyntax(fault: Fault, text: string, offset: number, length: number): string {
  const token = text.slice(offset, offset + length);
  if (/^[}\]]$/.test(token) && text.slice(0, offset).trimEnd().endsWith(',')) {
    return `JSON does not allow a comma before ${token}. Remove it.`;
  }
  if (/^(NaN|Infinity)$/.test(token) || text.startsWith('-Infinity', offset)) {
    return 'Numbers must be finite. JSON has no NaN or Infinity.';
  }
  if (/^['‘’“”„]/.test(token)) return 'JSON needs straight double quotes (") around text.';
  if (/^[\s\p{Cf}\p{Cc}]/u.test(token)) {
    const code = token.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `JSON does not allow the invisible character U+${code} here. Remove it.`;
  }
  const expected = expectations[fault];
  if (expected) return `The JSON needs ${expected} here, but has ${quote(token)}.`;
  return explanations[fault] ?? `${quote(token)} is not valid JSON.`;
}
