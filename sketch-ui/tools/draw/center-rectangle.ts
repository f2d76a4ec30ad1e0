import { drawnIcon } from '../../commands/icons.js';
import type { Snap } from '../../snapping/snap.js';
import { proposeBox } from './boxes.js';
import { drawingTool } from './draw-tool.js';
import { pickPlace, type Stage } from './stage.js';

function corner(center: Snap): Stage {
  return {
    hint: 'Click a corner, or type the width, Tab and the height.',
    places: [center.at],
    propose: (input) =>
      proposeBox(center, 0.5, input, (pen, sides) => {
        const point = pen.add({ type: 'point', at: center.at, construction: true });
        pen.constrain('midpoint', [point, sides[0].from, sides[2].from]);
        pen.hold(center, { point });
      }),
  };
}

export const centerRectangle = drawingTool(
  {
    id: 'centerRectangle',
    label: 'Centre rectangle',
    description: 'Draws a rectangle from its centre to a corner.',
    icon: drawnIcon({
      lines: 'M4 6h16v12H4z',
      dots: [
        [12, 12],
        [20, 6],
      ],
    }),
    shortcut: 'Shift+R',
  },
  pickPlace('Click the centre of the rectangle.', corner),
);
