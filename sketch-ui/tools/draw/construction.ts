import type { Command } from '../../commands/command.js';
import { selectedItems } from '../../commands/edit.js';
import { drawnIcon } from '../../commands/icons.js';
import type { Editor } from '../../editor/editor.js';

/** Whether all the selected items are construction; with none selected, whether new ones will be. */
function isOn(editor: Editor): boolean {
  const { sketch, construction } = editor.state;
  const ids = selectedItems(editor);
  return ids.length > 0 ? ids.every((id) => sketch!.scene.item(id)!.construction) : construction;
}

export const construction: Command = {
  id: 'construction',
  label: 'Construction',
  description:
    'Turns the selection into guides and back; with nothing selected, what you draw next.',
  icon: drawnIcon({
    lines: 'M7.6 16.4l1.2-1.2M11.2 12.8l1.6-1.6M15.2 8.8l1.2-1.2',
    dots: [
      [4, 20],
      [20, 4],
    ],
  }),
  shortcuts: ['Q'],
  isEnabled: ({ editor }) => editor.isEditable,
  isActive: ({ editor }) => isOn(editor),
  run({ editor, toolbox }) {
    const ids = selectedItems(editor);
    const isConstruction = !isOn(editor);
    if (ids.length === 0) {
      editor.update({ construction: isConstruction });
      return toolbox.refresh();
    }
    editor.edit('Construction', (draft) => {
      for (const id of ids) draft.add({ ...draft.geometry.get(id)!, construction: isConstruction });
    });
  },
};
