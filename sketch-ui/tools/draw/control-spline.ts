import { drawnIcon } from '../../commands/icons.js';
import { drawingTool } from './draw-tool.js';
import { pointRun } from './point-runs.js';

export const controlSpline = drawingTool(
  {
    id: 'controlSpline',
    label: 'Control-point spline',
    description: 'Draws a smooth curve that is pulled towards the points of a polygon.',
    icon: drawnIcon({
      lines: 'M3 20C7 4 17 20 21 4',
      faint: 'M3 20 7 4l10 16 4-16',
      dots: [
        [7, 4],
        [17, 20],
      ],
    }),
  },
  pointRun((pen, controlPoints, closed) => {
    const id = pen.add({ type: 'spline', controlPoints, ...(closed && { closed }) });
    return controlPoints.map((_, index) => `${id}.point${index}`);
  }),
);
