/** The fields that take numbers, units and expressions. */
import { Plus, X } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { InputError, type Value } from '../../../document/index.js';
import { formatNumber, formatQuantity, readSize } from '../../editor/values.js';
import { plainInput } from '../../panels/parameters-field.js';
import { unitSymbol } from '../../parameters/quantities.js';
import { icon, iconButton } from '../../shell/controls.js';
import { quantityOf, sizesIn, type Slot } from '../drafts.js';
import type { FeatureForm } from '../form.js';

export function sizeField(form: FeatureForm, name: string): ComponentChild {
  const { label } = form.fields[name];
  const value = form.value(name) as Value | undefined;
  return h(
    'div',
    { class: 'field' },
    h('span', null, label),
    sizeInput(form, { name }, label, value),
    remarkOn(form, { name }, value),
  );
}

/** X, Y and Z side by side, or a list of any length. */
export function sizesField(form: FeatureForm, name: string): ComponentChild {
  const field = form.fields[name];
  const { label } = field;
  const heading = h('span', { class: 'heading' }, label);
  if (field.kind !== 'lengths')
    return h('div', { class: 'stack' }, heading, coordinates(form, name));

  const sizes = sizesIn(field, form.value(name));
  const row = (value: Value, index: number): ComponentChild => [
    h(
      'div',
      { class: 'across' },
      sizeInput(form, { name, index }, `${label} ${index + 1}`, value),
      iconButton('Remove', X, () => form.set({ [name]: sizes.toSpliced(index, 1) })),
    ),
    remarkOn(form, { name, index }, value),
  ];
  const onClick = (): void => form.set({ [name]: [...sizes, sizes.at(-1) ?? 1] });
  const add = h('button', { class: 'small more', onClick }, icon(Plus), 'Add');
  return h('div', { class: 'stack' }, heading, sizes.map(row), add);
}

export function coordinates(form: FeatureForm, name: string): ComponentChild {
  const field = form.fields[name];
  const sizes = sizesIn(field, form.value(name));
  const input = (value: Value, index: number): ComponentChild => [
    h('span', { class: 'muted', 'aria-hidden': true }, 'XYZ'[index]),
    sizeInput(form, { name, index }, `${field.label} ${'XYZ'[index]}`, value),
  ];
  return [
    h('div', { class: 'across coordinates' }, sizes.map(input)),
    sizes.map((_, index) => remarkOn(form, { name, index })),
  ];
}

function sizeInput(form: FeatureForm, slot: Slot, label: string, value?: Value): ComponentChild {
  const { unit } = form.editor;
  const kind = quantityOf(form.fields[slot.name]);
  const typing = form.typing(slot);
  const text =
    typing?.text ?? (typeof value === 'number' ? formatNumber(value, kind, unit) : value);
  const symbol = /^[-+−\d.,\s/]+$/.test(text ?? '') && unitSymbol(kind, unit);
  return h(
    'span',
    { class: 'text-field' },
    h('input', {
      ...plainInput,
      'aria-label': label,
      'aria-invalid': typing?.fault !== undefined,
      value: text ?? '',
      onFocus: (event: Event) => (event.target as HTMLInputElement).select(),
      onInput: (event: Event) => void form.type(slot, (event.target as HTMLInputElement).value),
    }),
    symbol && h('span', { class: 'unit' }, symbol),
  );
}

/** Why it cannot be read, or what its expression comes to. */
function remarkOn(form: FeatureForm, slot: Slot, value?: Value): ComponentChild {
  const fault = form.typing(slot)?.fault;
  if (fault) return h('p', { class: 'refusal', role: 'alert' }, fault);
  if (typeof value !== 'string') return null;
  const kind = quantityOf(form.fields[slot.name]);
  try {
    const { number } = readSize(form.editor, value, kind);
    return h('span', { class: 'result' }, `= ${formatQuantity(number, kind, form.editor.unit)}`);
  } catch (error) {
    // A name in it has gone meanwhile, which the foot of the dialog tells.
    if (error instanceof InputError) return null;
    throw error;
  }
}
