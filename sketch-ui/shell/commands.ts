import { Download, FolderOpen, type IconNode, Maximize, Minus, Plus } from 'lucide';
import type { Editor } from '../editor/editor.js';
import type { Files } from '../editor/files.js';
import type { Toolbox } from '../tools/toolbox.js';
import { chooseFile, download } from './transfer.js';

export interface Workspace {
  editor: Editor;
  files: Files;
  toolbox: Toolbox;
}

export interface Command {
  label: string;
  icon: IconNode;
  /** The first is the one shown. `Ctrl` also stands for the Command key. */
  shortcuts: string[];
  run(workspace: Workspace): void;
}

const zoomStep = 1.5;

export const commands = {
  open: {
    label: 'Open',
    icon: FolderOpen,
    shortcuts: ['Ctrl+O'],
    run: ({ files }) => chooseFile((file) => void files.open(file)),
  },
  save: {
    label: 'Save',
    icon: Download,
    shortcuts: ['Ctrl+S'],
    run({ files }) {
      const file = files.saved();
      if (file) download(file);
    },
  },
  zoomIn: {
    label: 'Zoom in',
    icon: Plus,
    shortcuts: ['+', '='],
    run: ({ editor }) => editor.zoom(zoomStep),
  },
  zoomOut: {
    label: 'Zoom out',
    icon: Minus,
    shortcuts: ['-'],
    run: ({ editor }) => editor.zoom(1 / zoomStep),
  },
  fit: {
    label: 'Fit to window',
    icon: Maximize,
    shortcuts: ['F'],
    run: ({ editor }) => editor.fit(),
  },
} satisfies Record<string, Command>;

export function handleKey(event: KeyboardEvent, workspace: Workspace): void {
  if (event.key === 'Escape') return workspace.toolbox.escape();
  const control = event.ctrlKey || event.metaKey;
  const typing = event.target instanceof Element && event.target.matches('input, select');
  if (event.altKey || (typing && !control)) return;

  const pressed = `${control ? 'Ctrl+' : ''}${event.key.toUpperCase()}`;
  const command = Object.values(commands).find(({ shortcuts }) => shortcuts.includes(pressed));
  if (!command) return;
  event.preventDefault();
  command.run(workspace);
}
