import { Redo2, SquareDashedMousePointer, Trash2, Undo2 } from 'lucide';
import { InputError } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import { isSame } from '../editor/sameness.js';
import { isBuiltIn } from '../editor/shapes.js';
import { Tasks } from '../parts/tasks.js';
import { Stage } from '../solids/stage.js';
import { select } from '../tools/select.js';
import type { Command } from './command.js';

/** The ids of the selected items. An end or a centre does not stand for its curve. */
export function selectedItems({ state }: Editor): string[] {
  return state.selection.filter((ref) => state.sketch?.scene.item(ref));
}

export function deleteSelection(editor: Editor, label = 'Delete'): void {
  const items = selectedItems(editor);
  const { selectedConstraints } = editor.state;
  if (items.length + selectedConstraints.length === 0) {
    throw new InputError('That point belongs to a curve. Select the curve to delete it.');
  }
  editor.edit(label, (draft) => {
    for (const id of selectedConstraints) draft.constraints.delete(id);
    draft.removeItems(items);
  });
}

/** Undoes or redoes. A step that changes a part, or takes the open sketch from one, shows the part. */
function travel(editor: Editor, direction: 'undo' | 'redo'): void {
  const { document, state } = editor;
  editor[direction]();
  const { parts, sketches } = editor.document!;
  const isSketchGone = !sketches?.some(({ id }) => id === state.sketch?.source.id);
  if (parts?.length && (isSketchGone || !isSame(parts, document!.parts)))
    editor.feature(Stage).setMode('part');
}

export const undo: Command = {
  id: 'undo',
  label: 'Undo',
  icon: Undo2,
  shortcuts: ['Ctrl+Z'],
  isEnabled: ({ editor, toolbox }) =>
    editor.history.undoLabel !== undefined ||
    toolbox.isUnfinished ||
    editor.feature(Tasks).current !== undefined,
  run({ editor, toolbox }) {
    if (editor.feature(Tasks).end()) return;
    // Cancelling may itself take back a step that its gesture had begun.
    const { document } = editor;
    const { isUnfinished } = toolbox;
    toolbox.cancel();
    if (!isUnfinished && editor.document === document) travel(editor, 'undo');
  },
};

export const redo: Command = {
  id: 'redo',
  label: 'Redo',
  icon: Redo2,
  shortcuts: ['Ctrl+Shift+Z', 'Ctrl+Y'],
  isEnabled: ({ editor }) => editor.history.redoLabel !== undefined,
  run({ editor, toolbox }) {
    toolbox.cancel();
    editor.feature(Tasks).end();
    travel(editor, 'redo');
  },
};

export const remove: Command = {
  id: 'delete',
  label: 'Delete',
  description: 'Deletes the selected geometry and constraints.',
  icon: Trash2,
  shortcuts: ['Delete', 'Backspace'],
  isEnabled: ({ editor: { isEditable, state } }) =>
    isEditable && (state.selectedConstraints.length > 0 || !state.selection.every(isBuiltIn)),
  run({ editor, toolbox }) {
    toolbox.cancel();
    deleteSelection(editor);
  },
};

export const selectAll: Command = {
  id: 'selectAll',
  label: 'Select all',
  icon: SquareDashedMousePointer,
  shortcuts: ['Ctrl+A'],
  run({ editor, toolbox }) {
    toolbox.choose(select);
    editor.select(editor.state.sketch?.source.geometry.map(({ id }) => id));
  },
};
