import { InputError } from './errors.js';

/** Input past these is refused at once. */
export const limits = {
  /** The size of a file, also after unzipping. */
  fileBytes: 512 * 1024 * 1024,
  /** Levels of nesting. */
  nesting: 64,
  /** Items in a document, also after expanding blocks and patterns. */
  items: 2_000_000,
  /** Characters in an expression. */
  expressionLength: 10_000,
} as const;

export type Limit = keyof typeof limits;

const reasons: Record<Limit, string> = {
  fileBytes: 'The file is larger than the limit of 512 MB.',
  nesting: 'The nesting is deeper than the limit of 64 levels.',
  items: 'The document has more than the limit of 2,000,000 items.',
  expressionLength: 'The expression is longer than the limit of 10,000 characters.',
};

/** The refusal that names `limit`. */
export function limitError(limit: Limit, place?: string): InputError {
  return new InputError(reasons[limit], place);
}

/** Refuses an `amount` that is past `limit`. */
export function checkLimit(limit: Limit, amount: number, place?: string): void {
  if (amount > limits[limit]) throw limitError(limit, place);
}
