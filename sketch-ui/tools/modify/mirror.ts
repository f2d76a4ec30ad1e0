import { drawnIcon } from '../../commands/icons.js';
import type { Editor } from '../../editor/editor.js';
import type { Curve } from '../../editor/shapes.js';
import { mirror } from '../../edits/mirror.js';
import { isStraight } from '../../edits/parts.js';
import { reflection } from '../../edits/similarity.js';
import type { Pointer, Tool, ToolKind } from '../tool.js';
import { Gathering } from './gathering.js';
import { figuresOf, imagesOf, reshape } from './support.js';

class MirrorTool implements Tool {
  readonly hint = 'Click the line or the axis to mirror in.';
  private hovered?: Curve;

  constructor(
    private readonly editor: Editor,
    private readonly ids: string[],
    private readonly done: () => void,
  ) {}

  down(pointer: Pointer): void {
    this.move(pointer);
  }

  move({ screen }: Pointer): void {
    const { editor } = this;
    const hit = editor.pick(
      screen,
      (shape) => shape.kind === 'curve' && isStraight(shape.item.type),
    );
    const axis = hit?.shape as Curve | undefined;
    if (axis === this.hovered) return;
    this.hovered = axis;
    const figures = axis && imagesOf(figuresOf(editor, this.ids), [reflection(axis.path)]);
    editor.update({ hover: axis?.ref, preview: figures && { figures } });
  }

  up(): void {
    const { editor, hovered } = this;
    if (!hovered) return;
    reshape(editor, 'Mirror', (draft) => mirror(draft, this.ids, hovered.ref));
    editor.select();
    this.done();
  }

  cancel(): boolean {
    return false;
  }
}

export const mirrorTool: ToolKind = {
  id: 'mirror',
  label: 'Mirror',
  description: 'Adds a mirror image that follows the original.',
  icon: drawnIcon({ lines: 'M8.5 7v11h-6z', faint: 'M15.5 7v11h6z', dashed: 'M12 3v18' }),
  shortcut: 'Shift+M',
  create: (editor, done) =>
    new Gathering(editor, 'mirrored', (ids) => new MirrorTool(editor, ids, done)),
};
