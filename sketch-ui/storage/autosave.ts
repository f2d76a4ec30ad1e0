import { stringifyDocument } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import type { Files } from '../editor/files.js';
import type { History } from '../editor/history.js';
import type { EditorState, Notice, OpenFile } from '../editor/state.js';
import { type Library, type Listing, recordOf } from './library.js';
import { type Copy, fingerprint, newId, type TabState } from './records.js';
import type { TabStore } from './tab-store.js';

/**
 * Keeps the work. The library takes its time, so each edit first goes to the tab's store: to the
 * state that a reload reads back, and to an outbox that the next page empties if this one crashes.
 */
export class Autosave {
  /** Why the library is not taking edits, and what to do. */
  failure?: string;
  /** What the tab's store held, if that could not be read. */
  readonly unreadable?: string;
  readonly tab: TabState = { version: 1 };
  /** Documents that were closed before the library had taken them. */
  private closed: Copy[];
  private seen: Partial<EditorState> & { history?: History } = {};
  /** Whether the open document has been changed since it was opened. */
  private isEdited = false;
  private isInOutbox = true;
  private storing = Promise.resolve();

  constructor(
    private readonly editor: Editor,
    private readonly files: Files,
    readonly library: Library,
    readonly tabStore: TabStore,
  ) {
    const state = tabStore.readState();
    if (typeof state === 'string') this.unreadable = state;
    else if (state) this.tab = state;
    const { shown } = this.tab;
    this.closed = tabStore
      .takeOutboxes()
      .filter(({ id, revision }) => id !== shown?.id || revision !== shown.revision || !shown.text)
      .sort((a, b) => a.changedAt - b.changedAt);
    tabStore.writeOutbox(this.unstored);
    editor.subscribe(() => this.follow());
  }

  /** Whether leaving the page now could lose work. */
  get isAtRisk(): boolean {
    return this.unstored.length > 0 && (this.failure !== undefined || !this.isInOutbox);
  }

  /** Resolves when the library has taken or refused every edit so far. */
  flush(): Promise<void> {
    return (this.storing = this.storing.then(() => this.storeAll()));
  }

  /** The library's documents, after any that it has refused. */
  async recent(): Promise<Listing[]> {
    await this.flush();
    const listed = await this.library.list().catch((error: unknown) => this.fail(error));
    const refused = this.unstored.map((copy) => ({
      id: copy.id,
      record: recordOf(copy),
      raw: copy,
    }));
    const isNew = ({ id }: Listing): boolean => refused.every((other) => other.id !== id);
    return [...refused.reverse(), ...(listed ?? []).filter(isNew)];
  }

  /** Opens one of `recent`, and says whether it could. */
  async reopen({ id, record }: Listing): Promise<boolean> {
    if (!record) return false;
    const refused = this.unstored.find((copy) => copy.id === id);
    return this.resume(refused ?? { ...record, id, ancestors: [record.revision], state: 'stored' });
  }

  async resume(copy: Copy): Promise<boolean> {
    if (!(await this.files.restore(copy.name, copy.text ?? '', copy.sketchId))) return false;
    this.show(copy);
    this.write();
    return true;
  }

  async delete(id: string): Promise<void> {
    this.closed = this.closed.filter((copy) => copy.id !== id);
    await this.library.delete(id).catch((error: unknown) => this.fail(error));
    this.write();
  }

  noteOffered(offered: string): void {
    this.tab.offered = offered;
    this.write();
  }

  private get unstored(): Copy[] {
    const { shown } = this.tab;
    return [...this.closed, ...(shown ? [shown] : [])].filter(
      ({ state, text }) => state === 'unstored' && text !== undefined,
    );
  }

  private follow(): void {
    const { state, history } = this.editor;
    const { file, camera } = state;
    const { seen } = this;
    if (!file) return;
    this.seen = { file, camera, history };
    if (camera !== seen.camera)
      this.tabStore.writeView({ version: 1, center: camera.center, scale: camera.scale });
    if (history !== seen.history) this.opened(file);
    else if (file !== seen.file) this.changed(file);
  }

  private opened(file: OpenFile): void {
    const { origin } = this.files;
    const earlier = this.isEdited ? this.tab.shown : undefined;
    this.isEdited = false;
    if (origin === 'storage') return;
    const state = origin === 'file' ? 'unstored' : 'untouched';
    this.show({ ...this.contentsOf(file), id: newId(), ancestors: [], state });
    this.write();
    if (earlier) this.editor.update({ toast: { text: `${earlier.name} is kept under Recent.` } });
  }

  private changed(file: OpenFile): void {
    const { history, state } = this.editor;
    const copy = this.tab.shown!;
    // Showing another sketch also gives a new document, but is no edit.
    this.isEdited ||= history.undoLabel !== undefined || file.name !== copy.name;
    const contents = this.isEdited ? this.contentsOf(file) : copy;
    if (contents.revision !== copy.revision) {
      copy.ancestors = [...copy.ancestors, copy.revision];
      Object.assign(copy, contents, { state: 'unstored' });
    }
    copy.sketchId = state.sketch?.source.id;
    this.write();
  }

  private contentsOf({ name, document }: OpenFile): Omit<Copy, 'id' | 'ancestors' | 'state'> {
    const text = stringifyDocument(document);
    const sketchId = this.editor.state.sketch?.source.id;
    return { name, text, sketchId, revision: fingerprint(name, text), changedAt: Date.now() };
  }

  private show(copy: Copy): void {
    this.closed = this.unstored.filter((other) => other !== copy);
    this.tab.shown = copy;
  }

  private write(): void {
    this.writeAtOnce();
    void this.flush();
  }

  private writeAtOnce(): void {
    this.tabStore.writeState(this.tab);
    this.isInOutbox = this.tabStore.writeOutbox(this.unstored);
  }

  private async storeAll(): Promise<void> {
    const copies = this.unstored;
    if (copies.length === 0) return;
    const results = await Promise.allSettled(copies.map((copy) => this.store(copy)));
    const refusal = results.find((result) => result.status === 'rejected');
    if (refusal) this.fail(refusal.reason);
    else this.failure = undefined;
    this.closed = this.closed.filter(({ state }) => state === 'unstored');
    this.writeAtOnce();
    this.editor.notify();
  }

  private async store(copy: Copy): Promise<void> {
    const sent = { ...copy };
    copy.id = await this.library.store(sent);
    // The copy may have been edited again in the meantime.
    copy.ancestors = [sent.revision];
    if (copy.revision === sent.revision) copy.state = 'stored';
    if (copy.id !== sent.id && sent.ancestors.length > 0) {
      const text = `Another tab has changed ${copy.name}. Both versions are kept under Recent.`;
      this.editor.update({ toast: { text } });
    }
  }

  private fail(error: unknown): undefined {
    const isFull = error instanceof Error && error.name === 'QuotaExceededError';
    const wasWorking = this.failure === undefined;
    this.failure = isFull
      ? 'The browser’s storage is full. Save your work to a file, or delete some recent documents.'
      : 'The browser does not let this page store anything. Save your work to a file.';
    if (!wasWorking) return;
    const notice: Notice = { kind: 'warning', title: 'Autosave is off', lines: [this.failure] };
    this.editor.update({ notice: this.editor.state.notice ?? notice });
  }
}
