import { constraintCommands } from '../constraints/index.js';
import { dimensionCommands } from '../dimensions/index.js';
import type { Mode } from '../solids/stage.js';
import { drawCommands } from '../tools/draw/index.js';
import { modifyCommands } from '../tools/modify/index.js';
import { select } from '../tools/select.js';
import { orbitCommands } from '../viewer/commands.js';
import { clipboardCommands } from './clipboard.js';
import { type Command, type CommandGroup, toolCommand } from './command.js';
import { redo, remove, selectAll, undo } from './edit.js';
import { exportCommands } from './export.js';
import { fileCommands } from './file.js';
import { leaveSketchCommands, partCommands, partToolbarGroups } from './parts.js';
import { addSketchCommands, sketchCommands, unitCommands } from './sketches.js';
import { viewCommands } from './view.js';

const onlyIn = (mode: Mode, groups: readonly CommandGroup[]): CommandGroup[] =>
  groups.map((group) => ({ ...group, mode }));

export const toolbarGroups: Record<Mode, readonly CommandGroup[]> = {
  sketch: onlyIn('sketch', [
    { label: 'Select', commands: [toolCommand(select)] },
    drawCommands,
    modifyCommands,
    dimensionCommands,
    constraintCommands,
  ]),
  part: onlyIn('part', [...partToolbarGroups, { label: 'Export', commands: [exportCommands] }]),
};

/** Keys, the palette and the sheet of shortcuts all come from this list. */
const commandGroups: readonly CommandGroup[] = [
  ...toolbarGroups.sketch,
  ...toolbarGroups.part,
  { label: 'Part', mode: 'sketch', commands: leaveSketchCommands },
  { label: 'Part', mode: 'part', commands: partCommands },
  { label: 'Edit', commands: [undo, redo] },
  { label: 'Selection', mode: 'sketch', commands: [...clipboardCommands, remove, selectAll] },
  { label: 'View', commands: viewCommands },
  { label: '3D view', mode: 'part', commands: orbitCommands },
  { label: 'File', commands: fileCommands },
  { label: 'Sketches', mode: 'sketch', commands: [...addSketchCommands, ...sketchCommands] },
  { label: 'Units', commands: unitCommands },
];

export function groupsIn(mode: Mode): CommandGroup[] {
  return commandGroups.filter((group) => (group.mode ?? mode) === mode);
}

export function commandsIn(mode: Mode): Command[] {
  return groupsIn(mode).flatMap((group) => group.commands.flat());
}

export const commands: readonly Command[] = commandGroups.flatMap((group) => group.commands.flat());
