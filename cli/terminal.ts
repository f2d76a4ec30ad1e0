/** Where a command writes. */
export interface Terminal {
  out(text: string): void;
  error(text: string): void;
}

/** Names come from files, so nothing in them may break a line or steer the terminal. */
export function printable(line: string): string {
  return line.replace(
    /[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join('');
}
