import { drawnIcon } from '../../commands/icons.js';
import { exactly } from '../../snapping/surroundings.js';
import { drawingTool } from './draw-tool.js';

export const point = drawingTool(
  {
    id: 'point',
    label: 'Point',
    description: 'Places a point.',
    icon: drawnIcon({ faint: 'M12 4v3.5M12 16.5V20M4 12h3.5M16.5 12H20', dots: [[12, 12]] }),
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
