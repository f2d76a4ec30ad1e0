/** The dialog of every kind of feature, made from its fields. */
import { ChevronRight } from 'lucide';
import { type ComponentChild, Fragment, h } from 'preact';
import { useState } from 'preact/hooks';
import { nameOf } from '../../editor/sketches.js';
import { chooser, icon } from '../../shell/controls.js';
import { storedOf } from '../drafts.js';
import type { FeatureForm } from '../form.js';
import { iconOf } from '../icons.js';
import { faultText, spelledOut } from '../labels.js';
import { pickers } from '../picks.js';
import { Card } from './card.js';
import { pickList } from './pick-list.js';
import { sizeField, sizesField } from './sizes.js';

export function featureCard(form: FeatureForm): ComponentChild {
  const { editor, draft, fields, shown } = form;
  const advanced = shown.filter((name) => fields[name].advanced);
  // What a feature does to the part comes first, whatever its place in the file.
  const usual = shown
    .filter((name) => !fields[name].advanced)
    .toSorted((a, b) => Number(b === 'operation') - Number(a === 'operation'));
  return h(
    Card,
    {
      key: form,
      editor,
      title: nameOf(draft),
      icon: iconOf(draft.type),
      isReady: form.isComplete && form.report?.status !== 'failed',
      footer: verdict(form),
    },
    fieldViews(form, usual),
    advanced.length > 0 && h(More, { form, names: advanced }),
  );
}

/** It starts open if something in it has been set. */
function More({ form, names }: { form: FeatureForm; names: string[] }): ComponentChild {
  const [isOpen, setOpen] = useState(() =>
    names.some((name) => name in storedOf(form.fields, form.draft)),
  );
  return [
    h(
      'button',
      { class: 'small more', 'aria-expanded': isOpen, onClick: () => setOpen(!isOpen) },
      icon(ChevronRight),
      'More',
    ),
    isOpen && fieldViews(form, names),
  ];
}

function fieldViews(form: FeatureForm, names: string[]): ComponentChild {
  return names.map((name) => h(Fragment, { key: name }, fieldView(form, name)));
}

function fieldView(form: FeatureForm, name: string): ComponentChild {
  const { kind, label, options } = form.fields[name];
  const value = form.value(name);
  if (pickers[kind]) return pickList(form, name);
  if (options) return choiceField(form, name, options);
  if (kind === 'flag') {
    const onChange = (): void => form.set({ [name]: !value });
    const box = h('input', { type: 'checkbox', checked: Boolean(value), onChange });
    return h('label', { class: 'flag' }, box, label);
  }
  if (kind === 'text') {
    const onInput = ({ target }: Event): void =>
      form.set({ [name]: (target as HTMLInputElement).value || undefined });
    const input = h('input', { value: (value as string | undefined) ?? '', onInput });
    return h('label', { class: 'field' }, h('span', null, label), input);
  }
  const isSingle = ['length', 'angle', 'number', 'count'].includes(kind);
  return isSingle ? sizeField(form, name) : sizesField(form, name);
}

function choiceField(form: FeatureForm, name: string, options: readonly string[]): ComponentChild {
  const { label, optional } = form.fields[name];
  const value = form.value(name) as string | undefined;
  const choose = (chosen: string): void => form.set({ [name]: chosen || undefined });
  if (name === 'operation') {
    const button = (option: string): ComponentChild =>
      h(
        'button',
        { 'aria-pressed': option === value, onClick: () => choose(option) },
        spelledOut(option),
      );
    return h('div', { class: 'segments', role: 'group', 'aria-label': label }, options.map(button));
  }
  const listed = options.map((option) => ({ value: option, label: spelledOut(option) }));
  if (optional) listed.unshift({ value: '', label: 'None' });
  const shown = optional ? (value ?? '') : value;
  return h(
    'div',
    { class: 'field' },
    h('span', null, label),
    chooser(label, shown, listed, choose),
  );
}

/** Why it fails, or what it warns of. */
function verdict(form: FeatureForm): ComponentChild {
  const { editor, report, fault } = form;
  if (fault) return h('div', { class: 'refusal', role: 'alert' }, fault);
  if (report?.status !== 'failed')
    return report?.warnings.map((text) => h('div', { class: 'refusal warning' }, text));
  return h(
    'div',
    { class: 'refusal' },
    h('p', { role: 'alert' }, faultText(editor.document!, report)),
    form.isComplete &&
      h('button', { class: 'small', onClick: () => void form.accept(true) }, 'Keep it anyway'),
  );
}
