import { Download, FilePlus2, FolderOpen } from 'lucide';
import { chooseFile, download } from '../shell/transfer.js';
import type { Command } from './command.js';

export const fileCommands: Command[] = [
  { id: 'new', label: 'New', icon: FilePlus2, run: ({ files }) => files.startNew() },
  {
    id: 'open',
    label: 'Open',
    icon: FolderOpen,
    shortcuts: ['Ctrl+O'],
    run: ({ files }) => chooseFile((file) => void files.open(file)),
  },
  {
    id: 'save',
    label: 'Save',
    icon: Download,
    shortcuts: ['Ctrl+S'],
    run({ files }) {
      const file = files.saved();
      if (file) download(file);
    },
  },
];
