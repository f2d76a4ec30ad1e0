import { ClipboardPaste } from 'lucide';
import { InputError } from '../../../document/index.js';
import type { Vector } from '../../../solver2d/index.js';
import type { Editor } from '../../editor/editor.js';
import { type Clip, type Lookup, paste } from '../../edits/clip.js';
import { shift } from '../../edits/similarity.js';
import { minus } from '../../../kernel/plane/plane.js';
import type { Pointer, Tool, ToolKind } from '../tool.js';
import { landing } from './amounts.js';
import { handleOf, imagesOf, sceneOf } from './support.js';

/** What was last copied. It outlasts the document. */
export class Clipboard {
  clip?: Clip;
}

export function lookupIn({ state: { file, sketch } }: Editor): Lookup {
  return (name) => {
    try {
      return file!.evaluation.evaluate(name, sketch!.source.id).value;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
}

class PasteTool implements Tool {
  readonly hint = 'Click where the copy goes. Enter puts it where it was copied from.';
  private readonly handle: Vector;
  private by: Vector = [0, 0];

  constructor(
    private readonly editor: Editor,
    private readonly clip: Clip,
    private readonly done: () => void,
  ) {
    this.handle = handleOf(clip.figures);
  }

  start(): void {
    this.editor.select();
    this.editor.update({ cursor: 'crosshair', preview: { figures: this.clip.figures } });
  }

  down(pointer: Pointer): void {
    this.move(pointer);
  }

  move(pointer: Pointer): void {
    const { editor, handle } = this;
    const { at } = landing(editor, sceneOf(editor), pointer, handle);
    this.by = minus(at, handle);
    editor.update({
      preview: { figures: imagesOf(this.clip.figures, [shift(this.by)]), points: [at] },
    });
  }

  up(): void {
    const { editor } = this;
    editor.select(
      editor.edit('Paste', (draft) => paste(draft, this.clip, this.by, lookupIn(editor))),
    );
    this.done();
  }

  confirm(): void {
    this.by = [0, 0];
    this.up();
  }

  cancel(): boolean {
    return false;
  }
}

export const pasteTool: ToolKind = {
  id: 'paste',
  label: 'Paste',
  description: 'Places what was copied, with the constraints within it.',
  icon: ClipboardPaste,
  shortcut: 'Ctrl+V',
  isEnabled: (editor) => editor.feature(Clipboard).clip !== undefined,
  create: (editor, done) => new PasteTool(editor, editor.feature(Clipboard).clip!, done),
};
