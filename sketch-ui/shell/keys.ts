import { runCommand, type Workspace } from '../commands/command.js';
import { commands } from '../commands/index.js';
import { Entry } from '../editor/entry.js';

/** As a command lists it. Shift counts with letters and named keys; a symbol already includes it. */
function shortcutOf({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const shift = shiftKey && /^\p{L}/u.test(key) ? 'Shift+' : '';
  // On a keyboard of another script, a letter counts as the Latin one in its place.
  const name = /^(?!\p{sc=Latin})\p{L}$/u.test(key) ? code.replace('Key', '') : key;
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${shift}${name.length === 1 ? name.toUpperCase() : name}`;
}

export function handleKeyDown(event: KeyboardEvent, workspace: Workspace): void {
  const { editor, toolbox } = workspace;
  if (event.defaultPrevented) return;
  if (event.key === 'Shift') return toolbox.refresh({ shift: true });
  const target = event.target instanceof Element ? event.target : document.body;
  if (document.querySelector('dialog[open]')) return;
  const shortcut = shortcutOf(event);
  const isTyping = target.matches('input:not([type=range], [type=checkbox]), select, textarea');
  if (event.altKey || (isTyping && !['Ctrl+S', 'Ctrl+O', 'Ctrl+K'].includes(shortcut))) return;

  if (event.key === 'Escape') return toolbox.escape();
  if (event.key === 'Enter' && !target.matches('button, summary')) return toolbox.confirm();
  // The key that starts a size goes on to the field that it has just focused.
  if (editor.feature(Entry).request && /^([\d.,(=-]|Tab)$/.test(shortcut)) {
    if (event.key === 'Tab') event.preventDefault();
    return document.querySelector<HTMLInputElement>('.entry input')?.focus();
  }
  const command = commands.find(({ shortcuts }) => shortcuts?.includes(shortcut));
  if (!command) return;
  event.preventDefault();
  // A held key may zoom or undo again, but must not flip a switch back and forth.
  if (!event.repeat || !command.isActive) runCommand(command, workspace);
}

export function handleKeyUp(event: KeyboardEvent, { toolbox }: Workspace): void {
  if (event.key === 'Shift') toolbox.refresh({ shift: false });
}
