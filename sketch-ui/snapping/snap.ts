/** What a tool asks of the inference, and what it gets. */
import type { Vector } from '../../solver2d/index.js';
import type { Shape } from '../editor/shapes.js';
import type { Preview } from '../editor/state.js';
import type { Path } from '../../kernel/plane/path.js';

/** A constraint that would keep a new shape as it was snapped. */
export interface Relation {
  type: string;
  /** What it holds of the shape: the point placed, the curve, or the two points of `Aim.levelWith`. */
  subject: 'point' | 'curve' | 'span';
  /** The reference of what it holds that to. */
  to?: string;
}

/** Where the pointer lands. Its relations hold there exactly, so adding them moves nothing. */
export interface Snap {
  at: Vector;
  relations: Relation[];
  guides: Vector[][];
  /** There are more relations than the place has freedoms, so the sketch may already imply some. */
  isOverdefined?: boolean;
}

/** A line or a curve to which a relation keeps the place. */
export interface Track {
  path: Path;
  relation: Relation;
  /** How near the pointer must come, as a share of the reach. */
  pull: number;
  /** What it loses by against other tracks, as a share of the reach. */
  handicap: number;
  /** Where its guide starts. */
  source?: Vector;
  /** It sets the direction from `source`, which counts however far off the place is locked. */
  isHeading?: boolean;
}

/** What a place is wanted for. With nothing given, it is a point on its own. */
export interface Aim {
  /** The start of a straight stroke that ends at the place. Its direction is inferred. */
  from?: Snap;
  /** Another point of the same shape, with which the place may be level or upright. */
  levelWith?: Vector;
  /** A free place is a round distance from here; by default from one of the above, or the origin. */
  base?: Vector;
  /** Where typed sizes confine the place. */
  lock?: Path | Vector;
  /** The direction that the new curve would have at a place. Tangency there is inferred. */
  direction?(at: Vector): Vector;
  /** The new curve only passes through the place, and has no point there. */
  isRim?: boolean;
  /** References of points to line up with, and of segments to follow, besides those hovered. */
  cues?: readonly string[];
  /** Further ways to hold the place. */
  tracks?: readonly Track[];
  accepts?(shape: Shape): boolean;
}

export function freeAt(at: Vector): Snap {
  return { at, relations: [], guides: [] };
}

export function joinedTo(ref: string, at: Vector): Snap {
  return { at, relations: [{ type: 'coincident', subject: 'point', to: ref }], guides: [] };
}

/** Shows a snap. `kept` are those of its relations that will become constraints. */
export function previewOf({ at, relations, guides }: Snap, kept = relations): Preview {
  const types = [...new Set(kept.map(({ type }) => type))];
  return {
    guides,
    points: [at],
    lit: [...new Set(relations.flatMap(({ to }) => to ?? []))],
    hints: types.length > 0 ? [{ at, types }] : [],
  };
}
