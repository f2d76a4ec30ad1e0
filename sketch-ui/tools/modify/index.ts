import type { CommandGroup } from '../../commands/command.js';

export const modifyCommands: CommandGroup = { label: 'Modify', commands: [] };
