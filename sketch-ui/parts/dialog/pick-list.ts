import { ChevronDown, Unlink, X } from 'lucide';
import { type ComponentChild, h } from 'preact';
import type { FieldKind } from '../../../kernel/features/fields.js';
import { isSame } from '../../editor/sameness.js';
import { icon } from '../../shell/controls.js';
import { type MenuItem, opensMenu } from '../../shell/overlays.js';
import { choicesFor } from '../choices.js';
import type { FeatureForm } from '../form.js';
import { entryLabel } from '../labels.js';
import { litOf, pickers } from '../picks.js';
import { coordinates } from './sizes.js';

/** What it means to leave a field empty that may be. */
const whenEmpty: Partial<Record<FieldKind, string>> = {
  regions: 'All regions',
  items: 'The whole sketch',
  body: 'The first body',
};

/** A box that takes the clicks in the view while it is active, and lists what they picked. */
export function pickList(form: FeatureForm, name: string): ComponentChild {
  const { editor, picks, draft } = form;
  const field = form.fields[name];
  const { kind, label, optional, default: usual } = field;
  const entries = picks.entries(name);
  const choices = choicesFor(form, field);
  const labelOf = (entry: unknown): string =>
    kind === 'body' && entry === draft.id
      ? 'A new body'
      : entryLabel(editor.document!, kind, entry);
  const activate = (): void => picks.activate(name);

  const entryView = (entry: unknown): ComponentChild => {
    const isLost = picks.isLost(name, entry);
    const text = labelOf(entry);
    return h(
      'li',
      {
        class: isLost ? 'lost' : undefined,
        onPointerEnter: () => picks.show(litOf(field, entry, draft)),
        onPointerLeave: () => picks.show(),
      },
      isLost && icon(Unlink),
      h('span', { class: 'ellipsis', title: text }, isLost ? `Lost: ${text}` : text),
      !isSame(entry, usual) &&
        h(
          'button',
          { 'aria-label': `Remove ${text}`, onClick: () => picks.remove(name, entry) },
          icon(X),
        ),
    );
  };
  const item = (choice: unknown): MenuItem => ({
    label: labelOf(choice),
    isChosen: entries.some((entry) => isSame(entry, choice)),
    run: () => picks.put(name, choice),
  });
  const isActive = picks.active === name;
  const request = optional && !isActive ? 'Optional' : `Pick ${pickers[kind]!.wanted}`;
  const prompt = (optional && whenEmpty[kind]) || request;

  return [
    h(
      'div',
      {
        class: 'picks',
        role: 'group',
        'aria-label': label,
        'aria-current': isActive,
        tabIndex: 0,
        onPointerDown: activate,
        onFocus: activate,
      },
      h('span', { class: 'heading' }, label),
      choices.length > 0 &&
        h(
          'button',
          {
            'aria-label': `Choose ${label}`,
            ...opensMenu(editor, label, () => [choices.map(item)]),
          },
          icon(ChevronDown),
        ),
      entries.length > 0 ? h('ul', null, entries.map(entryView)) : h('p', null, prompt),
    ),
    kind === 'point' && Array.isArray(entries[0]) && coordinates(form, name),
  ];
}
