/** What a dimension measures, as far as drawing it goes. All is in the sketch's coordinates. */
import type { Vector } from '../../../solver2d/index.js';

/**
 * A dimension's `placement` is two coordinates of its label's middle, which each subject names. Each
 * is taken from the middle of what is measured: from -1 to 1 it is a share of the way to either edge,
 * and what it has beyond that is millimetres (or degrees) past the edge. So a label inside keeps its
 * proportion when the geometry changes, and one outside keeps its distance.
 */
export interface Subject {
  /** Small ones choose their places first, and so lie inside the large ones. */
  readonly size: number;
  /** Where a placement is, and the direction in which a label there slides. */
  frame(placement: Vector): { at: Vector; along: Vector };
  placementAt(at: Vector): Vector;
  draw(at: Vector, lettering: Lettering): Strokes;
  /** The places that suit a label which nobody has placed. */
  spots(lettering: Lettering, surroundings: Surroundings): Spot[];
}

export interface Lettering {
  /** Half the label's width and height, in pixels. */
  half: Vector;
  /** The size of a pixel. */
  pixel: number;
}

export interface Surroundings {
  /** The middle of the sketch. Labels face away from it. */
  middle: Vector;
  /** How far the outline reaches from `at` towards `outward`, within `half` to either side. */
  depth(at: Vector, outward: Vector, half: number): number;
}

export interface Spot {
  placement: Vector;
  /** From there in pixels, along the frame and to its left, so that it holds at any zoom. */
  shift: Vector;
  /** How much worse it is than the ideal, before anything is in its way. */
  cost: number;
}

export interface Arrow {
  tip: Vector;
  /** The unit vector in which it points. */
  heading: Vector;
}

export interface Strokes {
  /** The middle of the label, which may have stepped aside for an arrowhead. */
  label: Vector;
  /** Dimension lines and leaders. */
  lines: Vector[][];
  extensions: Vector[][];
  arrows: Arrow[];
}

/** A coordinate of a placement, for something that reaches `half` to either side of its middle. */
export function toShare(offset: number, half: number): number {
  const beyond = Math.abs(offset) - half;
  return beyond < 0 ? offset / half : Math.sign(offset) * (1 + beyond);
}

export function fromShare(share: number, half: number): number {
  const beyond = Math.abs(share) - 1;
  return beyond < 0 ? share * half : Math.sign(share) * (half + beyond);
}
