import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import { minus, plus, rotated, times, TURN } from '../../../kernel/plane/plane.js';
import { cleanPlace } from '../../snapping/rounding.js';
import type { Snap } from '../../snapping/snap.js';
import { drawingTool } from './draw-tool.js';
import type { Quantity } from './sizes.js';
import { spokeFrom } from './spans.js';
import { pickPlace, type Stage } from './stage.js';

const mostSides = 64;

const sides: Quantity = {
  name: 'Sides',
  kind: 'number',
  objection: (value) =>
    Number.isInteger(value) && value >= 3 && value <= mostSides
      ? undefined
      : `Type a whole number of sides, from 3 to ${mostSides}.`,
};

/** Each polygon starts with as many sides as the one before it. */
function corner(center: Snap, lastCount: number): Stage {
  return {
    hint: 'Click a corner. Type the number of sides, then Tab for the radius.',
    places: [center.at],
    propose(input) {
      const count = input.typed(sides)?.number ?? lastCount;
      const { end: snap, size, typed, isSound } = spokeFrom(center.at, 'Radius', input);
      const below: Vector = [0, snap.at[1] < center.at[1] - size.value / 2 ? 1 : -1];
      const at = plus(center.at, times(below, size.value));
      const sizes = [{ ...sides, value: count, at, side: below }, size];
      if (!isSound) return { snap, sizes };
      const arm = minus(snap.at, center.at);
      const corners = Array.from({ length: count }, (_, index) =>
        index === 0 ? snap.at : cleanPlace(plus(center.at, rotated(arm, (index * TURN) / count))),
      );
      return {
        snap,
        sizes,
        guides: [[center.at, snap.at]],
        draw(pen) {
          const edges = pen.polygon(corners);
          const radius = size.value;
          const circle = pen.add({ type: 'circle', center: center.at, radius, construction: true });
          const [first, ...others] = edges;
          for (const { from } of edges) pen.constrain('coincident', [from, circle]);
          for (const { id } of others) pen.constrain('equal', [first.id, id]);
          const point = `${circle}.center`;
          pen.hold(center, { point });
          pen.hold(snap, { point: first.from });
          pen.dimension('radius', [circle], typed);
          pen.hold(snap, { span: [point, first.from] });
          return centerOf(count);
        },
      };
    },
  };
}

function centerOf(count: number): Stage {
  return pickPlace('Click the centre of the polygon.', (center) => corner(center, count));
}

export const polygon = drawingTool(
  {
    id: 'polygon',
    label: 'Polygon',
    description: 'Draws a regular polygon from its centre to a corner. Type its number of sides.',
    icon: drawnIcon({ lines: 'M21.5 12l-4.75 8.2h-9.5L2.5 12l4.75-8.2h9.5z', dots: [[12, 12]] }),
    shortcut: 'G',
  },
  centerOf(6),
);
