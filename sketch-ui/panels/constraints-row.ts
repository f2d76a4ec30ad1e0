import { CopyMinus, Pencil, Trash2, TriangleAlert } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { DocumentConstraint } from '../../document/index.js';
import { iconOf } from '../constraints/icons.js';
import { lighting } from '../constraints/lighting.js';
import { constraintName, givenName, operandNames, typeName } from '../constraints/names.js';
import { readingOf } from '../constraints/readings.js';
import { renameConstraint } from '../constraints/rename.js';
import { faultOf } from '../constraints/repeats.js';
import { isFormula } from '../dimensions/reading.js';
import type { Editor } from '../editor/editor.js';
import { icon, tip } from '../shell/controls.js';

/** In pixels. */
export const rowHeight = 42;

export const rowId = (index: number): string => `constraint-row-${index}`;

export interface RowActions {
  choose(constraint: DocumentConstraint, event: MouseEvent): void;
  open(constraint: DocumentConstraint): void;
  remove(constraint: DocumentConstraint): void;
  startRenaming(constraint: DocumentConstraint): void;
  stopRenaming(): void;
}

interface RowProps {
  editor: Editor;
  constraint: DocumentConstraint;
  /** The list's latest, which a row that is not drawn again must still reach. */
  actions: { readonly current: RowActions };
  index: number;
  isSelected: boolean;
  isLit: boolean;
  isRenaming: boolean;
}

const faults = {
  conflict: { label: 'In conflict', icon: TriangleAlert },
  redundant: { label: 'Redundant', icon: CopyMinus },
};

interface NameFieldProps {
  editor: Editor;
  constraint: DocumentConstraint;
  onDone(): void;
}

/** Enter or leaving keeps the name, and Escape drops it. An empty one brings back the default. */
function NameField({ editor, constraint, onDone }: NameFieldProps): ComponentChild {
  const input = useRef<HTMLInputElement>(null);
  const isDone = useRef(false);
  useLayoutEffect(() => {
    input.current!.value = constraint.label ?? '';
    input.current!.focus();
    input.current!.select();
  }, []);
  const finish = (keeps: boolean): void => {
    if (isDone.current) return;
    isDone.current = true;
    const label = input.current!.value.trim() || undefined;
    onDone();
    if (!keeps || label === constraint.label) return;
    editor.attempt(() => renameConstraint(editor, constraint.id, label));
  };
  const keepToItself = (event: Event): void => event.stopPropagation();
  return h('input', {
    ref: input,
    'aria-label': 'Name',
    placeholder: constraintName({ ...constraint, label: undefined }),
    spellcheck: false,
    onBlur: () => finish(true),
    onClick: keepToItself,
    onDblClick: keepToItself,
    onKeyDown(event: KeyboardEvent) {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      finish(event.key === 'Enter');
    },
  });
}

/** A hover or a drag changes few rows, and the others are left as they are. */
export function ConstraintRow(props: RowProps): ComponentChild {
  const { editor, constraint, index, isSelected, isLit, isRenaming } = props;
  const reading = readingOf(editor, constraint);
  const inputs = [editor.state.sketch, constraint, reading, index, isSelected, isLit, isRenaming];
  return useMemo(() => rowView(props, reading), inputs);
}

function rowView(props: RowProps, reading: string | undefined): ComponentChild {
  const { editor, constraint, actions, index, isSelected, isLit, isRenaming } = props;
  const sketch = editor.state.sketch!;
  const { id, type, value, driving } = constraint;
  const [name, fault] = [constraintName(constraint), faultOf(sketch, id)];
  const operands = operandNames(sketch, constraint);
  const details = givenName(constraint) ? `${typeName(type)} · ${operands}` : operands;
  const button = (label: string, parts: typeof Pencil, run: () => void): ComponentChild => {
    const onClick = (event: MouseEvent): void => {
      event.stopPropagation();
      run();
    };
    const attributes = { ...tip(label), 'aria-label': `${label} ${name}`, tabIndex: -1, onClick };
    return h('button', { class: 'small', ...attributes }, icon(parts));
  };

  const text = [
    h(
      'span',
      { class: 'name' },
      h('span', { class: 'ellipsis' }, name),
      fault &&
        h(
          'span',
          { role: 'img', 'aria-label': faults[fault].label, ...tip(faults[fault].label) },
          icon(faults[fault].icon),
        ),
    ),
    h('span', { class: driving === false ? 'value muted' : 'value' }, reading),
    h('span', { class: 'details ellipsis', title: details }, details),
    isFormula(value) && h('span', { class: 'formula ellipsis', title: value }, `= ${value}`),
  ];
  return h(
    'div',
    {
      id: rowId(index),
      role: 'row',
      class: [fault, isLit && 'lit'].filter(Boolean).join(' '),
      style: { top: `${index * rowHeight}px`, height: `${rowHeight}px` },
      'aria-rowindex': index + 1,
      'aria-selected': isSelected,
      ...lighting(editor, id),
      onClick: (event: MouseEvent) => actions.current.choose(constraint, event),
    },
    icon(iconOf(type)),
    h(
      'div',
      { role: 'gridcell', class: 'text', onDblClick: () => actions.current.open(constraint) },
      isRenaming
        ? h(NameField, { editor, constraint, onDone: () => actions.current.stopRenaming() })
        : text,
    ),
    editor.isEditable &&
      !isRenaming &&
      h(
        'div',
        { role: 'gridcell', class: 'actions' },
        button('Rename', Pencil, () => actions.current.startRenaming(constraint)),
        button('Delete', Trash2, () => actions.current.remove(constraint)),
      ),
  );
}
