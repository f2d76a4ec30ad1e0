import { type ComponentChild, h } from 'preact';
import { useState } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { panels } from '../panels/index.js';
import './side-panel.css';

export function SidePanel(workspace: Workspace): ComponentChild {
  const [shown, show] = useState(panels[0]);
  return h(
    'aside',
    { class: 'side-panel' },
    h(
      'div',
      { role: 'tablist' },
      panels.map((panel) =>
        h(
          'button',
          { role: 'tab', 'aria-selected': panel === shown, onClick: () => show(panel) },
          panel.label,
        ),
      ),
    ),
    h(
      'div',
      { role: 'tabpanel', 'aria-label': shown.label },
      h(shown.view, { ...workspace, key: shown.id }),
    ),
  );
}
