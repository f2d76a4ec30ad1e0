import { type ComponentChild, h } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { Entry, type Field } from '../editor/entry.js';
import { plus } from '../../kernel/plane/plane.js';
import './entry-fields.css';

/** How near the middle of a field may come to the edges of the canvas, in pixels. */
const margins = [70, 18];

/** The fields of the editor's entry, over the canvas. */
export function EntryFields({ editor, toolbox }: Workspace): ComponentChild {
  const entry = editor.feature(Entry);
  const { request, serial, error } = entry;
  const host = useRef<HTMLDivElement>(null);
  const inputs = (): HTMLInputElement[] => [...(host.current?.querySelectorAll('input') ?? [])];

  useLayoutEffect(() => {
    if (request?.isModal) inputs()[0]?.focus();
  }, [serial, request?.isModal]);
  // A field that follows the pointer stays selected, so that typing replaces what it shows.
  useLayoutEffect(() => {
    const input = inputs().find((each) => each === document.activeElement);
    if (input && !request?.isModal && !entry.texts.has(input.name)) input.select();
  });
  if (!request) return null;

  const onKeyDown = (event: KeyboardEvent): void => {
    const all = inputs();
    const place = all.indexOf(event.target as HTMLInputElement);
    if (event.isComposing) return;
    if (event.key === 'Enter') void entry.submit();
    else if (event.key === 'Escape') toolbox.escape();
    else if (event.key === 'Tab') all.at((place + (event.shiftKey ? -1 : 1)) % all.length)?.focus();
    else return;
    event.preventDefault();
  };

  const fieldView = ({
    name,
    kind,
    at,
    offset = [0, 0],
    text,
    isLabelled,
  }: Field): ComponentChild => {
    const { camera } = editor.state;
    const [left, top] = plus(camera.toScreen(at), offset).map((pixels, axis) =>
      Math.round(Math.max(margins[axis], Math.min(camera.size[axis] - margins[axis], pixels))),
    );
    const typed = entry.texts.get(name);
    const shown = typed ?? text;
    const fault = error?.field === name ? error.text : undefined;
    const suffix = { length: editor.unit, angle: '°', number: '' }[kind];
    return h(
      'div',
      {
        key: name,
        class: typed ? 'field typed' : 'field',
        style: { left: `${left}px`, top: `${top}px` },
      },
      isLabelled && h('span', { class: 'name' }, name),
      h('input', {
        name,
        'aria-label': name,
        'aria-invalid': fault !== undefined,
        value: shown,
        autocomplete: 'off',
        autocapitalize: 'off',
        spellcheck: false,
        style: { width: `${Math.min(40, Math.max(3, shown.length)) + 0.5}ch` },
        onFocus: (event: Event) => (event.target as HTMLInputElement).select(),
        onInput: (event: Event) => void entry.type(name, (event.target as HTMLInputElement).value),
      }),
      /^[-\d.,\s]*$/.test(shown) && h('span', { class: 'unit' }, suffix),
      fault && h('span', { class: 'fault', role: 'alert' }, fault),
    );
  };
  const look = request.isModal ? 'entry modal' : 'entry';
  return h(
    'div',
    { key: serial, ref: host, class: look, onKeyDown },
    request.fields.map(fieldView),
  );
}
