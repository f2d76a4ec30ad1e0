import { type ComponentChild, h } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';

/** Milliseconds. One with a button stays twice as long. */
const lifetime = 5000;

export function ToastCard({ editor }: Workspace): ComponentChild {
  const { toast } = editor.state;
  const dismiss = (): void => editor.update({ toast: undefined });
  useEffect(() => {
    const timer = toast && setTimeout(dismiss, toast.action ? 2 * lifetime : lifetime);
    return () => clearTimeout(timer);
  }, [toast]);
  if (!toast) return null;

  const { text, action } = toast;
  const onClick = (): void => {
    dismiss();
    editor.attempt(() => action?.run());
  };
  return h(
    'div',
    { class: 'card toast', role: 'alert' },
    h('span', null, text),
    action && h('button', { onClick }, action.label),
  );
}
