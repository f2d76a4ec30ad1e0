import { InputError } from '../../../document/index.js';
import { drawnIcon } from '../../commands/icons.js';
import type { Editor } from '../../editor/editor.js';
import { extend, type Extension, extensionOf } from '../../edits/extend.js';
import { endNames, hasEnds } from '../../edits/parts.js';
import { corners, distance } from '../../../kernel/plane/plane.js';
import type { Pointer, Tool, ToolKind } from '../tool.js';
import { CurveMemo, curveUnder, reshape, sceneOf, trackOf, takeAim } from './support.js';

/** How far a segment looks for a curve to meet, in widths of the view. Near is quick. */
const lookouts = [1 / 16, 1 / 2, 4];

class ExtendTool implements Tool {
  readonly hint = 'Click a curve near the end that is to reach the next curve.';
  /** From the start, and from the end. */
  private readonly extensions: CurveMemo<(Extension | undefined)[]>;

  constructor(private readonly editor: Editor) {
    this.extensions = new CurveMemo(editor, (curve) => {
      const track = trackOf(editor, curve);
      const view = distance(...corners(editor.state.camera.visible()));
      return endNames.map((end) =>
        lookouts.reduce<Extension | undefined>(
          (found, reach) => found ?? extensionOf(sceneOf(editor), track, end, reach * view),
          undefined,
        ),
      );
    });
  }

  start(): void {
    takeAim(this.editor);
  }

  down(pointer: Pointer): void {
    this.move(pointer);
  }

  move(pointer: Pointer): void {
    const extension = this.extensionUnder(pointer);
    const preview = extension && { figures: [extension.added], lit: extension.by };
    this.editor.update({ hover: curveUnder(this.editor, pointer)?.curve.ref, preview });
  }

  up(pointer: Pointer): void {
    const under = curveUnder(this.editor, pointer);
    if (!under) return;
    const extension = this.extensionUnder(pointer);
    if (!hasEnds(under.curve.item)) throw new InputError('That curve has no end to extend.');
    if (!extension) throw new InputError('No curve lies ahead of that end. Drag the end instead.');
    this.editor.update({ preview: undefined });
    reshape(this.editor, 'Extend', (draft) => extend(draft, extension));
  }

  cancel(): boolean {
    return false;
  }

  private extensionUnder(pointer: Pointer): Extension | undefined {
    const under = curveUnder(this.editor, pointer);
    if (!under || !hasEnds(under.curve.item)) return undefined;
    const share = trackOf(this.editor, under.curve).shareOf(under.at);
    return this.extensions.get(under.curve)[share < 0.5 ? 0 : 1];
  }
}

export const extendTool: ToolKind = {
  id: 'extend',
  label: 'Extend',
  description: 'Lengthens a curve until it meets the next one.',
  icon: drawnIcon({
    lines: 'M3 12h7M14 8.5l3.5 3.5L14 15.5',
    dashed: 'M12 12h5',
    faint: 'M21 4v16',
  }),
  shortcut: 'X',
  create: (editor) => new ExtendTool(editor),
};
