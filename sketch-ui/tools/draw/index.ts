import { type CommandGroup, toolCommand } from '../../commands/command.js';
import { centerRectangle } from './center-rectangle.js';
import { circle } from './circle.js';
import { construction } from './construction.js';
import { line } from './line.js';
import { rectangle } from './rectangle.js';

export const drawCommands: CommandGroup = {
  label: 'Draw',
  commands: [
    toolCommand(line),
    [rectangle, centerRectangle].map(toolCommand),
    toolCommand(circle),
    construction,
  ],
};
