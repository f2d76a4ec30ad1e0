import { ChevronDown, Ellipsis, Moon, Sun } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Command, Workspace } from '../commands/command.js';
import { redo, undo } from '../commands/edit.js';
import { fileCommands } from '../commands/file.js';
import { finish, leaveSketchCommands } from '../commands/parts.js';
import { unitCommands } from '../commands/sketches.js';
import { showPalette, showShortcuts, togglePanel, toggleTheme } from '../commands/view.js';
import { displayUnits } from '../editor/values.js';
import { Tasks } from '../parts/tasks.js';
import { Stage } from '../solids/stage.js';
import { commandButton, icon, tip } from './controls.js';
import { keepsNoFocus } from './focus.js';
import logo from './logo.svg?no-inline';
import { documentName, partChooser, sketchChooser } from './names.js';
import { commandItem, type MenuItem, opensMenu, Overlays } from './overlays.js';
import { Preferences } from './preferences.js';
import './header.css';

export function Header(workspace: Workspace): ComponentChild {
  const { editor } = workspace;
  const preferences = editor.feature(Preferences);
  const { renamed } = editor.feature(Overlays);
  const switches = [preferences.get('isDark'), preferences.get('showsPanel')];
  const { mode, part } = editor.feature(Stage);
  const place = [mode, part, editor.feature(Tasks).current];
  return useMemo(() => headerView(workspace), [editor.state.file, renamed, ...place, ...switches]);
}

function headerView(workspace: Workspace): ComponentChild {
  const { editor } = workspace;
  const { undoLabel, redoLabel } = editor.history;
  const button = (command: Command): ComponentChild => commandButton(command, workspace);
  const items = (commands: Command[]): MenuItem[] =>
    commands.map((command) => commandItem(command, workspace));
  const units = (): MenuItem[] =>
    items(unitCommands).map((item, index) => {
      const note = displayUnits[index];
      return { ...item, icon: undefined, note, isChosen: note === editor.unit };
    });
  const theme = { ...toggleTheme, icon: editor.feature(Preferences).get('isDark') ? Sun : Moon };
  const extras = [showPalette, showShortcuts, theme];
  const labelled = (command: Command): ComponentChild =>
    commandButton(command, workspace, 'labelled');
  const isSketch = editor.feature(Stage).mode === 'sketch';

  return h(
    'header',
    { class: 'app-header', ...keepsNoFocus },
    h('h1', null, h('img', { src: logo, alt: 'Tangency' })),
    h(
      'div',
      { class: 'names' },
      documentName(workspace),
      h('span', { class: 'slash', 'aria-hidden': true }, '/'),
      isSketch ? sketchChooser(workspace) : partChooser(workspace),
    ),
    isSketch &&
      h(
        'div',
        { class: 'cluster leave' },
        h(
          'span',
          { class: 'wide' },
          leaveSketchCommands.filter((each) => each !== finish).map(labelled),
        ),
        labelled(finish),
      ),
    h('div', { class: 'cluster wide' }, fileCommands.map(labelled)),
    h(
      'div',
      { class: 'cluster' },
      button(withStep(undo, undoLabel)),
      button(withStep(redo, redoLabel)),
    ),
    h(
      'div',
      { class: 'cluster' },
      h(
        'button',
        {
          class: 'wide',
          'aria-label': `Display unit: ${editor.unit}`,
          ...tip('Display unit'),
          ...opensMenu(editor, 'Display unit', () => [units()]),
        },
        editor.unit,
        icon(ChevronDown),
      ),
      h('span', { class: 'wide' }, extras.map(button)),
      h(
        'button',
        {
          class: 'narrow',
          'aria-label': 'Menu',
          ...opensMenu(editor, 'Menu', () => [items([...fileCommands, ...extras]), units()]),
        },
        icon(Ellipsis),
      ),
      button(togglePanel),
    ),
  );
}

function withStep(command: Command, step: string | undefined): Command {
  return step ? { ...command, label: `${command.label}: ${step}` } : command;
}
