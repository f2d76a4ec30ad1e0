import { type CommandGroup, toolCommand } from '../../commands/command.js';
import { chamferTool } from './chamfer.js';
import { circularPatternTool } from './circular-pattern.js';
import { extendTool } from './extend.js';
import { filletTool } from './fillet.js';
import { linearPatternTool } from './linear-pattern.js';
import { mirrorTool } from './mirror.js';
import { moveTool } from './move.js';
import { offsetTool } from './offset.js';
import { projectTool } from './project.js';
import { rotateTool } from './rotate.js';
import { scaleTool } from './scale.js';
import { splitTool } from './split.js';
import { trimTool } from './trim.js';

export const modifyCommands: CommandGroup = {
  label: 'Modify',
  commands: [
    [trimTool, extendTool, splitTool].map(toolCommand),
    [filletTool, chamferTool].map(toolCommand),
    [offsetTool, projectTool].map(toolCommand),
    toolCommand(mirrorTool),
    [linearPatternTool, circularPatternTool].map(toolCommand),
    [moveTool, rotateTool, scaleTool].map(toolCommand),
  ],
};
