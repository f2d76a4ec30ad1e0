import type { CommandGroup } from '../commands/command.js';

export const dimensionCommands: CommandGroup = { label: 'Dimension', commands: [] };
