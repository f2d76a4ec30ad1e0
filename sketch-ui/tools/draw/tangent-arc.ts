import { leastBy } from '../../../solver2d/geometry/curve.js';
import { drawnIcon } from '../../commands/icons.js';
import { dot, length, minus } from '../../../kernel/plane/plane.js';
import { freeAt, joinedTo, type Snap } from '../../snapping/snap.js';
import { type Departure, departuresAt, leaving, proposeTangentArc } from './departures.js';
import { drawingTool } from './draw-tool.js';
import type { Stage } from './stage.js';

const curveEnd: Stage = {
  hint: 'Click the end of a line or another curve.',
  isFirst: true,
  propose(input) {
    const { scene, pointer, reach } = input;
    const hit = scene.pick(
      pointer,
      reach,
      (shape) => shape.kind === 'marker' && shape.role === 'end',
    );
    const snap = hit ? joinedTo(hit.shape.ref, hit.at) : freeAt(pointer);
    const departures = departuresAt(snap, input);
    if (departures.length > 0) return { snap, next: otherEnd(snap, departures) };
    return { snap, refusal: 'Start a tangent arc at the end of a line or another curve.' };
  },
};

/** At a corner, the way that the pointer leaves it picks the curve to carry on. */
function otherEnd(start: Snap, departures: Departure[]): Stage {
  let chosen = departures[0];
  let wasNear = true;
  return {
    hint: 'Click the other end of the arc, or type the radius.',
    places: [start.at],
    propose(input) {
      const way = minus(input.pointer, start.at);
      if (wasNear) chosen = leastBy(departures, ({ direction }) => -dot(direction, way))!;
      wasNear = length(way) <= leaving * input.reach;
      return proposeTangentArc(start, chosen, input);
    },
  };
}

export const tangentArc = drawingTool(
  {
    id: 'tangentArc',
    label: 'Tangent arc',
    description: 'Draws an arc that carries on smoothly from the end of a curve.',
    icon: drawnIcon({
      lines: 'M13 19a7 7 0 0 0 0-14',
      faint: 'M2 19h11',
      dots: [
        [13, 19],
        [13, 5],
      ],
    }),
    shortcut: 'Shift+A',
  },
  curveEnd,
);
