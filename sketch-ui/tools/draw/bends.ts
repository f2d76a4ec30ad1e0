/** Circular arcs, as they are drawn. */
import type { Sign, Vector } from '../../../solver2d/index.js';
import { pathOf, type Path } from '../../../kernel/plane/path.js';
import * as plane from '../../../kernel/plane/plane.js';
import type { Quantity, Size } from './sizes.js';

export interface Bend {
  center: Vector;
  from: Vector;
  to: Vector;
  /** 1 is counter-clockwise. */
  turn: Sign;
}

/** How far `at` lies to the left of the line from `from` to `to`. */
export function offsetFrom(from: Vector, to: Vector, at: Vector): number {
  return plane.cross(plane.unit(plane.minus(to, from)), plane.minus(at, from));
}

/** The direction at `to` of the arc that leaves `from` in `direction`: its image in the chord. */
export function arrival(from: Vector, direction: Vector, to: Vector): Vector {
  const chord = plane.unit(plane.minus(to, from));
  return plane.minus(plane.times(chord, 2 * plane.dot(direction, chord)), direction);
}

/** The arc that leaves `from` in a unit direction. Its signed radius is |chord|² / 2(direction × chord). */
export function bendLeaving(from: Vector, direction: Vector, to: Vector): Bend {
  const chord = plane.minus(to, from);
  const radius = plane.dot(chord, chord) / (2 * plane.cross(direction, chord));
  const center = plane.plus(from, plane.times(plane.leftOf(direction), radius));
  return { center, from, to, turn: plane.signOf(radius) };
}

/** The direction at `via` of the arc from `from` through it to `to`. It is defined on a straight too. */
export function directionVia(from: Vector, via: Vector, to: Vector): Vector {
  const [before, after] = [plane.minus(via, from), plane.minus(to, via)];
  return plane.unit(
    plane.plus(
      plane.times(before, plane.dot(after, after)),
      plane.times(after, plane.dot(before, before)),
    ),
  );
}

/** The three places must not be in line. */
export function bendThrough(from: Vector, via: Vector, to: Vector): Bend {
  const [chord, arm] = [plane.minus(to, from), plane.minus(via, from)];
  const rise = plane.dot(arm, plane.minus(via, to)) / (2 * plane.cross(chord, arm));
  const center = plane.plus(plane.between(from, to, 0.5), plane.times(plane.leftOf(chord), rise));
  return { center, from, to, turn: plane.signOf(plane.cross(arm, chord)) };
}

export function pathAlong({ center, from, to, turn }: Bend): Path {
  const [start, end] = turn > 0 ? [from, to] : [to, from];
  return pathOf({ type: 'arc', center, start, end });
}

/** The radius, shown outside the middle of the arc. */
export function radiusOf(quantity: Quantity, bend: Bend): Size {
  const path = pathAlong(bend);
  const at = path.at(path.domain[1] / 2);
  const side = plane.minus(at, bend.center);
  return { ...quantity, value: plane.length(side), at, side };
}
