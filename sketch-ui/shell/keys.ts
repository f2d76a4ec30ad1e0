import { runCommand, type Workspace } from '../commands/command.js';
import { commandsIn } from '../commands/index.js';
import { Entry } from '../editor/entry.js';
import { Tasks } from '../parts/tasks.js';
import { Tree } from '../parts/tree.js';
import { Stage } from '../solids/stage.js';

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

  const { mode } = editor.feature(Stage);
  const command = commandsIn(mode).find(({ shortcuts }) => shortcuts?.includes(shortcut));
  if (event.key === 'Escape') return mode === 'part' ? escapeInPart(workspace) : toolbox.escape();
  if (event.key === 'Enter' && !command && !target.matches('button, summary'))
    return mode === 'part' ? void editor.feature(Tasks).current?.accept?.() : toolbox.confirm();
  // The key that starts a size goes on to the field that it has just focused.
  if (editor.feature(Entry).request && /^([\d.,(=-]|Tab)$/.test(shortcut)) {
    if (event.key === 'Tab') event.preventDefault();
    return document.querySelector<HTMLInputElement>('.entry input')?.focus();
  }
  const size = document.querySelector<HTMLInputElement>('.task .text-field input');
  if (size && /^[\d.,(=]$/.test(shortcut)) return size.focus();
  if (!command) return;
  event.preventDefault();
  // A held key may zoom or undo again, but must not flip a switch back and forth.
  if (!event.repeat || !command.isActive) runCommand(command, workspace);
}

/** Takes one step back: out of a dialog, else out of the selection. */
function escapeInPart({ editor }: Workspace): void {
  if (editor.feature(Tasks).end()) return;
  editor.feature(Tree).select();
  editor.feature(Stage).update({ picked: [] });
  editor.update({ notice: undefined, toast: undefined });
}

export function handleKeyUp(event: KeyboardEvent, { toolbox }: Workspace): void {
  if (event.key === 'Shift') toolbox.refresh({ shift: false });
}
