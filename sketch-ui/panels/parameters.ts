import { Variable } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { matching, parameterRows } from '../parameters/rows.js';
import type { Panel } from './panel.js';
import { NewParameter } from './parameters-form.js';
import { RowView } from './parameters-row.js';
import './parameters.css';

/** With more rows than this, there is a filter. */
const fewRows = 10;
/** Each edit renders all that are listed, so the rest wait to be asked for. */
const rowsAtOnce = 100;
/** Characters. A longer name, as spreadsheets have, takes room from the values. */
const shortName = 12;

function ParametersView(workspace: Workspace): ComponentChild {
  const { editor } = workspace;
  const { unit } = editor;
  const evaluation = editor.state.file?.evaluation;
  const [filter, setFilter] = useState('');
  const [most, setMost] = useState(rowsAtOnce);
  const host = useRef<HTMLDivElement>(null);

  const rows = useMemo(
    () => (evaluation ? parameterRows(evaluation, unit) : []),
    [evaluation, unit],
  );
  const hasFilter = rows.length > fewRows;
  const list = useMemo(() => {
    const found = matching(rows, hasFilter ? filter : '');
    const hidden = found.length - most;
    // By place, so that a row keeps the focus while it is renamed.
    const places = new Map(rows.map((row, place) => [row, place]));
    const shown = found.slice(0, most);
    const hasLongNames = rows.some(({ name }) => name.length > shortName);
    const empty = hasFilter
      ? 'No parameter matches.'
      : 'Give a value a name, and use that name in any dimension or size.';
    return h(
      'div',
      { class: 'list', ref: host },
      h(
        'ul',
        { 'aria-label': 'Parameters', class: hasLongNames ? 'long-names' : undefined },
        shown.map((row) => h(RowView, { ...workspace, row, key: places.get(row) })),
      ),
      found.length === 0 && h('p', { class: 'empty' }, empty),
      hidden > 0 &&
        h('button', { class: 'more', onClick: () => setMost(Infinity) }, `Show ${hidden} more`),
    );
  }, [rows, filter, most]);

  const showLast = (): void => {
    setFilter('');
    setMost(Infinity);
    requestAnimationFrame(() => host.current?.scrollTo({ top: host.current.scrollHeight }));
  };
  return h(
    'div',
    { class: 'parameters' },
    hasFilter &&
      h('input', {
        type: 'search',
        'aria-label': 'Filter parameters',
        placeholder: `Filter ${rows.length} parameters`,
        value: filter,
        onInput: (event: Event) => setFilter((event.target as HTMLInputElement).value),
      }),
    list,
    evaluation && h(NewParameter, { editor, onAdded: showLast }),
  );
}

export const parametersPanel: Panel = {
  id: 'parameters',
  label: 'Parameters',
  icon: Variable,
  view: ParametersView,
};
