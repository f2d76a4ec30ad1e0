import { leastBy } from '../../solver2d/geometry/curve.js';
import type { Editor } from '../editor/editor.js';
import { obstacleTo } from '../parts/feature-edits.js';
import type { Row } from '../parts/outline.js';
import { moveRow } from '../parts/row-actions.js';
import { dragThreshold } from '../tools/tool.js';

/** Where the row that is being dragged would land. */
export interface Drop {
  key: string;
  /** The index that it would have. */
  to: number;
  /** Of the line that shows it, in pixels from the top of the list. */
  top: number;
  isRefused: boolean;
}

/** Within this many pixels of the panel's edge, a drag scrolls it. */
const scrollingEdge = 24;

/** Follows a press on a feature or the rollback bar. A finger drags only the bar, and else scrolls. */
export function dragRow(
  editor: Editor,
  press: PointerEvent,
  row: Row,
  rows: readonly Row[],
  show: (drop: Drop | undefined) => void,
): void {
  const isMovable =
    row.kind === 'rollback' || (row.kind === 'feature' && press.pointerType !== 'touch');
  if (!isMovable || press.button !== 0) return;
  const list = (press.currentTarget as HTMLElement).parentElement!;
  const items = [...list.children] as HTMLElement[];
  // A gap is named by the number of features above it.
  const gaps = rows.flatMap((each, index) => {
    const { offsetTop, offsetHeight } = items[index];
    if (each.part?.id !== row.part.id || each.kind === 'sketch' || each.kind === 'rollback')
      return [];
    return { place: each.kind === 'part' ? 0 : each.place + 1, top: offsetTop + offsetHeight };
  });

  const binding = new AbortController();
  let drop: Drop | undefined;
  const move = ({ clientY }: PointerEvent): void => {
    if (!drop && Math.abs(clientY - press.clientY) < dragThreshold) return;
    scrollNear(list.closest('[role=tabpanel]')!, clientY);
    const height = clientY - list.getBoundingClientRect().top;
    const { place, top } = leastBy(gaps, (gap) => Math.abs(gap.top - height))!;
    const to = row.kind === 'feature' && place > row.place ? place - 1 : place;
    const obstacle =
      row.kind === 'feature' ? obstacleTo(editor.document!, row.part, row.feature, to) : undefined;
    show((drop = { key: row.key, to, top, isRefused: obstacle !== undefined }));
  };
  const end = (isKept: boolean): void => {
    binding.abort();
    show(undefined);
    if (drop && isKept) editor.attempt(() => moveRow(editor, row, drop!.to));
  };
  addEventListener('pointermove', move, binding);
  addEventListener('pointerup', () => end(true), binding);
  addEventListener('pointercancel', () => end(false), binding);
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), binding);
}

function scrollNear(panel: Element, y: number): void {
  const { top, bottom } = panel.getBoundingClientRect();
  panel.scrollTop += Math.max(0, y - bottom + scrollingEdge) - Math.max(0, top + scrollingEdge - y);
}
