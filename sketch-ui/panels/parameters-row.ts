import { Trash2 } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useState } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { deleteParameter, renameParameter, setParameter } from '../parameters/edits.js';
import { listOwners } from '../parameters/formulas.js';
import { unitSymbol } from '../parameters/quantities.js';
import type { ParameterRow } from '../parameters/rows.js';
import { ParameterScrub } from '../parameters/scrub.js';
import { icon, tip } from '../shell/controls.js';
import { dragThreshold } from '../tools/tool.js';
import { faultView, TextField, useRefusal } from './parameters-field.js';

interface SidewaysDrag {
  move(pixels: number): void;
  end(isKept: boolean): void;
}

/** A press on a field that is not being typed in: a click starts typing, and a drag calls `begin`. */
function dragOrFocus(press: PointerEvent, begin: () => SidewaysDrag): void {
  const input = press.currentTarget as HTMLInputElement;
  if (press.button !== 0 || input === document.activeElement) return;
  press.preventDefault();
  (document.activeElement as HTMLElement | null)?.blur();
  input.setPointerCapture(press.pointerId);

  const binding = new AbortController();
  let drag: SidewaysDrag | undefined;
  const end = (isKept: boolean): void => {
    binding.abort();
    if (drag) drag.end(isKept);
    else if (isKept) input.focus();
  };
  const move = ({ clientX }: PointerEvent): void => {
    const pixels = clientX - press.clientX;
    if (Math.abs(pixels) >= dragThreshold) drag ??= begin();
    drag?.move(pixels);
  };
  addEventListener('pointermove', move, binding);
  addEventListener('pointerup', () => end(true), binding);
  addEventListener('pointercancel', () => end(false), binding);
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), binding);
}

export function RowView({
  editor,
  toolbox,
  row,
}: Workspace & { row: ParameterRow }): ComponentChild {
  const { name, text, kind, result, users } = row;
  const refusal = useRefusal([name, text, users.length]);
  const [scrubbed, setScrubbed] = useState<string>();

  const beginScrub = (): SidewaysDrag => {
    toolbox.cancel();
    const scrub = new ParameterScrub(editor, row);
    return {
      move(pixels) {
        scrub.move(pixels);
        setScrubbed(scrub.text);
      },
      end(isKept) {
        setScrubbed(undefined);
        if (isKept) void refusal.attempt(() => scrub.finish());
        else scrub.cancel();
      },
    };
  };
  const light = (isLit: boolean): void => {
    const { id } = editor.state.sketch?.source ?? {};
    const user = isLit ? users.find(({ sketch }) => sketch && sketch.id === id) : undefined;
    editor.update({ hoverConstraint: user?.constraint?.id });
  };
  const use = users.length > 0 ? `It is used by ${listOwners(users)}.` : 'Nothing uses it.';

  return h(
    'li',
    { class: 'parameter', onPointerEnter: () => light(true), onPointerLeave: () => light(false) },
    h(TextField, {
      label: `Name of ${name}`,
      text: name,
      isName: true,
      refusal,
      commit: (typed) => renameParameter(editor, name, typed),
    }),
    h(TextField, {
      label: `Value of ${name}`,
      text: scrubbed ?? text,
      unit: unitSymbol(kind, editor.unit),
      refusal,
      commit: (typed) => setParameter(editor, row, typed),
      onPointerDown: result === undefined ? (press) => dragOrFocus(press, beginScrub) : undefined,
    }),
    h(
      'button',
      {
        ...tip('Delete', use),
        class: 'small delete',
        'aria-label': `Delete ${name}`,
        onClick: () => void refusal.attempt(() => deleteParameter(editor, name)),
        onBlur: refusal.clear,
      },
      icon(Trash2),
    ),
    result !== undefined && h('span', { class: 'result ellipsis' }, `= ${result}`),
    faultView(refusal),
  );
}
