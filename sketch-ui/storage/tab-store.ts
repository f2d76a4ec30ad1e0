import { type GenericSchema, is } from 'valibot';
import { type Copy, type TabState, tabSchema, type View, viewSchema } from './records.js';

/** As `sessionStorage`: written at once, kept through a reload, and copied into a duplicated tab. */
export type Session = Pick<Storage, 'getItem' | 'setItem'>;

const stateKey = 'tangency.tab';
const viewKey = 'tangency.view';

/** What one tab remembers for itself. Nothing here throws. */
export class TabStore {
  constructor(private readonly session: Session) {}

  /** If what is there cannot be read, it comes back as text. */
  readState(): TabState | string | undefined {
    return this.read(stateKey, tabSchema);
  }

  /** Returns whether the documents' texts fitted. */
  writeState(state: TabState): boolean {
    if (this.write(stateKey, state)) return true;
    const bare = (copy: Copy): Copy => ({ ...copy, text: undefined });
    this.write(stateKey, { ...state, shown: state.shown && bare(state.shown), closed: [] });
    return false;
  }

  readView(): View | undefined {
    const view = this.read(viewKey, viewSchema);
    return typeof view === 'string' ? undefined : view;
  }

  writeView(view: View): void {
    this.write(viewKey, view);
  }

  private read<Data>(key: string, schema: GenericSchema<Data>): Data | string | undefined {
    let text: string | undefined;
    try {
      text = this.session.getItem(key) ?? undefined;
      const data: unknown = JSON.parse(text ?? 'null');
      return is(schema, data) ? data : text;
    } catch {
      return text;
    }
  }

  private write(key: string, data: object): boolean {
    try {
      this.session.setItem(key, JSON.stringify(data));
      return true;
    } catch {
      return false;
    }
  }
}
