import { Download, FilePlus2, FolderOpen, History, Shapes } from 'lucide';
import { dialogCommand } from '../shell/overlays.js';
import { chooseFile, download } from '../shell/transfer.js';
import type { Command } from './command.js';

export const fileCommands: Command[] = [
  {
    id: 'new',
    label: 'New',
    description: 'Starts a document with an empty sketch on XY.',
    icon: FilePlus2,
    run: ({ files }) => files.startNew(),
  },
  {
    id: 'open',
    label: 'Open',
    description: 'Opens a Tangency or FreeCAD file. You can also drop one on the page.',
    icon: FolderOpen,
    shortcuts: ['Ctrl+O'],
    run: ({ files }) => chooseFile((file) => void files.open(file)),
  },
  {
    id: 'save',
    label: 'Save',
    description: 'Downloads the document as a JSON file.',
    icon: Download,
    shortcuts: ['Ctrl+S'],
    run({ files }) {
      const file = files.saved();
      if (file) download(file);
    },
  },
  dialogCommand('recent', {
    label: 'Recent',
    description: 'Lists the documents that are kept in this browser.',
    icon: History,
  }),
  dialogCommand('examples', {
    label: 'Examples',
    description: 'Shows parts and mechanisms to start from.',
    icon: Shapes,
  }),
];
