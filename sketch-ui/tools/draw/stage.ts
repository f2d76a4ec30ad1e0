/** A drawing tool is a run of stages, one for each click. */
import type { Vector } from '../../../solver2d/index.js';
import type { Scene } from '../../editor/scene.js';
import type { Preview } from '../../editor/state.js';
import type { Typed } from '../../editor/values.js';
import type { Figure } from '../../../kernel/plane/items.js';
import type { Aim, Snap } from '../../snapping/snap.js';
import type { Pen } from './pen.js';
import type { Quantity, Size } from './sizes.js';

/** What the user is doing. Places and lengths are the sketch's. */
export interface Input {
  scene: Scene;
  pointer: Vector;
  /** How near the pointer must come to something. */
  reach: number;
  /** While a press is being dragged: where it was, and whether it began the shape. */
  drag?: { from: Vector; isFirst: boolean };
  snap(aim?: Aim): Snap;
  /** What is typed for a quantity, if that is a value which it can take. */
  typed(quantity: Quantity): Typed | undefined;
  /** Whether the pointer would snap to a place that is not in the sketch yet. */
  isNear(at: Vector): boolean;
  /** To about a pixel. */
  round(length: number): number;
  /** Whether a length is enough to have been meant. */
  isVisible(length: number): boolean;
}

/** Draws a whole shape, for the preview and then for good. It returns the stage that goes on from it. */
export type Drawing = (pen: Pen) => Stage | void;

/** What a click would do. With neither `next` nor `draw` it would be degenerate, and does nothing. */
export interface Proposal {
  snap: Snap;
  next?: Stage;
  /** With a `next` stage, it is only shown. */
  draw?: Drawing;
  /** Why a click does nothing, where that needs saying. */
  refusal?: string;
  sizes?: Size[];
  /** What stands for a shape that cannot be drawn yet. */
  figures?: Figure[];
  guides?: Vector[][];
  /** Constraints that come with the shape, besides the snap's. */
  hints?: Preview['hints'];
}

export interface Stage {
  readonly hint: string;
  /** It begins a shape. The tool comes back to the latest such stage. */
  readonly isFirst?: boolean;
  /** The earlier clicks, to be marked. */
  readonly places?: Vector[];
  /** If it has this, Enter or a double click ends the run of clicks, and draws what is given. */
  readonly ending?: { draw?: Drawing };
  propose(input: Input): Proposal;
}

/** A first stage that only picks a place. */
export function pickPlace(hint: string, next: (snap: Snap) => Stage, aim?: Aim): Stage {
  return {
    hint,
    isFirst: true,
    propose(input) {
      const snap = input.snap(aim);
      return { snap, next: next(snap) };
    },
  };
}
