import { type ComponentChild, h } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { panels } from '../panels/index.js';
import type { Panel } from '../panels/panel.js';
import { type Mode, Stage } from '../solids/stage.js';
import { keepsNoFocus, rove } from './focus.js';
import { Preferences } from './preferences.js';
import './side-panel.css';

export function SidePanel(workspace: Workspace): ComponentChild {
  const { mode } = workspace.editor.feature(Stage);
  const offered = panels.filter((panel) => (panel.mode ?? mode) === mode);
  const [chosen, setChosen] = useState<Partial<Record<Mode, Panel>>>({});
  const shown = chosen[mode] ?? offered[0];
  const show = (panel: Panel): void => setChosen((before) => ({ ...before, [mode]: panel }));
  const tabs = useMemo(() => tabList(offered, shown, show), [mode, shown]);
  if (!workspace.editor.feature(Preferences).get('showsPanel')) return null;
  return h(
    'aside',
    { class: 'side-panel' },
    tabs,
    h(
      'div',
      { key: shown.id, role: 'tabpanel', 'aria-label': shown.label },
      h(shown.view, workspace),
    ),
  );
}

function tabList(offered: Panel[], shown: Panel, show: (panel: Panel) => void): ComponentChild {
  const onKeyDown = (event: KeyboardEvent): void => {
    const tabs = (event.currentTarget as Element).querySelectorAll('button');
    rove(event, [...tabs], 'row')?.click();
  };
  const tab = (panel: Panel): ComponentChild =>
    h(
      'button',
      {
        role: 'tab',
        'aria-selected': panel === shown,
        tabIndex: panel === shown ? 0 : -1,
        onClick: () => show(panel),
      },
      panel.label,
    );
  return h(
    'div',
    { role: 'tablist', 'aria-label': 'Panels', onKeyDown, ...keepsNoFocus },
    offered.map(tab),
  );
}
