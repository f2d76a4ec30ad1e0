import { type ComponentChild, Fragment, h } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { zoomCommands } from '../commands/view.js';
import { DiagnosisCard } from '../panels/diagnosis-card.js';
import { TaskDialog } from '../parts/dialog/index.js';
import { Stage } from '../solids/stage.js';
import type { Autosave } from '../storage/autosave.js';
import { Canvas } from './canvas.js';
import { commandButton } from './controls.js';
import { Dialogs } from './dialogs/index.js';
import { EntryFields } from './entry-fields.js';
import { useFileDrop } from './file-drop.js';
import { keepsNoFocus } from './focus.js';
import { Header } from './header.js';
import { handleKeyDown, handleKeyUp } from './keys.js';
import { Menu } from './menu.js';
import { NoticeCard } from './notice-card.js';
import { Preferences } from './preferences.js';
import { SidePanel } from './side-panel.js';
import { StatusBar } from './status-bar.js';
import { ToastCard } from './toast.js';
import { Toolbar } from './toolbar.js';
import { Tooltip } from './tooltip.js';

export interface AppProps {
  workspace: Workspace;
  autosave: Autosave;
}

export function App(props: AppProps): ComponentChild {
  const { workspace } = props;
  const { editor, files } = workspace;
  const fileHeld = useFileDrop(files);
  const [, setRevision] = useState(0);
  useLayoutEffect(() => editor.subscribe(() => setRevision((count) => count + 1)), [editor]);

  useLayoutEffect(() => {
    const binding = new AbortController();
    addEventListener('keydown', (event) => handleKeyDown(event, workspace), binding);
    addEventListener('keyup', (event) => handleKeyUp(event, workspace), binding);
    return () => binding.abort();
  }, [workspace]);

  const theme = editor.feature(Preferences).get('isDark') ? 'dark' : 'light';
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  const fileName = editor.state.file?.name;
  useEffect(() => {
    document.title = fileName ? `${fileName} – Tangency` : 'Tangency';
  }, [fileName]);

  return h(
    Fragment,
    null,
    h(Header, workspace),
    h(Toolbar, workspace),
    h(
      'main',
      null,
      h(Canvas, { workspace, theme }),
      useMemo(() => zoomControls(workspace), [workspace]),
      h(EntryFields, workspace),
      h(editor.feature(Stage).mode === 'part' ? TaskDialog : DiagnosisCard, workspace),
      h(ToastCard, workspace),
      h(NoticeCard, { editor }),
      fileHeld && h('div', { class: 'drop-target' }, 'Drop a .json or .FCStd file to open it'),
    ),
    h(SidePanel, workspace),
    h(StatusBar, props),
    h(Menu, workspace),
    h(Dialogs, props),
    h(Tooltip, null),
  );
}

function zoomControls(workspace: Workspace): ComponentChild {
  return h(
    'div',
    { class: 'card view-controls', role: 'group', 'aria-label': 'View', ...keepsNoFocus },
    zoomCommands.map((command) => commandButton(command, workspace)),
  );
}
