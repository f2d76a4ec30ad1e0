import type { Editor } from '../editor/editor.js';
import { Builder } from '../solids/builder.js';
import { Stage } from '../solids/stage.js';
import type { Offer } from './picks.js';

/** What a dialog beside the solid is doing. The document changes only when it is accepted. */
export interface Task {
  /** What to do next, for the status line. */
  readonly hint?: string;
  start?(): void;
  /** The document has changed under it, as when a parameter is edited. */
  refresh?(): void;
  /** A click in the tree, as all the things that its row can stand for. */
  offer?(offers: readonly Offer[]): void;
  /** Enter. */
  accept?(): unknown;
}

/**
 * Holds the one task that is under way. It ends with the part mode, and with its file. However it
 * ends, what it has previewed, rolled back and lit is taken back.
 */
export class Tasks {
  current?: Task;
  private rollback: Builder['rollback'] = {};

  constructor(private readonly editor: Editor) {
    let { document, history } = editor;
    editor.subscribe(() => {
      const [isNewFile, isEdited] = [editor.history !== history, editor.document !== document];
      ({ document, history } = editor);
      if (isNewFile) this.rollback = {};
      if (isNewFile || editor.feature(Stage).mode !== 'part') this.end();
      else if (isEdited) this.current?.refresh?.();
    });
  }

  /** `create` runs once the task before has ended. */
  begin(create: () => Task): void {
    this.end();
    this.rollback = this.editor.feature(Builder).rollback;
    this.current = create();
    this.editor.feature(Stage).update({ picked: [], lit: [] });
    this.current.start?.();
    this.editor.notify();
  }

  /** Says whether there was one. */
  end(): boolean {
    const { current, editor } = this;
    if (!current) return false;
    this.current = undefined;
    const builder = editor.feature(Builder);
    if (builder.previewed) builder.preview(undefined);
    for (const part of Object.keys({ ...builder.rollback, ...this.rollback }))
      builder.setRollback(part, this.rollback[part]);
    editor.feature(Stage).update({ filter: undefined, lit: [], marks: [], sketches: [] });
    editor.notify();
    return true;
  }
}
