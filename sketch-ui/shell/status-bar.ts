import { type ComponentChild, h } from 'preact';
import type { Editor } from '../editor/editor.js';
import { describeStatus } from '../editor/status.js';
import { gridStep } from '../view/grid.js';

const hint = 'Drag anything blue. Scroll to zoom, and drag the background to pan.';

export function StatusBar({ editor }: { editor: Editor }): ComponentChild {
  const { camera, hover, sketch } = editor.state;
  const { condition, text, detail } = describeStatus(sketch);
  const step = gridStep(camera.scale).toLocaleString('en', { maximumSignificantDigits: 1 });
  const note = detail ?? (condition === 'free' ? hint : undefined);
  return h(
    'footer',
    null,
    h('span', { role: 'status', class: `status ${condition}` }, text),
    h('span', { class: 'detail', title: note }, note),
    h('span', { class: 'hovered' }, hover),
    h('span', null, `Grid ${step} mm`),
  );
}
