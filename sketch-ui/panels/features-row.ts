import { Ellipsis, EyeOff, type IconNode, OctagonAlert, Snowflake, TriangleAlert } from 'lucide';
import { type ComponentChild, h } from 'preact';
import type { DocumentPart } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import { isSame } from '../editor/sameness.js';
import { nameOf } from '../editor/sketches.js';
import { iconOf, partIcon, sketchIcon } from '../parts/icons.js';
import { CustomMaterial, materials } from '../parts/materials.js';
import type { Row } from '../parts/outline.js';
import { setMaterial } from '../parts/part-edits.js';
import { type ActionName, actionsOf, renameRow, rowActions } from '../parts/row-actions.js';
import { Tasks } from '../parts/tasks.js';
import { type Standing, Tree } from '../parts/tree.js';
import { icon } from '../shell/controls.js';
import { NameField } from '../shell/names.js';
import { type MenuItem, opensMenu, Overlays } from '../shell/overlays.js';
import { Stage } from '../solids/stage.js';

interface Options {
  isTabStop: boolean;
  isRenamed: boolean;
  isDragged: boolean;
  /** While a dialog is open, a row can only be picked for it. */
  isBusy: boolean;
  onPress(press: PointerEvent): void;
}

/** Each state has a shape of its own, as well as a colour. */
const marks: Partial<Record<Standing['status'], [label: string, icon: IconNode]>> = {
  failed: ['Failed', OctagonAlert],
  frozen: ['Frozen', Snowflake],
  warning: ['Warning', TriangleAlert],
  suppressed: ['Suppressed', EyeOff],
};

export function rowView(editor: Editor, row: Row, options: Options): ComponentChild {
  const { isTabStop, isRenamed, isDragged, isBusy, onPress } = options;
  const tree = editor.feature(Tree);
  const { status, remark, isAdrift } = tree.standingOf(row);
  const [name, picture] = faceOf(row);
  const mark = marks[status];
  const sections = (): MenuItem[][] => menuOf(editor, row);
  const isFree = !isBusy && !isRenamed;
  const gestures = isFree && {
    onPointerDown(press: PointerEvent) {
      tree.select(row);
      onPress(press);
    },
    onDblClick() {
      const { edit, rename, rollToEnd } = actionsOf(editor, row);
      editor.attempt(() => (edit ?? rename ?? rollToEnd)?.());
    },
    onContextMenu(event: MouseEvent) {
      event.preventDefault();
      tree.select(row);
      const anchor: [number, number] = [event.clientX, event.clientY];
      editor.feature(Overlays).showMenu({ label: name, sections: sections(), anchor });
    },
  };
  const rename = (label: string): void => renameRow(editor, row, label);

  return h(
    'li',
    {
      key: row.key,
      role: 'treeitem',
      class: `${row.kind} ${status} ${isDragged ? 'dragged' : ''}`,
      'aria-label': name,
      'aria-description': [mark?.[0], remark].filter(Boolean).join('. ') || undefined,
      'aria-level': row.kind === 'part' || !row.part ? 1 : 2,
      'aria-selected': row.key === tree.selectedKey,
      'aria-expanded': row.kind === 'part' ? row.part.id === editor.feature(Stage).part : undefined,
      tabIndex: isTabStop ? 0 : -1,
      ...gestures,
      // The dialog keeps the keyboard.
      ...(isBusy && {
        onMouseDown: (event: Event) => event.preventDefault(),
        onClick: () => tree.click(row),
      }),
    },
    picture &&
      h(
        'div',
        { class: 'line' },
        icon(picture),
        isRenamed
          ? h(NameField, { editor, label: 'Name', name, rename, close: () => tree.rename() })
          : h('span', { class: 'name ellipsis' }, name),
        row.kind === 'part' &&
          !isRenamed &&
          h('span', { class: 'note ellipsis' }, materialName(row.part)),
        isFree &&
          h(
            'button',
            {
              'aria-label': `Actions for ${name}`,
              tabIndex: -1,
              ...opensMenu(editor, name, sections),
            },
            icon(Ellipsis),
          ),
        mark && h('span', { class: 'mark', title: mark[0] }, icon(mark[1])),
      ),
    remark && h('p', { class: 'remark' }, remark),
    isAdrift &&
      isFree &&
      h(
        'button',
        { class: 'outlined small mend', tabIndex: -1, onClick: actionsOf(editor, row).replane },
        rowActions.replane.label,
      ),
  );
}

function faceOf(row: Row): [name: string, icon?: IconNode] {
  if (row.kind === 'part') return [nameOf(row.part), partIcon];
  if (row.kind === 'sketch') return [nameOf(row.sketch), sketchIcon];
  if (row.kind === 'feature') return [nameOf(row.feature), iconOf(row.feature.type)];
  return ['Rollback bar'];
}

function materialName({ material }: DocumentPart): string | undefined {
  return material && (material.name ?? `${material.density} kg/m³`);
}

function menuOf(editor: Editor, row: Row): MenuItem[][] {
  const actions = actionsOf(editor, row);
  const items = (...names: ActionName[]): MenuItem[] =>
    names.flatMap((name) => {
      const run = actions[name];
      return run ? { ...rowActions[name], run } : [];
    });
  if (row.kind === 'part') return [materialItems(editor, row.part), items('rename', 'delete')];
  return [
    items('edit', 'replane', 'rename', 'suppress', 'unsuppress'),
    items('up', 'down', 'rollBack', 'rollToEnd'),
    items('delete'),
  ];
}

function materialItems(editor: Editor, part: DocumentPart): MenuItem[] {
  const listed = [undefined, ...materials].map((material) => ({
    label: material?.name ?? 'No material',
    note: material && `${material.density} kg/m³`,
    isChosen: isSame(material, part.material),
    run: () => isSame(material, part.material) || setMaterial(editor, part, material),
  }));
  const custom = {
    label: 'Custom material…',
    isChosen: !listed.some(({ isChosen }) => isChosen),
    run: () => editor.feature(Tasks).begin(() => new CustomMaterial(editor, part)),
  };
  return [...listed, custom];
}
