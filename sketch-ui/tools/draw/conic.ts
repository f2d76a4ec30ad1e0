/** A conic arc is stored as a rational quadratic spline, so that its ends and apex are its points. */
import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import type { Figure } from '../../../kernel/plane/items.js';
import { between, distance, footShare, minus } from '../../../kernel/plane/plane.js';
import { roundTo } from '../../snapping/rounding.js';
import { freeAt, type Snap } from '../../snapping/snap.js';
import { curvesThrough } from '../../snapping/surroundings.js';
import { tangentHeading } from '../../snapping/tracks.js';
import { offsetFrom } from './bends.js';
import { drawingTool } from './draw-tool.js';
import type { Quantity } from './sizes.js';
import { pickPlace, type Stage } from './stage.js';

/** How far the curve's shoulder lies from the chord, as a share of the way to the apex. */
const rho: Quantity = {
  name: 'Rho',
  kind: 'number',
  objection: (value) =>
    value >= 0.01 && value <= 0.99
      ? undefined
      : 'Type a rho from 0.01 to 0.99. A parabola has 0.5.',
};
const parabola = 0.5;

function conicOf(controlPoints: Vector[], share: number): Figure {
  return { type: 'spline', degree: 2, controlPoints, weights: [1, share / (1 - share), 1] };
}

function otherEnd(start: Snap): Stage {
  return {
    hint: 'Click the other end of the conic.',
    places: [start.at],
    propose(input) {
      const snap = input.snap({ levelWith: start.at });
      if (!input.isVisible(distance(start.at, snap.at))) return { snap };
      return { snap, guides: [[start.at, snap.at]], next: apexOf(start, snap) };
    },
  };
}

function apexOf(start: Snap, end: Snap): Stage {
  return {
    hint: 'Click the apex, where the tangents at the ends meet.',
    places: [start.at, end.at],
    propose(input) {
      const tracks = [start, end].flatMap((each) =>
        curvesThrough(input.scene, each, input.reach).map((curve) =>
          tangentHeading(each.at, curve),
        ),
      );
      const snap = input.snap({ tracks });
      if (!input.isVisible(offsetFrom(start.at, end.at, snap.at))) {
        return { snap, guides: [[start.at, end.at]] };
      }
      const figures = [conicOf([start.at, snap.at, end.at], parabola)];
      return { snap, figures, next: shoulder(start, snap, end) };
    },
  };
}

function shoulder(start: Snap, apex: Snap, end: Snap): Stage {
  const places = [start.at, apex.at, end.at];
  const middle = between(start.at, end.at, 0.5);
  return {
    hint: 'Click to set how full the curve is, or type rho: 0.5 is a parabola.',
    places,
    propose({ typed, pointer, reach }) {
      // It stays as it was shown until the pointer leaves the apex.
      const share =
        distance(pointer, apex.at) <= reach ? parabola : footShare(pointer, middle, apex.at);
      const value = typed(rho)?.number ?? roundTo(Math.min(0.95, Math.max(0.05, share)), 0.01);
      return {
        snap: freeAt(between(middle, apex.at, value)),
        sizes: [{ ...rho, value, at: middle, side: minus(middle, apex.at) }],
        guides: [[middle, apex.at]],
        draw(pen) {
          const id = pen.add(conicOf(places, value));
          const [from, to] = [`${id}.start`, `${id}.end`];
          pen.hold(start, { point: from });
          pen.hold(end, { point: to, span: [from, to] });
          pen.hold(apex, { point: `${id}.point1`, curve: id });
        },
      };
    },
  };
}

export const conic = drawingTool(
  {
    id: 'conic',
    label: 'Conic',
    description: 'Draws a conic arc from its ends, its apex and its fullness, rho.',
    icon: drawnIcon({
      lines: 'M4 20Q12 2 20 20',
      faint: 'M4 20 12 3l8 17',
      dots: [
        [4, 20],
        [12, 3],
        [20, 20],
      ],
    }),
  },
  pickPlace('Click one end of the conic.', otherEnd),
);
