import { type ComponentChild, h } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { dimensionKind } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import type { Workspace } from '../commands/command.js';
import { editDimension } from '../dimensions/gestures.js';
import { ConstraintRow, type RowActions, rowHeight, rowId } from './constraints-row.js';

interface Props extends Workspace {
  rows: DocumentConstraint[];
}

/** Rows drawn beyond each edge of the view, so that scrolling shows no gap. */
const spareRows = 4;

/** Only the rows in view exist. The list keeps the focus, and its cursor is the row chosen last. */
export function ConstraintList({ editor, toolbox, rows }: Props): ComponentChild {
  const { sketch, hoverConstraint, selectedConstraints } = editor.state;
  const host = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [renaming, setRenaming] = useState<string | undefined>(undefined);
  const places = useMemo(() => new Map(rows.map(({ id }, index) => [id, index])), [rows]);
  const selected = useMemo(() => new Set(selectedConstraints), [selectedConstraints]);
  const [anchor, cursor] = [0, -1].map((end) => places.get(selectedConstraints.at(end) ?? ''));

  useLayoutEffect(() => {
    const list = host.current!;
    if (cursor === undefined) return;
    const lowest = (cursor + 1) * rowHeight - list.clientHeight;
    list.scrollTop = Math.min(Math.max(list.scrollTop, lowest), cursor * rowHeight);
  }, [selectedConstraints.at(-1)]);

  const selectUpTo = (index: number, from = index): void => {
    const span = rows.slice(Math.min(from, index), Math.max(from, index) + 1).map(({ id }) => id);
    editor.select([], from <= index ? span : span.toReversed());
  };
  const remove = (ids: readonly string[]): void => {
    toolbox.cancel();
    editor.edit('Delete', (draft) => ids.forEach((id) => draft.constraints.delete(id)));
  };
  const actions: RowActions = {
    choose({ id }, { shiftKey, ctrlKey, metaKey }) {
      const others = selectedConstraints.filter((other) => other !== id);
      if (ctrlKey || metaKey) editor.select([], selected.has(id) ? others : [...others, id]);
      else selectUpTo(places.get(id)!, shiftKey ? anchor : undefined);
    },
    open(constraint) {
      if (!editor.isEditable) return;
      if (!dimensionKind(constraint)) return setRenaming(constraint.id);
      toolbox.cancel();
      editor.attempt(() => editDimension(editor, constraint.id));
    },
    remove: ({ id }) => void editor.attempt(() => remove([id])),
    startRenaming: ({ id }) => setRenaming(id),
    stopRenaming() {
      setRenaming(undefined);
      host.current?.focus();
    },
  };

  const latestActions = useRef(actions);
  latestActions.current = actions;

  /** The next row takes over, so that Delete can be pressed again. */
  const removeSelected = (at: number): void => {
    const isKept = ({ id }: DocumentConstraint): boolean => !selected.has(id);
    const next = rows.slice(at).find(isKept) ?? rows.findLast(isKept);
    if (editor.attempt(() => remove(selectedConstraints)) && next) editor.select([], [next.id]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== host.current) return;
    const { key, shiftKey } = event;
    const page = Math.floor(host.current!.clientHeight / rowHeight);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page };
    const step = { ...steps, End: Infinity, Home: -Infinity }[key];
    if (step !== undefined) {
      const index = Math.max(0, Math.min(rows.length - 1, (cursor ?? -1) + step));
      selectUpTo(index, shiftKey ? anchor : undefined);
    } else if (cursor === undefined || !editor.isEditable) return;
    else if (key === 'Enter') actions.open(rows[cursor]);
    else if (key === 'F2') actions.startRenaming(rows[cursor]);
    else if (key === 'Delete' || key === 'Backspace') removeSelected(cursor);
    else return;
    event.preventDefault();
  };

  const view = (): ComponentChild => {
    // No list is taller than the screen.
    const count = Math.ceil(screen.height / rowHeight) + 2 * spareRows;
    const first = Math.max(0, Math.min(top - spareRows, rows.length - count));
    const shown = rows.slice(first, first + count).map((constraint, offset) =>
      h(ConstraintRow, {
        key: constraint.id,
        editor,
        constraint,
        actions: latestActions,
        index: first + offset,
        isSelected: selected.has(constraint.id),
        isLit: constraint.id === hoverConstraint,
        isRenaming: constraint.id === renaming,
      }),
    );
    return h(
      'div',
      {
        ref: host,
        role: 'grid',
        tabIndex: 0,
        'aria-label': 'Constraints',
        'aria-multiselectable': true,
        'aria-rowcount': rows.length,
        'aria-activedescendant': cursor === undefined ? undefined : rowId(cursor),
        onScroll: () => setTop(Math.floor(host.current!.scrollTop / rowHeight)),
        onKeyDown,
      },
      h('div', { role: 'rowgroup', style: { height: `${rows.length * rowHeight}px` } }, shown),
    );
  };
  return useMemo(view, [rows, top, selected, hoverConstraint, renaming, sketch?.scene.moving]);
}
