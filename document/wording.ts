import { distance } from 'fastest-levenshtein';
import { quote } from './errors.js';

/** `a`, `a and b`, `a, b and c`. Past `most` words, the rest are counted. */
export function list(words: readonly string[], joiner: 'and' | 'or' = 'and', most = 30): string {
  const shown =
    words.length > most ? [...words.slice(0, most - 1), `${words.length - most + 1} more`] : words;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${joiner} ${shown.at(-1)}`;
}

/** `1 entry`, `2 entries`. */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

/** A number for reading, without the noise in its last digits. */
export function showNumber(value: number): string {
  return String(Number(value.toPrecision(9)));
}

/** The candidates closest to `word`, if they are close enough to be what was meant. */
export function nearMatches(word: string, candidates: Iterable<string>): string[] {
  const wanted = word.toLowerCase();
  let least = Math.min(3, Math.ceil(wanted.length / 3));
  let nearest = new Set<string>();
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > least) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits > least || edits >= wanted.length) continue;
    if (edits < least) nearest = new Set();
    least = edits;
    nearest.add(candidate);
  }
  return [...nearest].slice(0, 3);
}

/** A question to append to a sentence, or nothing if there are no matches. */
export function didYouMean(matches: readonly string[]): string {
  return matches.length > 0 ? ` Did you mean ${list(matches.map(quote), 'or', 5)}?` : '';
}

/** Suggests what `word` was meant to be, or else lists all the `choices`. */
export function suggestChoice(word: string, choices: readonly string[]): string {
  return didYouMean(nearMatches(word, choices)) || ` Use ${list(choices, 'or', Infinity)}.`;
}

/** An import and a solve warn in the same words, so that the two warnings merge into one. */
export function unsupportedWarning(id: string, reason: string): string {
  return `${id} is unsupported: ${reason}`;
}
