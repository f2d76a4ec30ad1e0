import { Keyboard, Maximize, Minus, Mouse, PanelRight, Plus, Search, SunMoon } from 'lucide';
import type { Editor } from '../editor/editor.js';
import { dialogCommand } from '../shell/overlays.js';
import { Preferences } from '../shell/preferences.js';
import { Stage } from '../solids/stage.js';
import { Orbit } from '../viewer/orbit.js';
import type { Command } from './command.js';

const zoomStep = 1.5;

const viewOf = (editor: Editor): Editor | Orbit =>
  editor.feature(Stage).mode === 'part' ? editor.feature(Orbit) : editor;

export const zoomCommands: Command[] = [
  {
    id: 'zoomIn',
    label: 'Zoom in',
    icon: Plus,
    shortcuts: ['+', '='],
    run: ({ editor }) => viewOf(editor).zoom(zoomStep),
  },
  {
    id: 'zoomOut',
    label: 'Zoom out',
    icon: Minus,
    shortcuts: ['-'],
    run: ({ editor }) => viewOf(editor).zoom(1 / zoomStep),
  },
  {
    id: 'fit',
    label: 'Fit to window',
    icon: Maximize,
    shortcuts: ['F'],
    run: ({ editor }) => viewOf(editor).fit(),
  },
];

export const toggleTheme: Command = {
  id: 'theme',
  label: 'Switch theme',
  description: 'Changes between light and dark.',
  icon: SunMoon,
  run: ({ editor }) => editor.feature(Preferences).toggle('isDark'),
};

export const togglePanel: Command = {
  id: 'panel',
  label: 'Side panel',
  description: 'Shows or hides the features, constraints, parameters and motion.',
  icon: PanelRight,
  shortcuts: [']'],
  isActive: ({ editor }) => editor.feature(Preferences).get('showsPanel'),
  run: ({ editor }) => editor.feature(Preferences).toggle('showsPanel'),
};

const toggleScrolling: Command = {
  id: 'scrollZooms',
  label: 'Always zoom on scroll',
  description: 'For a smooth mouse wheel that is mistaken for a trackpad, and pans.',
  icon: Mouse,
  isActive: ({ editor }) => editor.feature(Preferences).get('scrollZooms'),
  run: ({ editor }) => editor.feature(Preferences).toggle('scrollZooms'),
};

export const showPalette = dialogCommand('palette', {
  label: 'Search commands',
  icon: Search,
  shortcuts: ['Ctrl+K'],
});

export const showShortcuts = dialogCommand('shortcuts', {
  label: 'Shortcuts and gestures',
  icon: Keyboard,
  shortcuts: ['?'],
});

export const viewCommands: Command[] = [
  ...zoomCommands,
  togglePanel,
  toggleTheme,
  toggleScrolling,
  showPalette,
  showShortcuts,
];
