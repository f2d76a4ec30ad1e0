import { Check, type IconNode, X } from 'lucide';
import { type ComponentChild, type ComponentChildren, h } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Editor } from '../../editor/editor.js';
import { icon, tip } from '../../shell/controls.js';
import { Tasks } from '../tasks.js';
import './dialog.css';

interface Props {
  editor: Editor;
  title: string;
  icon: IconNode;
  /** Whether it can be accepted. Without this, there is no button for that. */
  isReady?: boolean;
  /** It stays in view, however long the rest is. */
  footer?: ComponentChild;
  children?: ComponentChildren;
}

/** The frame of a dialog beside the solid, which leaves the view and the panels in use. */
export function Card(props: Props): ComponentChild {
  const { editor, title, isReady, footer, children } = props;
  const tasks = editor.feature(Tasks);
  const host = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const first = host.current!.querySelector<HTMLElement>('.fields input:not([type=checkbox])');
    (first ?? host.current!).focus();
    return () => opener?.focus();
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const isButton = (event.target as Element).matches('button, summary');
    if (event.isComposing) return;
    if (event.key === 'Escape') tasks.end();
    else if (event.key === 'Enter' && !isButton) tasks.current?.accept?.();
    else return;
    event.preventDefault();
  };
  // A button that is clicked must not take Enter away from the dialog.
  const onMouseDown = (event: MouseEvent): void => {
    if ((event.target as Element).closest('button, summary')) event.preventDefault();
  };
  return h(
    'section',
    {
      ref: host,
      class: 'card task',
      role: 'dialog',
      'aria-label': title,
      tabIndex: -1,
      onKeyDown,
      onMouseDown,
    },
    h(
      'div',
      { class: 'title' },
      icon(props.icon),
      h('h2', { class: 'ellipsis' }, title),
      isReady !== undefined &&
        h(
          'button',
          {
            class: 'primary',
            'aria-label': 'Accept',
            ...tip('Accept', undefined, 'Enter'),
            disabled: !isReady,
            onClick: () => tasks.current?.accept?.(),
          },
          icon(Check),
        ),
      h(
        'button',
        { 'aria-label': 'Cancel', ...tip('Cancel', undefined, 'Esc'), onClick: () => tasks.end() },
        icon(X),
      ),
    ),
    h('div', { class: 'fields' }, children),
    footer,
  );
}
