import { Eye } from 'lucide';
import type { Command, CommandGroup } from '../commands/command.js';
import { autoConstrain, autoDimension } from './automatic.js';
import { commonRelations, furtherRelations } from './relations.js';
import { relationCommand } from './tool.js';

const showGlyphs: Command = {
  id: 'showGlyphs',
  label: 'Show constraints',
  description: 'Shows or hides the symbols of constraints in the drawing.',
  icon: Eye,
  shortcuts: ['Shift+H'],
  isActive: ({ editor }) => editor.state.showsGlyphs,
  run: ({ editor }) => editor.update({ showsGlyphs: !editor.state.showsGlyphs }),
};

export const constraintCommands: CommandGroup = {
  label: 'Constrain',
  commands: [
    ...commonRelations.map(relationCommand),
    furtherRelations.map(relationCommand),
    autoConstrain,
    autoDimension,
    showGlyphs,
  ],
};
