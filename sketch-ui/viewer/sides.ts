import type { Vector3 } from '../../kernel/space.js';

/** The direction from the model to the eye, for each standard view. */
export const sides: Record<string, Vector3> = {
  Front: [0, -1, 0],
  Top: [0, 0, 1],
  Right: [1, 0, 0],
  Back: [0, 1, 0],
  Bottom: [0, 0, -1],
  Left: [-1, 0, 0],
};
