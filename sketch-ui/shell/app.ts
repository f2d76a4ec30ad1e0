import { type ComponentChild, Fragment, h } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { viewCommands } from '../commands/view.js';
import { DiagnosisCard } from '../panels/diagnosis-card.js';
import { Canvas } from './canvas.js';
import { EntryFields } from './entry-fields.js';
import { handleKeyDown, handleKeyUp } from './keys.js';
import { SidePanel } from './side-panel.js';
import { ToastCard } from './toast.js';
import { Menu } from './menu.js';
import { Tooltip } from './tooltip.js';
import { Toolbar } from './toolbar.js';
import { commandButton } from './controls.js';
import { useFileDrop } from './file-drop.js';
import { Header } from './header.js';
import { NoticeCard } from './notice-card.js';
import { StatusBar } from './status-bar.js';
import { useTheme } from './theme.js';

export function App(workspace: Workspace): ComponentChild {
  const { editor, files } = workspace;
  const [theme, toggleTheme] = useTheme();
  const fileHeld = useFileDrop(files);
  const [, setRevision] = useState(0);
  useLayoutEffect(() => editor.subscribe(() => setRevision((count) => count + 1)), [editor]);

  useEffect(() => {
    const binding = new AbortController();
    addEventListener('keydown', (event) => handleKeyDown(event, workspace), binding);
    addEventListener('keyup', (event) => handleKeyUp(event, workspace), binding);
    return () => binding.abort();
  }, [workspace]);

  const fileName = editor.state.file?.name;
  useEffect(() => {
    document.title = fileName ? `${fileName} – Tangency` : 'Tangency';
  }, [fileName]);

  return h(
    Fragment,
    null,
    h(Header, { workspace, theme, toggleTheme }),
    h(Toolbar, workspace),
    h(
      'main',
      null,
      h(Canvas, { workspace, theme }),
      h(
        'div',
        { class: 'card view-controls', role: 'group', 'aria-label': 'View' },
        viewCommands.map((command) => commandButton(command, workspace)),
      ),
      h(EntryFields, workspace),
      h(DiagnosisCard, workspace),
      h(ToastCard, workspace),
      h(NoticeCard, { editor }),
      fileHeld && h('div', { class: 'drop-target' }, 'Drop a .json or .FCStd file to open it'),
    ),
    h(SidePanel, workspace),
    h(StatusBar, workspace),
    h(Menu, workspace),
    h(Tooltip, null),
  );
}
