import { drawnIcon } from '../../commands/icons.js';
import type { Snap } from '../../snapping/snap.js';
import { proposeBox } from './boxes.js';
import { drawingTool } from './draw-tool.js';
import { pickPlace, type Stage } from './stage.js';

function opposite(corner: Snap): Stage {
  return {
    hint: 'Click the opposite corner, or type the width, Tab and the height.',
    places: [corner.at],
    propose: (input) =>
      proposeBox(corner, 1, input, (pen, [first]) => pen.hold(corner, { point: first.from })),
  };
}

export const rectangle = drawingTool(
  {
    id: 'rectangle',
    label: 'Rectangle',
    description: 'Draws a rectangle from one corner to the opposite one.',
    icon: drawnIcon({
      lines: 'M4 6h16v12H4z',
      dots: [
        [4, 18],
        [20, 6],
      ],
    }),
    shortcut: 'R',
  },
  pickPlace('Click a corner of the rectangle.', opposite),
);
