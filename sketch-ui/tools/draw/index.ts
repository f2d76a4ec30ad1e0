import { type CommandGroup, toolCommand } from '../../commands/command.js';
import { arc } from './arc.js';
import { centerArc } from './center-arc.js';
import { centerRectangle } from './center-rectangle.js';
import { circle } from './circle.js';
import { conic } from './conic.js';
import { construction } from './construction.js';
import { controlSpline } from './control-spline.js';
import { ellipse } from './ellipse.js';
import { line } from './line.js';
import { point } from './point.js';
import { polygon } from './polygon.js';
import { rectangle } from './rectangle.js';
import { slot } from './slot.js';
import { spline } from './spline.js';
import { tangentArc } from './tangent-arc.js';
import { threePointCircle } from './three-point-circle.js';

export const drawCommands: CommandGroup = {
  label: 'Draw',
  commands: [
    toolCommand(line),
    [rectangle, centerRectangle].map(toolCommand),
    [circle, threePointCircle, ellipse].map(toolCommand),
    [arc, tangentArc, centerArc, conic].map(toolCommand),
    toolCommand(slot),
    toolCommand(polygon),
    [spline, controlSpline].map(toolCommand),
    toolCommand(point),
    construction,
  ],
};
