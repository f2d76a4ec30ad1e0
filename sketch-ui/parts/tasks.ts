import type { Editor } from '../editor/editor.js';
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
  /** Takes back what it has shown, however it ends. */
  close?(): void;
}

/** Holds the one task that is under way. It ends with the part mode, and with its file. */
export class Tasks {
  current?: Task;

  constructor(private readonly editor: Editor) {
    let { document, history } = editor;
    editor.subscribe(() => {
      const [isNewFile, isEdited] = [editor.history !== history, editor.document !== document];
      ({ document, history } = editor);
      if (isNewFile || editor.feature(Stage).mode !== 'part') this.end();
      else if (isEdited) this.current?.refresh?.();
    });
  }

  /** `create` runs once the task before has ended. */
  begin(create: () => Task): void {
    this.end();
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
    current.close?.();
    editor.feature(Stage).update({ filter: undefined, lit: [], marks: [], sketches: [] });
    editor.notify();
    return true;
  }
}
