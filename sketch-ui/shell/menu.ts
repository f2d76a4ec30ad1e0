import { Check } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import type { Editor } from '../editor/editor.js';
import { icon, keyCap } from './controls.js';
import { rove } from './focus.js';
import { type MenuItem, type MenuRequest, Overlays } from './overlays.js';
import { placeBy } from './placement.js';
import './menu.css';

/** The menu that is open, if any. */
export function Menu({ editor }: Workspace): ComponentChild {
  const { menu } = editor.feature(Overlays);
  return menu && h(OpenMenu, { key: menu.label, editor, menu });
}

function OpenMenu({ editor, menu }: { editor: Editor; menu: MenuRequest }): ComponentChild {
  const host = useRef<HTMLDivElement>(null);
  const { anchor } = menu;
  const button = anchor instanceof HTMLElement ? anchor : undefined;
  /** Only a keyboard user had the focus on a control, and wants it back. */
  const opener = useRef(document.activeElement as HTMLElement | null);
  const close = (): void => {
    opener.current?.focus();
    editor.feature(Overlays).close();
  };

  useLayoutEffect(() => {
    const element = host.current!;
    const box =
      anchor instanceof HTMLElement ? anchor.getBoundingClientRect() : new DOMRect(...anchor);
    placeBy(element, box, 'start', 4);
    element.querySelector('[aria-checked=true]')?.scrollIntoView({ block: 'center' });
    (element.querySelector<HTMLElement>('[aria-checked=true]') ?? element).focus();
    button?.setAttribute('aria-expanded', 'true');

    const binding = new AbortController();
    const pressed = (event: PointerEvent): void => {
      const target = event.target as Element;
      if (element.contains(target) || button?.contains(target)) return;
      // The press that dismisses a menu does not also draw.
      if (event.button === 0 && target.closest('.canvas')) event.stopPropagation();
      close();
    };
    addEventListener('pointerdown', pressed, { capture: true, signal: binding.signal });
    addEventListener('resize', close, binding);
    return () => {
      binding.abort();
      button?.removeAttribute('aria-expanded');
    };
  }, [menu]);

  const onKeyDown = (event: KeyboardEvent): void => {
    rove(event, [...host.current!.querySelectorAll<HTMLElement>('button:enabled')], 'column');
    if (['Enter', ' ', 'Shift'].includes(event.key) || event.defaultPrevented) return;
    // Any other key closes it, and a shortcut goes on to its command.
    if (event.key === 'Escape') event.preventDefault();
    close();
  };
  const itemView = (item: MenuItem): ComponentChild =>
    h(
      'button',
      {
        role: item.isChosen === undefined ? 'menuitem' : 'menuitemradio',
        'aria-checked': item.isChosen,
        'aria-label': item.label,
        disabled: item.isDisabled,
        tabIndex: -1,
        onPointerMove: (event: Event) =>
          (event.currentTarget as HTMLElement).focus({ preventScroll: true }),
        onClick() {
          close();
          editor.attempt(item.run);
        },
      },
      icon(item.isChosen ? Check : (item.icon ?? [])),
      h('span', { class: 'ellipsis' }, item.label),
      item.note && h('span', { class: 'note' }, item.note),
      keyCap(item.shortcut),
    );

  return h(
    'div',
    {
      ref: host,
      class: 'card popup-menu',
      role: 'menu',
      'aria-label': menu.label,
      tabIndex: -1,
      onKeyDown,
      onContextMenu: (event: Event) => event.preventDefault(),
    },
    menu.sections
      .filter((items) => items.length > 0)
      .map((items) => h('div', { role: 'group' }, items.map(itemView))),
  );
}
