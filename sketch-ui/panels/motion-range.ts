import { RotateCcw } from 'lucide';
import { type ComponentChild, h } from 'preact';
import type { Editor } from '../editor/editor.js';
import { formatNumber, readValue } from '../editor/values.js';
import { Motion } from '../motion/motion.js';
import type { Plan } from '../motion/plan.js';
import { unitSymbol } from '../parameters/quantities.js';
import { icon, tip } from '../shell/controls.js';
import { faultView, TextField, useRefusal } from './parameters-field.js';

/** The two ends of the range. */
export function RangeFields({ editor, plan }: { editor: Editor; plan: Plan }): ComponentChild {
  const motion = editor.feature(Motion);
  const { range, kind } = plan;
  const refusal = useRefusal([...range]);
  const ends = ['From', 'To'].map((label, end) =>
    h(
      'label',
      null,
      h('span', { class: 'muted' }, label),
      h(TextField, {
        label,
        text: formatNumber(range[end], kind, editor.unit),
        unit: unitSymbol(kind, editor.unit),
        refusal,
        commit(typed) {
          const { number } = readValue(editor, typed, kind);
          motion.setRange(end === 0 ? [number, range[1]] : [range[0], number]);
        },
      }),
    ),
  );
  const reset = h(
    'button',
    {
      ...tip('Reset the range'),
      class: 'small',
      'aria-label': 'Reset the range',
      disabled: !motion.setup.hasOwnRange,
      onClick: () => motion.setRange(),
    },
    icon(RotateCcw),
  );
  return h('div', { class: 'range' }, ends, reset, faultView(refusal));
}
