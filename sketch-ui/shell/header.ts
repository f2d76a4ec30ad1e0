import { Moon, Sun } from 'lucide';
import { type ComponentChild, h } from 'preact';
import type { Workspace } from '../commands/command.js';
import { fileCommands } from '../commands/file.js';
import { examples } from '../examples.js';
import { chooser, commandButton, iconButton } from './controls.js';
import logo from './logo.svg';
import type { Theme } from './theme.js';

interface Props {
  workspace: Workspace;
  theme: Theme;
  toggleTheme: () => void;
}

export function Header({ workspace, theme, toggleTheme }: Props): ComponentChild {
  const { editor, files } = workspace;
  const { file, sketch } = editor.state;
  const sketches = (file?.document.sketches ?? []).map(({ id, label }) => ({
    value: id,
    label: label ?? id,
  }));
  const openExample = (name: string): void => {
    const example = examples.find(({ fileName }) => fileName === name);
    if (example) void files.openText(name, example.text);
  };
  const gallery = examples.map(({ fileName, label }) => ({ value: fileName, label }));

  return h(
    'header',
    null,
    h('h1', null, h('img', { src: logo, alt: '' }), h('span', { class: 'label' }, 'Tangency')),
    h('span', { class: 'file-name', title: file?.name }, file?.name),
    sketches.length > 1 &&
      chooser('Sketch', sketch?.source.id, sketches, (id) =>
        editor.attempt(() => editor.showSketch(id)),
      ),
    h('span', { class: 'spacer' }),
    chooser('Examples', undefined, gallery, openExample),
    fileCommands.map((command) => commandButton(command, workspace, 'labelled')),
    theme === 'dark'
      ? iconButton('Light theme', Sun, toggleTheme)
      : iconButton('Dark theme', Moon, toggleTheme),
  );
}
