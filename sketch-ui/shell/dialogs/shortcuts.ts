import { type ComponentChild, h } from 'preact';
import { groupsIn } from '../../commands/index.js';
import { type Mode, Stage } from '../../solids/stage.js';
import { keyCap } from '../controls.js';
import type { DialogProps } from './dialog.js';
import './shortcuts.css';

type Row = [action: string, how: ComponentChild];

const keysInTools: Row[] = [
  ['Cancel, or deselect', keyCap('Esc')],
  ['Finish', keyCap('Enter')],
  ['Type a size', keyCap('0–9')],
  ['Next field', keyCap('Tab')],
  ['Draw without snapping', keyCap('Shift')],
];

const inSketch: Record<string, Row[]> = {
  'In a tool': keysInTools,
  Mouse: [
    ['Zoom', 'Wheel'],
    ['Pan', 'Middle or right drag'],
    ['Pan with one button', 'Space + drag'],
    ['Add to selection', 'Shift + click'],
    ['Select inside', 'Box to the right'],
    ['Select touching', 'Box to the left'],
    ['Edit a dimension', 'Double click'],
    ['Actions', 'Right click'],
  ],
  'Trackpad and touch': [
    ['Pan', 'Two fingers'],
    ['Zoom', 'Pinch'],
    ['Edit a dimension', 'Double tap'],
    ['Actions', 'Touch and hold'],
  ],
};

const inPart: Record<string, Row[]> = {
  'In a dialog': [
    ['Type the first size', keyCap('0–9')],
    ['Accept', keyCap('Enter')],
    ['Cancel', keyCap('Esc')],
  ],
  'In the tree': [
    ['Edit', keyCap('Enter')],
    ['Move a feature or the bar up', keyCap('Alt+↑')],
    ['Move it down', keyCap('Alt+↓')],
    ['Actions', keyCap('Shift+F10')],
  ],
  Mouse: [
    ['Zoom', 'Wheel'],
    ['Orbit', 'Drag'],
    ['Pan', 'Middle or right drag'],
    ['Pan with one button', 'Shift + drag'],
    ['Add to selection', 'Shift + click'],
    ['Edit a row of the tree', 'Double click'],
    ['Actions', 'Right click'],
  ],
};

const gestures: Record<Mode, Record<string, Row[]>> = { sketch: inSketch, part: inPart };

export function Shortcuts({ workspace }: DialogProps): ComponentChild {
  const { mode } = workspace.editor.feature(Stage);
  const keys = groupsIn(mode).map(({ label, commands }) =>
    section(
      label,
      commands
        .flat()
        .filter(({ shortcuts }) => shortcuts?.length)
        .map((command) => [command.label, keyCap(command.shortcuts?.[0])]),
    ),
  );
  return h(
    'div',
    { class: 'dialog-body', tabIndex: 0, role: 'region', 'aria-label': 'Shortcuts' },
    h(
      'div',
      { class: 'columns' },
      keys,
      Object.entries(gestures[mode]).map(([title, rows]) => section(title, rows)),
    ),
  );
}

function section(title: string, rows: Row[]): ComponentChild {
  if (rows.length === 0) return null;
  const row = ([action, how]: Row): ComponentChild =>
    h('div', null, h('dt', null, action), h('dd', null, how));
  return h('section', null, h('h3', null, title), h('dl', null, rows.map(row)));
}
