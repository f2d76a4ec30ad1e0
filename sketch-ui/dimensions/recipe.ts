import type { Vector } from '../../solver2d/index.js';
import type { NewConstraint } from '../editor/draft.js';
import type { Shape } from '../editor/shapes.js';

export interface Picked {
  shape: Shape;
  /** Where it was clicked. One that comes from a selection has no such place. */
  at?: Vector;
}

/** How a dimension tool makes sense of what is picked. */
export interface Recipe {
  /** What to do next, after some picks. */
  hint(shapes: Shape[]): string;
  /** Whether they are enough for a dimension, or the start of enough. */
  takes(shapes: Shape[]): boolean;
  /** The dimension, without a value, if the picks are enough for one. `label` is in the sketch. */
  propose(picks: Picked[], label: Vector): NewConstraint | undefined;
}

export const placeHint = 'Click to place the dimension.';

export const refsOf = (shapes: Shape[]): string[] => shapes.map(({ ref }) => ref);
