import { drawnIcon } from '../../commands/icons.js';
import { between, distance } from '../../../kernel/plane/plane.js';
import type { Snap } from '../../snapping/snap.js';
import { bendThrough, directionVia, offsetFrom } from './bends.js';
import { drawingTool } from './draw-tool.js';
import { pickPlace, type Stage } from './stage.js';

function secondPlace(first: Snap): Stage {
  return {
    hint: 'Click a second place on the circle.',
    places: [first.at],
    propose(input) {
      const snap = input.snap({ isRim: true, base: first.at });
      const radius = distance(first.at, snap.at) / 2;
      if (!input.isVisible(radius)) return { snap };
      const center = between(first.at, snap.at, 0.5);
      return { snap, figures: [{ type: 'circle', center, radius }], next: thirdPlace(first, snap) };
    },
  };
}

function thirdPlace(first: Snap, second: Snap): Stage {
  return {
    hint: 'Click a third place on the circle.',
    places: [first.at, second.at],
    propose(input) {
      const snap = input.snap({
        isRim: true,
        direction: (at) => directionVia(first.at, at, second.at),
      });
      if (!input.isVisible(offsetFrom(first.at, second.at, snap.at))) {
        return { snap, guides: [[first.at, second.at]] };
      }
      const { center } = bendThrough(first.at, snap.at, second.at);
      return {
        snap,
        draw(pen) {
          const curve = pen.add({ type: 'circle', center, radius: distance(center, snap.at) });
          for (const place of [first, second, snap]) pen.hold(place, { curve });
        },
      };
    },
  };
}

export const threePointCircle = drawingTool(
  {
    id: 'threePointCircle',
    label: 'Three-point circle',
    description: 'Draws a circle through three places.',
    icon: drawnIcon({
      lines: 'M3.5 12a8.5 8.5 0 1 0 17 0a8.5 8.5 0 1 0-17 0',
      dots: [
        [12, 3.5],
        [4.6, 16.3],
        [19.4, 16.3],
      ],
    }),
  },
  pickPlace('Click a place on the circle.', secondPlace, { isRim: true }),
);
