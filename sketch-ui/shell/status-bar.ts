import { TriangleAlert } from 'lucide';
import { type ComponentChild, h } from 'preact';
import type { DisplayUnit } from '../../document/index.js';
import { referenceName } from '../constraints/names.js';
import type { Shape } from '../editor/shapes.js';
import { describeStatus } from '../editor/status.js';
import { formatNumber, formatQuantity } from '../editor/values.js';
import { RoundPath } from '../../kernel/plane/path.js';
import { distance } from '../../kernel/plane/plane.js';
import { referenceLabel } from '../parts/labels.js';
import { describePart } from '../parts/status.js';
import { Tasks } from '../parts/tasks.js';
import { Stage } from '../solids/stage.js';
import { gridStep } from '../view/grid.js';
import type { AppProps } from './app.js';
import { icon, tip } from './controls.js';
import './status-bar.css';

export function StatusBar({ workspace: { editor, toolbox }, autosave }: AppProps): ComponentChild {
  const { unit } = editor;
  const { camera, hover, sketch } = editor.state;
  const stage = editor.feature(Stage);
  const isPart = stage.mode === 'part';
  const { condition, text, detail } = isPart ? describePart(editor) : describeStatus(sketch);
  const note = (isPart ? editor.feature(Tasks).current : toolbox)?.hint ?? detail;
  const hovered = isPart || hover === undefined ? undefined : sketch?.scene.shape(hover);
  const target = stage.state.hover;
  const hoveredName = hovered
    ? referenceName(sketch!, hovered.ref)
    : target && referenceLabel(editor.document!, target.reference);
  return h(
    'footer',
    { class: 'status-bar' },
    h('span', { role: 'status', class: `status ${condition}${isPart ? ' of-part' : ''}` }, text),
    h('span', { class: 'detail ellipsis', title: note }, note),
    h(
      'span',
      { class: 'under-pointer' },
      h('span', { class: 'hovered ellipsis' }, hoveredName),
      hovered && sizeOf(hovered, unit),
    ),
    autosave.failure &&
      h(
        'span',
        { class: 'autosave-off', tabIndex: 0, ...tip('Autosave is off', autosave.failure) },
        icon(TriangleAlert),
        'Autosave is off',
      ),
    !isPart &&
      h(
        'span',
        { class: 'grid-note' },
        `Grid ${formatQuantity(gridStep(camera.scale, unit), 'length', unit)}`,
      ),
  );
}

/** A point's coordinates, a segment's length or a radius. */
function sizeOf(shape: Shape, unit: DisplayUnit): string | undefined {
  if (shape.kind === 'marker')
    return `${shape.at.map((value) => formatNumber(value, 'length', unit)).join(', ')} ${unit}`;
  const { item, path } = shape;
  if (path instanceof RoundPath) return `R ${formatQuantity(path.radius, 'length', unit)}`;
  if (item.type !== 'segment') return undefined;
  return formatQuantity(distance(item.start, item.end), 'length', unit);
}
