import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import { distance, leftOf, minus, plus, times } from '../../../kernel/plane/plane.js';
import type { Snap } from '../../snapping/snap.js';
import { drawingTool } from './draw-tool.js';
import { lengthNamed } from './sizes.js';
import { atDistance } from './spans.js';
import { pickPlace, type Stage } from './stage.js';

const diameter = lengthNamed('Diameter');

function rim(center: Snap): Stage {
  return {
    hint: 'Click a place on the circle, or type the diameter.',
    places: [center.at],
    propose(input) {
      const typed = input.typed(diameter);
      const snap = input.snap({
        isRim: true,
        base: center.at,
        lock: atDistance(center.at, typed && typed.number / 2),
        direction: (at) => leftOf(minus(at, center.at)),
      });
      const drawn = distance(center.at, snap.at);
      const free = snap.relations.length > 0 ? drawn : input.round(drawn);
      const radius = typed ? typed.number / 2 : free;
      // Across the circle from the pointer's height, where the hand does not hide it.
      const side: Vector = [0, input.pointer[1] > center.at[1] ? -1 : 1];
      const at = plus(center.at, times(side, radius));
      const sizes = [{ ...diameter, value: 2 * radius, at, side }];
      if (!typed && !input.isVisible(radius)) return { snap, sizes };
      return {
        snap,
        sizes,
        draw(pen) {
          const id = pen.add({ type: 'circle', center: center.at, radius });
          pen.hold(center, { point: `${id}.center` });
          pen.dimension('diameter', [id], typed);
          pen.hold(snap, { curve: id });
        },
      };
    },
  };
}

export const circle = drawingTool(
  {
    id: 'circle',
    label: 'Circle',
    description: 'Draws a circle from its centre.',
    icon: drawnIcon({ lines: 'M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0', dots: [[12, 12]] }),
    shortcut: 'C',
  },
  pickPlace('Click the centre of the circle.', rim),
);
