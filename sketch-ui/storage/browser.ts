/** The browser's stores. Where storage is blocked even naming one throws, so each is named late. */
import { createStore, del, entries, update } from 'idb-keyval';
import type { Area } from './area.js';
import type { Database } from './library.js';

const store = createStore('tangency', 'documents');

export const database: Database = {
  entries: async () => entries<string, unknown>(store),
  update: async (key, change) => update(key, change, store),
  delete: async (key) => del(key, store),
};

function areaOf(storage: () => Storage): Area {
  return {
    keys: () => Object.keys(storage()),
    get: (key) => storage().getItem(key) ?? undefined,
    set: (key, text) => storage().setItem(key, text),
    delete: (key) => storage().removeItem(key),
  };
}

export const sessionArea = areaOf(() => sessionStorage);
export const sharedArea = areaOf(() => localStorage);
