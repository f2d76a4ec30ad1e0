/** Arcs that carry on smoothly from the end of a curve. */
import type { Vector } from '../../../solver2d/index.js';
import { RoundPath } from '../../../kernel/plane/path.js';
import * as plane from '../../../kernel/plane/plane.js';
import type { Snap } from '../../snapping/snap.js';
import { curvesThrough, exactly } from '../../snapping/surroundings.js';
import { arrival, bendLeaving, radiusOf } from './bends.js';
import type { Stroke } from './pen.js';
import { lengthNamed, sizeAlong } from './sizes.js';
import type { Input, Proposal, Stage } from './stage.js';

/** The way on from the end of a curve. */
export interface Departure {
  curve: string;
  direction: Vector;
}

/** The pointer has left an end once it is this many reaches away. */
export const leaving = 3;

const radius = lengthNamed('Radius');

/** One for each curve that ends at a snapped place, the newest first. */
export function departuresAt(snap: Snap, { scene, reach }: Input): Departure[] {
  return curvesThrough(scene, snap, reach).flatMap(({ ref, path, box }) => {
    if (path.isClosed || !box) return [];
    return path.domain.flatMap((end, index) => {
      if (plane.distance(path.at(end), snap.at) > exactly * reach) return [];
      const outward = plane.signOf(end - path.domain[1 - index]);
      return [{ curve: ref, direction: plane.times(plane.unit(path.derivative(end)), outward) }];
    });
  });
}

/** @param after Gives the stage that goes on from the arc, once that is drawn. */
export function proposeTangentArc(
  start: Snap,
  { curve, direction }: Departure,
  input: Input,
  cues?: readonly string[],
  after?: (arc: Stroke, end: Snap) => Stage | undefined,
): Proposal {
  const typed = input.typed(radius);
  const offset = (at: Vector): number => plane.cross(direction, plane.minus(at, start.at));
  const inward = plane.times(plane.leftOf(direction), plane.signOf(offset(input.pointer)));
  const end = input.snap({
    levelWith: start.at,
    lock:
      typed && new RoundPath(plane.plus(start.at, plane.times(inward, typed.number)), typed.number),
    direction: (at) => arrival(start.at, direction, at),
    cues,
  });
  const isBent = typed
    ? Math.abs(offset(end.at)) > exactly * typed.number
    : input.isVisible(offset(end.at));
  const hints = [{ at: start.at, types: ['tangent'] }];
  if (!isBent) {
    const sizes = [{ ...sizeAlong(radius, start.at, end.at), value: 0 }];
    return { snap: end, sizes, hints, guides: [[start.at, end.at]] };
  }

  const bend = bendLeaving(start.at, direction, end.at);
  return {
    snap: end,
    sizes: [radiusOf(radius, bend)],
    hints,
    draw(pen) {
      const arc = pen.arc(bend);
      pen.hold(start, { point: arc.from });
      pen.suggest('tangent', [curve, arc.id]);
      pen.hold(end, { point: arc.to });
      pen.dimension('radius', [arc.id], typed);
      pen.hold(end, { curve: arc.id, span: [arc.from, arc.to] });
      return after?.(arc, end);
    },
  };
}
