/** The browser's stores. Where storage is blocked even naming one throws, so each is named late. */
import { createStore, del, entries, update } from 'idb-keyval';
import type { Database } from './library.js';
import type { Session } from './tab-store.js';

const store = createStore('tangency', 'documents');

export const database: Database = {
  entries: async () => entries<string, unknown>(store),
  update: async (key, change) => update(key, change, store),
  delete: async (key) => del(key, store),
};

export const session: Session = {
  getItem: (key) => sessionStorage.getItem(key),
  setItem: (key, text) => sessionStorage.setItem(key, text),
};
