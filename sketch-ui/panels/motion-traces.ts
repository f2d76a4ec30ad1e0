import { Route, X } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { count } from '../../document/wording.js';
import { referenceName } from '../constraints/names.js';
import type { Editor } from '../editor/editor.js';
import { Motion } from '../motion/motion.js';
import { icon, iconButton } from '../shell/controls.js';

/** The points whose paths are drawn. */
export function tracesView(editor: Editor): ComponentChild {
  const motion = editor.feature(Motion);
  const { traced } = motion.setup;
  const { selectedPoints } = motion;
  const rows = traced.map((ref) => {
    const name = referenceName(editor.state.sketch!, ref);
    const remove = (): void => {
      editor.update({ hover: undefined });
      motion.trace(traced.filter((other) => other !== ref));
    };
    return h(
      'li',
      {
        key: ref,
        onPointerEnter: () => editor.update({ hover: ref }),
        onPointerLeave: () => editor.update({ hover: undefined }),
      },
      icon(Route),
      h('span', { class: 'ellipsis' }, name),
      iconButton(`Stop tracing ${name}`, X, remove),
    );
  });
  const traceSelected = (): void => {
    motion.trace([...traced, ...selectedPoints]);
    editor.select();
  };
  return h(
    'section',
    { class: 'traces' },
    h(
      'div',
      { class: 'heading' },
      h('h3', null, 'Traces'),
      traced.length > 0 &&
        h('button', { class: 'small muted', onClick: () => motion.trace([]) }, 'Clear'),
    ),
    rows.length > 0 && h('ul', { 'aria-label': 'Traced points' }, rows),
    selectedPoints.length > 0
      ? h(
          'button',
          { class: 'outlined', onClick: traceSelected },
          `Trace ${count(selectedPoints.length, 'selected point')}`,
        )
      : h('p', { class: 'muted' }, 'Select a point to trace its path.'),
  );
}
