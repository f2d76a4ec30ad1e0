/**
 * A spline with handles is stored as a chain of cubic Bézier pieces. Each place that it passes through
 * is a control point, and is kept in line with the two beside it, which are its handles.
 */
import { readForm } from '../../../solver2d/geometry/spline-form.js';
import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import { bezierKnots, nodesOf } from '../../geometry/bezier.js';
import type { Figure } from '../../geometry/items.js';
import { pathOf } from '../../geometry/path.js';
import { plus, times } from '../../geometry/plane.js';
import { drawingTool } from './draw-tool.js';
import type { Pen } from './pen.js';
import { pointRun } from './point-runs.js';

/** The handles start as those of the solver's own curve through the places: a third of each piece. */
function bezierThrough(fitPoints: Vector[], closed: boolean): Figure {
  const fitted = { id: 'fitted', type: 'spline', fitPoints, closed } as const;
  const parameters = readForm(fitted, fitPoints).parameters!;
  const path = pathOf(fitted);
  const placeAt = (index: number): Vector => fitPoints[index % fitPoints.length];
  const handle = (index: number, toward: number): Vector => {
    const share = (parameters[toward] - parameters[index]) / 3;
    return plus(placeAt(index), times(path.derivative(parameters[index]), share));
  };
  const controlPoints = parameters
    .slice(1)
    .flatMap((_, index) => [placeAt(index), handle(index, index + 1), handle(index + 1, index)]);
  if (!closed) controlPoints.push(fitPoints.at(-1)!);
  const knots = bezierKnots(parameters, closed);
  return { type: 'spline', controlPoints, knots, ...(closed && { closed }) };
}

function drawSpline(pen: Pen, places: Vector[], closed: boolean): string[] {
  const figure = bezierThrough(places, closed);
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
