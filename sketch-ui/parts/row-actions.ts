/** What can be done with a row of the feature tree, by its menu or by keys. */
import { ArrowDown, ArrowDownToLine, ArrowUp, ArrowUpToLine, Eye, EyeOff } from 'lucide';
import { type IconNode, Pencil, TextCursorInput, Trash2 } from 'lucide';
import type { DocumentPart } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import { deleteSketch, renameSketch } from '../editor/sketches.js';
import { Builder } from '../solids/builder.js';
import { deleteFeature, moveFeature, placeOf, renameFeature } from './feature-edits.js';
import { toggleSuppressed } from './feature-edits.js';
import { iconOf } from './icons.js';
import { choosePlaneOf, editFeature, editSketch } from './modes.js';
import type { Row } from './outline.js';
import { deletePart, findPart, renamePart } from './part-edits.js';
import { Tree } from './tree.js';

const looks = {
  edit: { label: 'Edit', icon: Pencil, shortcut: 'Enter' },
  replane: { label: 'Put on another plane', icon: iconOf('datumPlane') },
  rename: { label: 'Rename', icon: TextCursorInput, shortcut: 'F2' },
  suppress: { label: 'Suppress', icon: EyeOff },
  unsuppress: { label: 'Unsuppress', icon: Eye },
  up: { label: 'Move up', icon: ArrowUp, shortcut: 'Alt+↑' },
  down: { label: 'Move down', icon: ArrowDown, shortcut: 'Alt+↓' },
  rollBack: { label: 'Roll to here', icon: ArrowUpToLine },
  rollToEnd: { label: 'Roll to the end', icon: ArrowDownToLine },
  delete: { label: 'Delete', icon: Trash2, shortcut: 'Delete' },
};

export type ActionName = keyof typeof looks;

/** In the order of the menu. */
export const rowActions: Record<ActionName, { label: string; icon: IconNode; shortcut?: string }> =
  looks;

/** Each refuses with an `InputError`. */
export function actionsOf(editor: Editor, row: Row): Partial<Record<ActionName, () => void>> {
  const rename = (): void => editor.feature(Tree).rename(row);
  if (row.kind === 'part') return { rename, delete: () => deletePart(editor, row.part) };
  if (row.kind === 'sketch') {
    const { sketch } = row;
    return {
      edit: () => editSketch(editor, sketch.id),
      replane: () => choosePlaneOf(editor, sketch),
      rename,
      delete: () => deleteSketch(editor, sketch.id),
    };
  }
  const { part, place } = row;
  const end = part.features.length;
  const isLast = place >= (row.kind === 'feature' ? end - 1 : end);
  const shared = {
    up: place > 0 ? () => moveRow(editor, row, place - 1) : undefined,
    down: isLast ? undefined : () => moveRow(editor, row, place + 1),
    rollToEnd: barOf(editor, part) < end ? () => rollTo(editor, part, end) : undefined,
  };
  if (row.kind === 'rollback') return shared;
  const { feature } = row;
  return {
    ...shared,
    edit: () => editFeature(editor, part, feature),
    rename,
    [feature.suppressed ? 'unsuppress' : 'suppress']: () => toggleSuppressed(editor, part, feature),
    rollBack: barOf(editor, part) === place + 1 ? undefined : () => rollTo(editor, part, place + 1),
    delete() {
      const bar = barOf(editor, part);
      deleteFeature(editor, part, feature);
      if (bar === place) rollTo(editor, part, place + 1);
    },
  };
}

export function renameRow(editor: Editor, row: Row, label: string): void {
  if (row.kind === 'part') renamePart(editor, row.part, label);
  else if (row.kind === 'sketch') renameSketch(editor, label, row.sketch.id);
  else if (row.kind === 'feature') renameFeature(editor, row.part, row.feature, label);
}

/** Moves the rollback bar, or a feature, to an index. A feature that crosses the bar changes sides. */
export function moveRow(editor: Editor, row: Row, to: number): void {
  if (row.kind === 'rollback') return rollTo(editor, row.part, to);
  if (row.kind !== 'feature') return;
  const { part, feature, place } = row;
  const bar = barOf(editor, part);
  moveFeature(editor, part, feature, to);
  const shift = Number(to < bar) - Number(place < bar);
  rollTo(editor, findPart(editor.document, part.id)!, bar + shift);
}

/** How many features are ahead of the rollback bar. */
function barOf(editor: Editor, part: DocumentPart): number {
  return placeOf(part, editor.feature(Builder).rollback[part.id]);
}

function rollTo(editor: Editor, { id, features }: DocumentPart, place: number): void {
  editor.feature(Builder).setRollback(id, features.at(place)?.id);
}
