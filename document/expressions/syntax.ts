const identifier = String.raw`[\p{ID_Start}_][\p{ID_Continue}\u200C\u200D]*`;

/** The sources of regular expressions, for the `u` flag. A reference may be `Sketch.Dimension`. */
export const numberPattern = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
export const referencePattern = String.raw`${identifier}(?:\.${identifier})*`;

const wholeName = new RegExp(`^${identifier}$`, 'u');
const wholeNumber = new RegExp(String.raw`^\s*[+-]?${numberPattern}\s*$`, 'u');
const wholeReference = new RegExp(String.raw`^\s*${referencePattern}\s*$`, 'u');

/** Whether `text` is an identifier, in any alphabet. */
export function isName(text: string): boolean {
  return wholeName.test(text);
}

/** The form in which names are compared: `ö` may be one character, or `o` and a diaeresis. */
export function canonicalName(name: string): string {
  return name.normalize('NFC');
}

export function isPlainNumber(text: string): boolean {
  return wholeNumber.test(text);
}

export function isPlainReference(text: string): boolean {
  return wholeReference.test(text);
}
