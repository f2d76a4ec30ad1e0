import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import * as plane from '../../../kernel/plane/plane.js';
import type { Snap, Track } from '../../snapping/snap.js';
import { exactly } from '../../snapping/surroundings.js';
import { tangentTrack } from '../../snapping/tracks.js';
import {
  type Bend,
  bendLeaving,
  bendThrough,
  directionVia,
  offsetFrom,
  pathAlong,
  radiusOf,
} from './bends.js';
import { departuresAt } from './departures.js';
import { drawingTool } from './draw-tool.js';
import { lengthNamed, type Quantity, sizeAlong } from './sizes.js';
import { type Input, pickPlace, type Stage } from './stage.js';

/** The arc that is shown before the bulge is chosen rises by this share of its chord. */
const firstBulge = 0.2;

function otherEnd(start: Snap): Stage {
  return {
    hint: 'Click the other end of the arc.',
    places: [start.at],
    propose(input) {
      const snap = input.snap({ levelWith: start.at });
      const chord = plane.minus(snap.at, start.at);
      if (!input.isVisible(plane.length(chord))) return { snap };
      const middle = plane.between(start.at, snap.at, 0.5);
      const via = plane.plus(middle, plane.times(plane.leftOf(chord), firstBulge));
      const { center } = bendThrough(start.at, via, snap.at);
      return {
        snap,
        figures: [{ type: 'arc', center, start: snap.at, end: start.at }],
        next: bulge(start, snap),
      };
    },
  };
}

function bulge(start: Snap, end: Snap): Stage {
  const [from, to] = [start.at, end.at];
  const least = plane.distance(from, to) / 2;
  const radius: Quantity = {
    ...lengthNamed('Radius'),
    objection: (value) =>
      value < least * (1 - 1e-12)
        ? 'Type a radius of at least half the distance between the ends.'
        : undefined,
  };
  return {
    hint: 'Click a place on the arc, or type the radius.',
    places: [from, to],
    propose(input) {
      const typed = input.typed(radius);
      const sized = typed && bendOfRadius(from, to, typed.number, input.pointer);
      const snap = input.snap({
        isRim: true,
        lock: sized && pathAlong(sized),
        direction: (at) => directionVia(from, at, to),
        tracks: [...smoothBends(start, to, input), ...smoothBends(end, from, input)],
      });
      if (!sized && !input.isVisible(offsetFrom(from, to, snap.at))) {
        const sizes = [{ ...sizeAlong(radius, from, to), value: 0 }];
        return { snap, sizes, guides: [[from, to]] };
      }
      const bend = sized ?? bendThrough(from, snap.at, to);
      return {
        snap,
        sizes: [radiusOf(radius, bend)],
        draw(pen) {
          const arc = pen.arc(bend);
          pen.hold(start, { point: arc.from });
          pen.hold(end, { point: arc.to, span: [arc.from, arc.to] });
          pen.dimension('radius', [arc.id], typed);
          pen.hold(snap, { curve: arc.id });
        },
      };
    },
  };
}

/** On the pointer's side of the chord; the long way round if the pointer is beyond a half circle. */
function bendOfRadius(from: Vector, to: Vector, radius: number, pointer: Vector): Bend {
  const [middle, half] = [plane.between(from, to, 0.5), plane.distance(from, to) / 2];
  const side = plane.signOf(offsetFrom(from, to, pointer));
  const isLong = plane.distance(pointer, middle) > half * (1 + exactly);
  const rise = Math.sqrt(Math.max(0, radius ** 2 - half ** 2)) * (isLong ? side : -side);
  const normal = plane.leftOf(plane.unit(plane.minus(to, from)));
  return {
    center: plane.plus(middle, plane.times(normal, rise)),
    from,
    to,
    turn: side > 0 ? -1 : 1,
  };
}

/** The arcs to `other` that carry on from the curves which end at `end`. */
function smoothBends(end: Snap, other: Vector, input: Input): Track[] {
  return departuresAt(end, input)
    .filter(({ direction }) => input.isVisible(plane.cross(direction, plane.minus(other, end.at))))
    .map(({ curve, direction }) =>
      tangentTrack(pathAlong(bendLeaving(end.at, direction, other)), curve),
    );
}

export const arc = drawingTool(
  {
    id: 'arc',
    label: 'Arc',
    description: 'Draws an arc from its two ends and a place between them.',
    icon: drawnIcon({
      lines: 'M4 20A16 16 0 0 1 20 4',
      dots: [
        [4, 20],
        [8.7, 8.7],
        [20, 4],
      ],
    }),
    shortcut: 'A',
  },
  pickPlace('Click one end of the arc.', otherEnd),
);
