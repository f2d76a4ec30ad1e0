import { drawnIcon } from '../../commands/icons.js';
import type { Editor } from '../../editor/editor.js';
import { isSame } from '../../editor/sameness.js';
import { Builder } from '../../solids/builder.js';
import { Stage, type Target } from '../../solids/stage.js';
import { Backdrop } from '../../viewer/backdrop.js';
import type { Pointer, Tool, ToolKind } from '../tool.js';

/** Adds the projection of an edge, a vertex or a face's edges to the open sketch, as one undo step. */
export async function projectInto(editor: Editor, { reference }: Target): Promise<void> {
  const { basis } = editor.feature(Stage);
  const { id } = editor.state.sketch!.source;
  const { history } = editor;
  const projections = await editor.feature(Builder).ask('project', id, basis!, reference as string);
  const source = editor.state.sketch?.source;
  if (history !== editor.history || source?.id !== id) return;

  const fresh = projections.filter(
    ({ from }) => !source.geometry.some((item) => isSame(item.from, from)),
  );
  if (fresh.length === 0) return editor.update({ toast: { text: 'That is already projected.' } });
  editor.edit('Project', (draft) => {
    for (const { from, figure } of fresh) {
      const added = draft.add({ ...figure, construction: editor.state.construction });
      draft.geometry.set(added, { ...draft.geometry.get(added)!, from });
      draft.constrain('fixed', [added]);
    }
  });
}

class ProjectTool implements Tool {
  readonly hint =
    'Click an edge, a vertex or a face of the solid. Its projection follows the solid.';
  private readonly backdrop: Backdrop;

  constructor(private readonly editor: Editor) {
    this.backdrop = editor.feature(Backdrop);
  }

  start(): void {
    this.editor.select();
  }

  down(pointer: Pointer): void {
    this.move(pointer);
  }

  move({ screen }: Pointer): void {
    const target = this.backdrop.pick(screen);
    this.backdrop.light(target);
    this.editor.update({ cursor: target ? 'pointer' : 'default' });
  }

  up({ screen }: Pointer): void {
    const { editor } = this;
    const target = this.backdrop.pick(screen);
    if (target)
      projectInto(editor, target).catch((error: Error) =>
        editor.update({ toast: { text: error.message } }),
      );
  }

  cancel(): boolean {
    this.backdrop.light();
    return false;
  }
}

export const projectTool: ToolKind = {
  id: 'project',
  label: 'Project',
  description: 'Brings edges of the solid into the sketch, where they follow it.',
  icon: drawnIcon({ faint: 'M5 8 12 4l7 4-7 4z', dashed: 'M5 11v6M19 11v6', lines: 'M4 20h16' }),
  shortcut: 'U',
  isEnabled: (editor) =>
    editor.document?.parts?.some(({ features }) => features.length > 0) ?? false,
  create: (editor) => new ProjectTool(editor),
};
