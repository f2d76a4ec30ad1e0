import { Check, Pencil } from 'lucide';
import { dimensionKind } from '../../document/dimensions.js';
import type { Vector } from '../../solver2d/index.js';
import { clipboardCommands } from '../commands/clipboard.js';
import type { Command, Workspace } from '../commands/command.js';
import { redo, remove, selectAll, undo } from '../commands/edit.js';
import { commands } from '../commands/index.js';
import { showPalette, zoomCommands } from '../commands/view.js';
import { fit } from '../constraints/forms.js';
import { commonRelations } from '../constraints/relations.js';
import { relationCommand } from '../constraints/tool.js';
import { editDimension } from '../dimensions/gestures.js';
import { Stage } from '../solids/stage.js';
import { select } from '../tools/select.js';
import { commandItem, type MenuItem, Overlays } from './overlays.js';
import { partSections, pickHovered } from './part-menu.js';

/** Offers what can be done now. It first selects what is under the pointer, unless that is selected. */
export function showContextMenu(workspace: Workspace, anchor: Vector): void {
  const { editor, toolbox } = workspace;
  const { hover, hoverConstraint, selection, selectedConstraints } = editor.state;
  if (editor.feature(Stage).mode === 'part') {
    pickHovered(editor.feature(Stage));
  } else if (toolbox.kind === select) {
    if (hover && !selection.includes(hover)) editor.select([hover]);
    if (hoverConstraint && !selectedConstraints.includes(hoverConstraint))
      editor.select([], [hoverConstraint]);
  }
  editor.feature(Overlays).showMenu({ label: 'Actions', sections: sectionsFor(workspace), anchor });
}

function sectionsFor(workspace: Workspace): MenuItem[][] {
  const { editor, toolbox } = workspace;
  const { selection, selectedConstraints, sketch } = editor.state;
  const offered = (list: readonly Command[]): MenuItem[] =>
    list.map((command) => commandItem(command, workspace)).filter((item) => !item.isDisabled);
  const view = offered([...zoomCommands.slice(-1), showPalette]);

  if (editor.feature(Stage).mode === 'part') return [...partSections(workspace).map(offered), view];
  if (toolbox.kind !== select) {
    const label = `Leave ${toolbox.kind.label}`;
    const leave = { label, icon: select.icon, shortcut: 'Esc', run: () => toolbox.choose(select) };
    const finish = {
      label: 'Finish',
      icon: Check,
      shortcut: 'Enter',
      run: () => toolbox.confirm(),
    };
    return [[finish, leave], offered([undo]), view];
  }
  if (selection.length > 0) {
    const shaping = commands.filter(({ id }) => id === 'dimension' || id === 'construction');
    const shapes = selection.flatMap((ref) => sketch?.scene.shape(ref) ?? []);
    // Only the constraints that need no further pick.
    const constraining = commonRelations
      .filter(({ forms }) => fit(forms, shapes)?.build)
      .map(relationCommand);
    return [offered(constraining), offered(shaping), offered([...clipboardCommands, remove])];
  }
  if (selectedConstraints.length > 0) {
    const [id] = selectedConstraints;
    const hasValue =
      selectedConstraints.length === 1 && dimensionKind(sketch!.links.constraint(id)!);
    const edit = { label: 'Edit value', icon: Pencil, run: () => editDimension(editor, id) };
    return [[...(hasValue ? [edit] : []), ...offered([remove])]];
  }
  return [offered([undo, redo]), offered([...clipboardCommands, selectAll]), view];
}
