import { ChevronDown, type IconNode } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { type Command, runCommand, type Workspace } from '../commands/command.js';

export function icon(parts: IconNode): ComponentChild {
  const children = parts.map(([tag, attributes]) => h(tag, attributes));
  return h('svg', { class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': true }, children);
}

/** The attributes that give an element a tooltip. */
export function tip(
  label: string,
  description?: string,
  shortcut?: string,
): Record<string, string | undefined> {
  return { 'data-tip': label, 'data-tip-text': description, 'data-tip-key': shortcut };
}

export function iconButton(label: string, parts: IconNode, onClick: () => void): ComponentChild {
  return h('button', { ...tip(label), 'aria-label': label, onClick }, icon(parts));
}

/** A disabled one can still be focused and hovered over, so that its tooltip says what it is for. */
export function commandButton(
  command: Command,
  workspace: Workspace,
  look: 'icon' | 'labelled' = 'icon',
): ComponentChild {
  const { label, description, shortcuts } = command;
  return h(
    'button',
    {
      ...tip(label, description, shortcuts?.[0]),
      'aria-disabled': command.isEnabled?.(workspace) === false,
      'aria-pressed': command.isActive?.(workspace),
      'aria-label': label,
      onClick: () => runCommand(command, workspace),
    },
    icon(command.icon),
    look === 'labelled' && h('span', { class: 'label' }, label),
  );
}

/** A shortcut as it is written on this kind of keyboard. */
export function keyCap(shortcut: string | undefined): ComponentChild {
  if (!shortcut) return null;
  const onApple = shortcut.replace('Ctrl+', '⌘').replace('Shift+', '⇧');
  return h('kbd', null, /Mac|iPhone|iPad/.test(navigator.platform) ? onApple : shortcut);
}

/** With no `value` it is a menu, and shows its label. */
export function chooser(
  label: string,
  value: string | undefined,
  options: { value: string; label: string }[],
  choose: (value: string) => void,
): ComponentChild {
  const onChange = (event: Event): void => {
    const select = event.currentTarget as HTMLSelectElement;
    const chosen = select.value;
    // It shows the editor's state, which changes only if the choice succeeds.
    select.value = value ?? '';
    choose(chosen);
  };
  return h(
    'span',
    { class: 'chooser' },
    h(
      'select',
      { 'aria-label': label, value: value ?? '', onChange },
      value === undefined && h('option', { value: '', hidden: true }, label),
      options.map((option) => h('option', { value: option.value }, option.label)),
    ),
    icon(ChevronDown),
  );
}
