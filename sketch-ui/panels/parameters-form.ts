import { type ComponentChild, h } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Editor } from '../editor/editor.js';
import type { Kind } from '../editor/values.js';
import { addParameter } from '../parameters/edits.js';
import { chooser } from '../shell/controls.js';
import { faultView, plainInput, useRefusal } from './parameters-field.js';

interface Props {
  editor: Editor;
  onAdded(): void;
}

/** The fields of a new parameter. Enter adds it, and is ready for the next. */
export function NewParameter({ editor, onAdded }: Props): ComponentChild {
  const { unit } = editor;
  const [name, setName] = useState('');
  const [text, setText] = useState('');
  const [chosen, choose] = useState<Kind>();
  const refusal = useRefusal([name, text]);
  const [nameInput, valueInput] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  // A number with no unit passes for millimetres, so only in another unit must a length say so.
  const kind = chosen ?? (unit === 'mm' ? 'number' : 'length');

  const clear = (): void => {
    setName('');
    setText('');
  };
  const submit = async (): Promise<void> => {
    if (name !== '' && text === '') return valueInput.current?.focus();
    if (!(await refusal.attempt(() => addParameter(editor, name, text, kind), text))) return;
    clear();
    nameInput.current?.focus();
    onAdded();
  };
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    void submit();
  };
  const onKeyDown = ({ key, target }: KeyboardEvent): void => {
    if (key !== 'Escape') return;
    clear();
    refusal.clear();
    (target as HTMLElement).blur();
  };
  const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;
  const kinds = [
    { value: 'number', label: 'No unit' },
    { value: 'length', label: `Length (${unit})` },
    { value: 'angle', label: 'Angle (°)' },
  ];

  return h(
    'form',
    { class: 'new-parameter', 'aria-label': 'New parameter', onSubmit, onKeyDown },
    h('input', {
      ...plainInput,
      ref: nameInput,
      'aria-label': 'Name of the new parameter',
      placeholder: 'Name',
      value: name,
      onInput: (event: Event) => setName(valueOf(event)),
    }),
    h('input', {
      ...plainInput,
      ref: valueInput,
      'aria-label': 'Value of the new parameter',
      placeholder: 'Value or expression',
      value: text,
      onInput: (event: Event) => setText(valueOf(event)),
    }),
    h(
      'div',
      { class: 'actions' },
      chooser('Unit of a plain number', kind, kinds, (value) => choose(value as Kind)),
      h('button', { class: 'outlined', type: 'submit' }, 'Add parameter'),
    ),
    faultView(refusal),
  );
}
