import { type ComponentChild, h } from 'preact';
import type { Workspace } from '../commands/command.js';
import { describeStatus } from '../editor/status.js';
import { gridStep } from '../view/grid.js';

export function StatusBar({ editor, toolbox }: Workspace): ComponentChild {
  const { camera, hover, sketch } = editor.state;
  const { condition, text, detail } = describeStatus(sketch);
  const step = gridStep(camera.scale).toLocaleString('en', { maximumSignificantDigits: 1 });
  const note = toolbox.hint ?? detail;
  return h(
    'footer',
    null,
    h('span', { role: 'status', class: `status ${condition}` }, text),
    h('span', { class: 'detail', title: note }, note),
    h('span', { class: 'hovered' }, hover),
    h('span', null, `Grid ${step} mm`),
  );
}
