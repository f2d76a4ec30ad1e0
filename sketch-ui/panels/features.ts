import { ListTree } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { runCommand, type Workspace } from '../commands/command.js';
import { newPart } from '../commands/parts.js';
import type { Row } from '../parts/outline.js';
import { type ActionName, actionsOf } from '../parts/row-actions.js';
import { Tasks } from '../parts/tasks.js';
import { Tree } from '../parts/tree.js';
import { icon } from '../shell/controls.js';
import { keepsNoFocus, rove } from '../shell/focus.js';
import { type Drop, dragRow } from './features-drag.js';
import { rowView } from './features-row.js';
import type { Panel } from './panel.js';
import './features.css';

const keys: Record<string, ActionName> = {
  Enter: 'edit',
  'Alt+ArrowUp': 'up',
  'Alt+ArrowDown': 'down',
};

function FeaturesView(workspace: Workspace): ComponentChild {
  const { editor } = workspace;
  const tree = editor.feature(Tree);
  const { rows, selectedKey, renamed } = tree;
  const isBusy = editor.feature(Tasks).current !== undefined;
  const host = useRef<HTMLUListElement>(null);
  const [drop, setDrop] = useState<Drop>();
  const items = (): HTMLElement[] => [...host.current!.querySelectorAll('li')];

  // A row loses the focus when it moves, is deleted or has been renamed. The keyboard stays here.
  const hadFocus =
    host.current?.contains(document.activeElement) || host.current?.querySelector('input');
  const lastPlace = useRef(0);
  useLayoutEffect(() => {
    const place = rows.findIndex(({ key }) => key === selectedKey);
    if (place >= 0) lastPlace.current = place;
    if (hadFocus && document.activeElement === document.body)
      items()
        .at(Math.min(lastPlace.current, rows.length - 1))
        ?.focus();
  });

  // The feature of a dialog stands just above the bar.
  useLayoutEffect(() => {
    if (isBusy) host.current!.querySelector('.rollback')?.scrollIntoView({ block: 'nearest' });
  }, [isBusy]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const row: Row | undefined = rows[items().indexOf(event.target as HTMLElement)];
    if (!row) return;
    const name = isBusy ? undefined : keys[`${event.altKey ? 'Alt+' : ''}${event.key}`];
    if (name) {
      event.preventDefault();
      editor.attempt(() => actionsOf(editor, row)[name]?.());
    } else if (event.key === ' ') {
      event.preventDefault();
      tree.click(row);
    } else {
      const next = rove(event, items(), 'column');
      if (next && !isBusy) tree.select(rows[items().indexOf(next)]);
    }
  };

  const tabStop = rows.find(({ key }) => key === selectedKey) ?? rows.at(0);
  return h(
    'div',
    { class: 'features' },
    h(
      'ul',
      { ref: host, role: 'tree', 'aria-label': 'Features', onKeyDown },
      rows.map((row) =>
        rowView(editor, row, {
          isTabStop: row === tabStop,
          isRenamed: row.key === renamed,
          isDragged: row.key === drop?.key,
          isBusy,
          onPress: (press) => dragRow(editor, press, row, rows, setDrop),
        }),
      ),
    ),
    drop &&
      h('div', {
        class: `drop ${drop.isRefused ? 'refused' : ''}`,
        style: { top: `${drop.top}px` },
      }),
    rows.length === 0 &&
      h('p', { class: 'empty' }, 'Start with a sketch, and extrude or revolve it into a solid.'),
    h(
      'button',
      { class: 'small add', ...keepsNoFocus, onClick: () => runCommand(newPart, workspace) },
      icon(newPart.icon),
      newPart.label,
    ),
  );
}

export const featuresPanel: Panel = {
  id: 'features',
  mode: 'part',
  label: 'Features',
  icon: ListTree,
  view: FeaturesView,
};
