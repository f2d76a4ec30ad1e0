import { drawnIcon } from '../../commands/icons.js';
import { exactly } from '../../snapping/surroundings.js';
import { drawingTool } from './draw-tool.js';

export const point = drawingTool(
  {
    id: 'point',
    label: 'Point',
    description: 'Places a point.',
    icon: drawnIcon({ lines: 'M12 4v3M12 17v3M4 12h3M17 12h3', dots: [[12, 12]] }),
    shortcut: 'Shift+P',
  },
  {
    hint: 'Click to place a point.',
    isFirst: true,
    propose(input) {
      const snap = input.snap();
      const isTaken = input.scene.pick(
        snap.at,
        exactly * input.reach,
        (shape) => shape.kind === 'marker' && shape.role === 'point',
      );
      if (isTaken) return { snap };
      return {
        snap,
        draw: (pen) => pen.hold(snap, { point: pen.add({ type: 'point', at: snap.at }) }),
      };
    },
  },
);
