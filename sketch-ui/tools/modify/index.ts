import { type CommandGroup, toolCommand } from '../../commands/command.js';
import { extendTool } from './extend.js';
import { splitTool } from './split.js';
import { trimTool } from './trim.js';

export const modifyCommands: CommandGroup = {
  label: 'Modify',
  commands: [[trimTool, extendTool, splitTool].map(toolCommand)],
};
