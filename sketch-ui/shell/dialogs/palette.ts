import { Search } from 'lucide';
import { type ComponentChild, Fragment, h } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { runCommand } from '../../commands/command.js';
import { commandsIn, groupsIn } from '../../commands/index.js';
import { showPalette } from '../../commands/view.js';
import { Stage } from '../../solids/stage.js';
import { icon, keyCap } from '../controls.js';
import type { DialogProps } from './dialog.js';
import { type Match, searchCommands } from './search.js';
import './palette.css';

export function Palette({ workspace, close }: DialogProps): ComponentChild {
  const { mode } = workspace.editor.feature(Stage);
  const [query, setQuery] = useState('');
  const [place, setPlace] = useState(0);
  const disabled = useMemo(
    () => new Set(commandsIn(mode).filter((command) => command.isEnabled?.(workspace) === false)),
    [],
  );
  const matches = searchCommands(groupsIn(mode), query).filter(
    ({ command }) => command !== showPalette,
  );
  const activeId = matches[place] && `command-${matches[place].command.id}`;
  useLayoutEffect(
    () => document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' }),
    [activeId],
  );

  const run = ({ command }: Match): void => {
    if (disabled.has(command)) return;
    close();
    runCommand(command, workspace);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (event.isComposing) return;
    if (step !== undefined) setPlace((place + step) % matches.length || 0);
    else if (event.key === 'Enter' && matches[place]) run(matches[place]);
    else if (event.key === 'k' && (event.ctrlKey || event.metaKey)) close();
    else return;
    event.preventDefault();
  };
  const option = (match: Match, index: number): ComponentChild => {
    const { id, label, description, shortcuts } = match.command;
    return h(
      'div',
      {
        id: `command-${id}`,
        role: 'option',
        'aria-label': label,
        'aria-selected': index === place,
        'aria-disabled': disabled.has(match.command),
        onPointerMove: () => setPlace(index),
        onClick: () => run(match),
      },
      icon(match.command.icon),
      h('span', null, label),
      match.command.isActive?.(workspace) && h('span', { class: 'on' }, 'On'),
      h('span', { class: 'about ellipsis' }, description),
      keyCap(shortcuts?.[0]),
    );
  };

  return h(
    Fragment,
    null,
    h(
      'label',
      { class: 'query' },
      icon(Search),
      h('input', {
        role: 'combobox',
        'aria-label': 'Search commands',
        'aria-expanded': true,
        'aria-controls': 'command-list',
        'aria-activedescendant': activeId,
        placeholder: 'Search commands',
        autocomplete: 'off',
        spellcheck: false,
        onKeyDown,
        onInput({ currentTarget }: Event) {
          setQuery((currentTarget as HTMLInputElement).value);
          setPlace(0);
        },
      }),
    ),
    h(
      'div',
      { id: 'command-list', role: 'listbox', 'aria-label': 'Commands', tabIndex: -1 },
      matches.map(option),
      matches.length === 0 && h('p', { class: 'empty' }, 'No command matches.'),
    ),
  );
}
