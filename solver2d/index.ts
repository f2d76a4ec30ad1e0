/** The 2D constraint solver. It is synchronous, keeps no global state, and imports nothing. */
import { constraintKinds } from './constraints/index.js';
import type { Quantity } from './options.js';

export type {
  ConstraintOptions,
  Handle,
  ItemOptions,
  PointInput,
  Reference,
  SplineOptions,
} from './builder.js';
export type { SketchDrag, Transform } from './dragging.js';
export { SketchError, type SketchErrorCode } from './errors.js';
export type { Freedom } from './freedom.js';
export type { AutoConstrainOptions } from './inference/auto-constrain.js';
export type { DimensionFreedom, Proposal, Prospect } from './inspection.js';
export type { Journal, JournalCall } from './journal.js';
export type * from './json.js';
export type * from './options.js';
export { replay, type Divergence, type Replay } from './replay.js';
export { Sketch } from './sketch.js';

export interface ConstraintType {
  type: string;
  /** What it acts on, in words. */
  accepts: string;
  /** Marks a dimension. */
  quantity?: Quantity;
}

/** The built-in kinds of constraint. */
export const constraintTypes: readonly ConstraintType[] = constraintKinds.map(
  ({ type, accepts, quantity }) => (quantity ? { type, accepts, quantity } : { type, accepts }),
);
