import { type ComponentChild, h } from 'preact';
import type { Workspace } from '../commands/command.js';
import { toolbarGroups } from '../commands/index.js';
import { commandButton } from './controls.js';

export function Toolbar(workspace: Workspace): ComponentChild {
  const buttons = toolbarGroups.flatMap(({ commands }) => commands.flat());
  return h(
    'div',
    { role: 'toolbar', 'aria-label': 'Tools' },
    buttons.map((command) => commandButton(command, workspace)),
  );
}
