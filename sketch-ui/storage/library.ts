import { is } from 'valibot';
import { type Copy, newId, recordSchema, type StoredRecord } from './records.js';

/** A key-value store that outlives the tab. Any call may reject, as when it is full or blocked. */
export interface Database {
  entries(): Promise<[string, unknown][]>;
  /** Reads and writes in one transaction. */
  update(key: string, change: (old: unknown) => unknown): Promise<void>;
  delete(key: string): Promise<void>;
}

export interface Listing {
  id: string;
  /** None if it is damaged, or comes from a newer version of the app. */
  record?: StoredRecord;
  /** What is stored, whatever that is. */
  raw: unknown;
}

export function recordOf({ name, text = '', revision, sketchId, changedAt }: Copy): StoredRecord {
  return { version: 1, name, text, revision, sketchId, changedAt };
}

/** The documents that are kept in this browser. */
export class Library {
  constructor(private readonly database: Database) {}

  /** The latest first, and those that cannot be read last. */
  async list(): Promise<Listing[]> {
    return (await this.database.entries())
      .map(([id, raw]) => ({ id, raw, record: is(recordSchema, raw) ? raw : undefined }))
      .sort((a, b) => (b.record?.changedAt ?? 0) - (a.record?.changedAt ?? 0));
  }

  /**
   * Stores a copy, and returns its key. If another tab has written there since, that record stays,
   * and the copy gets a new key.
   */
  async store(copy: Copy): Promise<string> {
    const record = recordOf(copy);
    const replaceable = [...copy.ancestors, copy.revision];
    const id = (copy.ancestors.length === 0 && (await this.twinOf(copy))) || copy.id;
    let isTaken = false;
    await this.database.update(id, (old) => {
      isTaken = old !== undefined && !(is(recordSchema, old) && replaceable.includes(old.revision));
      return isTaken ? old : record;
    });
    // The key is derived, so that a copy that is stored twice forks once.
    return isTaken ? this.store({ ...copy, id: `${id}+${copy.revision}` }) : id;
  }

  /** Keeps something that cannot be read, for the user to download. */
  keep(raw: unknown): Promise<void> {
    return this.database.update(newId(), () => raw);
  }

  delete(id: string): Promise<void> {
    return this.database.delete(id);
  }

  /** A file that is opened twice is listed once. */
  private async twinOf({ revision }: Copy): Promise<string | undefined> {
    return (await this.list()).find(({ record }) => record?.revision === revision)?.id;
  }
}
