/** What is written to the browser's storage. It is outside data, and is checked when it is read. */
import * as v from 'valibot';

const contents = {
  name: v.string(),
  /** The document as it would be saved. */
  text: v.string(),
  /** The fingerprint of the name and the text. */
  revision: v.string(),
  sketchId: v.optional(v.string()),
  /** Milliseconds since 1970. */
  changedAt: v.number(),
};

/** A document in the library, which all tabs share. */
export const recordSchema = v.object({ version: v.literal(1), ...contents });

/** A tab's own copy of a document. */
const copySchema = v.object({
  ...contents,
  /** Left out if it is too large for the tab's storage. */
  text: v.optional(v.string()),
  /** Its key in the library. */
  id: v.string(),
  /** The revisions that it grew from. It may replace a record only if that holds one of them. */
  ancestors: v.array(v.string()),
  /** An example or an empty sketch is `untouched` until it is edited, and is not worth storing. */
  state: v.picklist(['untouched', 'unstored', 'stored']),
});

export const tabSchema = v.object({
  version: v.literal(1),
  /** The fingerprint of the file that the server offered when the tab last loaded. */
  offered: v.optional(v.string()),
  shown: v.optional(copySchema),
});

export const outboxSchema = v.object({ version: v.literal(1), copies: v.array(copySchema) });

const finite = v.pipe(v.number(), v.finite());

export const viewSchema = v.object({
  version: v.literal(1),
  center: v.tuple([finite, finite]),
  scale: v.pipe(finite, v.gtValue(0)),
});

export type StoredRecord = v.InferOutput<typeof recordSchema>;
export type Copy = v.InferOutput<typeof copySchema>;
export type TabState = v.InferOutput<typeof tabSchema>;
export type View = v.InferOutput<typeof viewSchema>;

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

/** Two multiplicative hashes of 32 bits. It tells versions apart, and is no proof against forgery. */
export function fingerprint(name: string, content: string | Uint8Array): string {
  let [low, high] = [0x811c9dc5, content.length];
  for (const part of [name, content]) {
    for (let index = 0; index < part.length; index++) {
      const code = typeof part === 'string' ? part.charCodeAt(index) : part[index];
      low = Math.imul(low ^ code, 0x01000193);
      high = Math.imul(high ^ (high >>> 15) ^ code, 0x9e3779b1);
    }
  }
  return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`;
}
