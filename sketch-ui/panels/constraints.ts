import { Link2, Search } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { count } from '../../document/wording.js';
import type { Workspace } from '../commands/command.js';
import { listConstraints, problemsOf, type Scope } from '../constraints/listing.js';
import { icon, tip } from '../shell/controls.js';
import { ConstraintList } from './constraints-list.js';
import './constraints.css';
import type { Panel } from './panel.js';

const scopes: Record<Scope, { label: string; description: string; empty: string }> = {
  all: {
    label: 'All',
    description: 'Every constraint and dimension.',
    empty: 'Select geometry and choose a constraint in the toolbar, or press D to add a dimension.',
  },
  dimensions: {
    label: 'Dimensions',
    description: 'Lengths, angles and other values.',
    empty: 'No dimensions yet. Press D to add one.',
  },
  problems: {
    label: 'Problems',
    description: 'Constraints that are in conflict, or redundant.',
    empty: 'Nothing is in conflict, or redundant.',
  },
  selection: {
    label: 'Selection',
    description: 'Constraints on the selected geometry.',
    empty: 'Select a curve or a point to see what holds it.',
  },
};

function ConstraintsView(workspace: Workspace): ComponentChild {
  const { editor } = workspace;
  const { sketch, selection, selectedConstraints } = editor.state;
  const [scope, setScope] = useState<Scope>('all');
  const [text, setText] = useState('');
  const host = useRef<HTMLDivElement>(null);
  // Choosing a row lets go of the geometry, whose constraints must stay listed all the same.
  const studied = useRef(selection);
  if (selection.length > 0 || selectedConstraints.length === 0) studied.current = selection;
  const rows = useMemo(
    () => listConstraints(editor, { scope, text, selection: studied.current }),
    [sketch, scope, text, scope === 'selection' && studied.current],
  );
  const total = sketch?.source.constraints.length ?? 0;

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') {
      if (text === '') (event.currentTarget as HTMLElement).blur();
      setText('');
    } else if (event.key === 'ArrowDown' || event.key === 'Enter') {
      event.preventDefault();
      if (rows.length > 0) editor.select([], [rows[0].id]);
      host.current?.querySelector<HTMLElement>('[role=grid]')?.focus();
    }
  };
  const scopeButton = (each: Scope): ComponentChild => {
    const { label, description } = scopes[each];
    const problems = each === 'problems' && sketch ? problemsOf(sketch).length : 0;
    return h(
      'button',
      { ...tip(label, description), 'aria-pressed': each === scope, onClick: () => setScope(each) },
      label,
      problems > 0 && h('span', { class: sketch!.isSolved ? 'flag redundant' : 'flag conflict' }),
    );
  };
  const filters = (): ComponentChild =>
    h(
      'div',
      { class: 'filters' },
      icon(Search),
      h('input', {
        type: 'text',
        'aria-label': 'Filter constraints',
        placeholder: total > 1 ? `Filter ${count(total, 'constraint')}` : 'Filter',
        spellcheck: false,
        value: text,
        onInput: (event: Event) => setText((event.currentTarget as HTMLInputElement).value),
        onKeyDown,
      }),
      h(
        'div',
        { role: 'group', 'aria-label': 'Show' },
        (Object.keys(scopes) as Scope[]).map(scopeButton),
      ),
    );
  const emptyText = (): string => {
    if (text.trim() !== '') return `Nothing here matches “${text.trim()}”.`;
    const isUnheld = scope === 'selection' && studied.current.length > 0;
    return isUnheld ? 'No constraint acts on the selection.' : scopes[scope].empty;
  };
  const header = useMemo(filters, [sketch, rows, scope, text]);

  return h(
    'div',
    { ref: host, class: 'constraints-panel' },
    total === 0
      ? h(
          'div',
          { class: 'empty' },
          icon(Link2),
          h('h2', null, 'No constraints yet'),
          editor.isEditable && scopes.all.empty,
        )
      : [
          header,
          rows.length > 0
            ? h(ConstraintList, { ...workspace, rows, key: scope + text })
            : h('p', { class: 'empty' }, emptyText()),
        ],
  );
}

export const constraintsPanel: Panel = {
  id: 'constraints',
  mode: 'sketch',
  label: 'Constraints',
  icon: Link2,
  view: ConstraintsView,
};
