import type { CommandGroup } from '../commands/command.js';

export const constraintCommands: CommandGroup = { label: 'Constrain', commands: [] };
