import { ClipboardX, Copy } from 'lucide';
import type { Editor } from '../editor/editor.js';
import { clipOf } from '../edits/clip.js';
import { Clipboard, lookupIn, pasteTool } from '../tools/modify/paste.js';
import { parametersOf } from '../tools/modify/support.js';
import { type Command, toolCommand, type Workspace } from './command.js';
import { deleteSelection, selectedItems } from './edit.js';

function copySelection(editor: Editor): void {
  const { solver } = editor.state.sketch!;
  const source = editor.state.sketch!.stored();
  const ids = selectedItems(editor);
  editor.feature(Clipboard).clip = clipOf(
    source,
    ids,
    solver,
    parametersOf(editor),
    lookupIn(editor),
  );
  editor.notify();
}

const hasItems = ({ editor }: Workspace): boolean =>
  editor.isEditable && editor.state.selection.some((ref) => editor.state.sketch?.scene.item(ref));

const cut: Command = {
  id: 'cut',
  label: 'Cut',
  description: 'Copies the selected geometry, and deletes it.',
  icon: ClipboardX,
  shortcuts: ['Ctrl+X'],
  isEnabled: hasItems,
  run({ editor, toolbox }) {
    toolbox.cancel();
    copySelection(editor);
    deleteSelection(editor, 'Cut');
  },
};

const copy: Command = {
  id: 'copy',
  label: 'Copy',
  description: 'Copies the selected geometry, with the constraints within it.',
  icon: Copy,
  shortcuts: ['Ctrl+C'],
  isEnabled: hasItems,
  run({ editor, toolbox }) {
    toolbox.cancel();
    copySelection(editor);
  },
};

export const clipboardCommands: Command[] = [cut, copy, toolCommand(pasteTool)];
