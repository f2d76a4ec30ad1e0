import { Maximize, Minus, Plus } from 'lucide';
import type { Command } from './command.js';

const zoomStep = 1.5;

export const viewCommands: Command[] = [
  {
    id: 'zoomIn',
    label: 'Zoom in',
    icon: Plus,
    shortcuts: ['+', '='],
    run: ({ editor }) => editor.zoom(zoomStep),
  },
  {
    id: 'zoomOut',
    label: 'Zoom out',
    icon: Minus,
    shortcuts: ['-'],
    run: ({ editor }) => editor.zoom(1 / zoomStep),
  },
  {
    id: 'fit',
    label: 'Fit to window',
    icon: Maximize,
    shortcuts: ['F'],
    run: ({ editor }) => editor.fit(),
  },
];
