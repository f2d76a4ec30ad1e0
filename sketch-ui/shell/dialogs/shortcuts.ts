import { type ComponentChild, h } from 'preact';
import { commandGroups } from '../../commands/index.js';
import { keyCap } from '../controls.js';
import './shortcuts.css';

type Row = [action: string, how: ComponentChild];

const keysInTools: Row[] = [
  ['Cancel, or deselect', keyCap('Esc')],
  ['Finish', keyCap('Enter')],
  ['Type a size', keyCap('0–9')],
  ['Next field', keyCap('Tab')],
  ['Draw without snapping', keyCap('Shift')],
];

const gestures: Record<string, Row[]> = {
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

export function Shortcuts(): ComponentChild {
  const keys = commandGroups.map(({ label, commands }) =>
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
      section('In a tool', keysInTools),
      Object.entries(gestures).map(([title, rows]) => section(title, rows)),
    ),
  );
}

function section(title: string, rows: Row[]): ComponentChild {
  if (rows.length === 0) return null;
  const row = ([action, how]: Row): ComponentChild =>
    h('div', null, h('dt', null, action), h('dd', null, how));
  return h('section', null, h('h3', null, title), h('dl', null, rows.map(row)));
}
