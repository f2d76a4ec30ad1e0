/**
 * A spline with handles is stored as a chain of cubic Bézier pieces. Each place that it passes through
 * is a control point, and is kept in line with the two beside it, which are its handles.
 */
import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import { nodesOf } from '../../geometry/bezier.js';
import { drawingTool } from './draw-tool.js';
import { naturalSpline } from './natural-spline.js';
import type { Pen } from './pen.js';
import { pointRun } from './point-runs.js';

function drawSpline(pen: Pen, places: Vector[], closed: boolean): string[] {
  const figure = naturalSpline(places, closed);
  const id = pen.add(figure);
  const refOf = (index: number): string => `${id}.point${index}`;
  return nodesOf(figure)!.map(({ point, handles }) => {
    if (handles.length === 2)
      pen.constrain('collinear', [handles[0], point, handles[1]].map(refOf));
    return refOf(point);
  });
}

export const spline = drawingTool(
  {
    id: 'spline',
    label: 'Spline',
    description: 'Draws a smooth curve through points. Drag its handles afterwards to shape it.',
    icon: drawnIcon({
      lines: 'M3 19C4 9 9 6 12 12s8 3 9-7',
      dots: [
        [3, 19],
        [12, 12],
        [21, 5],
      ],
    }),
    shortcut: 'S',
  },
  pointRun(drawSpline),
);
