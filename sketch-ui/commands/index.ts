import { constraintCommands } from '../constraints/index.js';
import { dimensionCommands } from '../dimensions/index.js';
import { drawCommands } from '../tools/draw/index.js';
import { modifyCommands } from '../tools/modify/index.js';
import { select } from '../tools/select.js';
import { clipboardCommands } from './clipboard.js';
import { type Command, type CommandGroup, toolCommand } from './command.js';
import { redo, remove, selectAll, undo } from './edit.js';
import { fileCommands } from './file.js';
import { addSketchCommands, sketchCommands, unitCommands } from './sketches.js';
import { viewCommands } from './view.js';

export const toolbarGroups: readonly CommandGroup[] = [
  { label: 'Select', commands: [toolCommand(select)] },
  drawCommands,
  modifyCommands,
  dimensionCommands,
  constraintCommands,
];

/** Keys, the palette and the sheet of shortcuts all come from this list. */
export const commandGroups: readonly CommandGroup[] = [
  ...toolbarGroups,
  { label: 'Edit', commands: [undo, redo, ...clipboardCommands, remove, selectAll] },
  { label: 'View', commands: viewCommands },
  { label: 'File', commands: fileCommands },
  { label: 'Sketches', commands: [...addSketchCommands, ...sketchCommands] },
  { label: 'Units', commands: unitCommands },
];

export const commands: readonly Command[] = commandGroups.flatMap((group) => group.commands.flat());
