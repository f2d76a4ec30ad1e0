import type { CommandGroup } from '../../commands/command.js';

export const drawCommands: CommandGroup = { label: 'Draw', commands: [] };
