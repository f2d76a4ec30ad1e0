import { type ComponentChild, Fragment, h } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Canvas } from './canvas.js';
import { commands, handleKey, type Workspace } from './commands.js';
import { commandButton } from './controls.js';
import { useFileDrop } from './file-drop.js';
import { Header } from './header.js';
import { NoticeCard } from './notice-card.js';
import { StatusBar } from './status-bar.js';
import { useTheme } from './theme.js';

const viewCommands = [commands.zoomIn, commands.zoomOut, commands.fit];

export function App(workspace: Workspace): ComponentChild {
  const { editor, files } = workspace;
  const [theme, toggleTheme] = useTheme();
  const fileHeld = useFileDrop(files);
  const [, setRevision] = useState(0);
  useLayoutEffect(() => editor.subscribe(() => setRevision((count) => count + 1)), [editor]);

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => handleKey(event, workspace);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, [workspace]);

  const fileName = editor.state.file?.name;
  useEffect(() => {
    document.title = fileName ? `${fileName} – Tangency` : 'Tangency';
  }, [fileName]);

  return h(
    Fragment,
    null,
    h(Header, { workspace, theme, toggleTheme }),
    h(
      'main',
      null,
      h(Canvas, { workspace, theme }),
      h(
        'div',
        { class: 'card view-controls', role: 'group', 'aria-label': 'View' },
        viewCommands.map((command) => commandButton(command, workspace)),
      ),
      h(NoticeCard, { editor }),
      fileHeld && h('div', { class: 'drop-target' }, 'Drop a .json or .FCStd file to open it'),
    ),
    h(StatusBar, { editor }),
  );
}
