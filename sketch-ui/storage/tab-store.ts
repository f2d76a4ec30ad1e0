import { type Area, ifAllowed, readJson, writeJson } from './area.js';
import {
  type Copy,
  newId,
  outboxSchema,
  type TabState,
  tabSchema,
  type View,
  viewSchema,
} from './records.js';

const stateKey = 'tangency.tab';
const viewKey = 'tangency.view';
const outboxPrefix = 'tangency.outbox.';

/** What a tab writes without waiting. Nothing here throws. */
export class TabStore {
  private readonly outboxKey = outboxPrefix + newId();

  /**
   * @param session Its own: kept through a reload, and copied into a duplicated tab.
   * @param shared That of all tabs, which is still there after one has crashed.
   */
  constructor(
    private readonly session: Area,
    private readonly shared: Area,
  ) {}

  /** If what is there cannot be read, it comes back as text. */
  readState(): TabState | string | undefined {
    return readJson(this.session, stateKey, tabSchema);
  }

  /** If the document is too large, the state says only where the library has it. */
  writeState(state: TabState): void {
    if (writeJson(this.session, stateKey, state) || !state.shown) return;
    writeJson(this.session, stateKey, { ...state, shown: { ...state.shown, text: undefined } });
  }

  readView(): View | undefined {
    const view = readJson(this.session, viewKey, viewSchema);
    return typeof view === 'string' ? undefined : view;
  }

  writeView(view: View): void {
    writeJson(this.session, viewKey, view);
  }

  /** Holds the copies that the library has yet to take. Returns whether they fitted. */
  writeOutbox(copies: Copy[]): boolean {
    if (copies.length > 0 && writeJson(this.shared, this.outboxKey, { version: 1, copies }))
      return true;
    ifAllowed(() => this.shared.delete(this.outboxKey));
    return copies.length === 0;
  }

  /** Takes over what earlier pages left in their outboxes. One that cannot be read stays. */
  takeOutboxes(): Copy[] {
    const keys = ifAllowed(() => this.shared.keys()) ?? [];
    return keys
      .filter((key) => key.startsWith(outboxPrefix))
      .flatMap((key) => {
        const outbox = readJson(this.shared, key, outboxSchema);
        if (typeof outbox !== 'object') return [];
        ifAllowed(() => this.shared.delete(key));
        return outbox.copies;
      });
  }
}
