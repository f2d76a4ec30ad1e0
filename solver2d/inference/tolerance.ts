import { DEGREE } from '../plane.js';
import type { Scene } from './scene.js';

export interface Tolerance {
  length: number;
  /** In radians. */
  angle: number;
}

export interface AutoConstrainOptions {
  /**
   * How far apart things may be and count as together or equal. By default, 2% of the size of the
   * median curve. If neither tolerance is given, a drawing that is already exact does not move.
   */
  tolerance?: number;
  /** The same for directions, in degrees. By default 2, or less in step with a smaller `tolerance`. */
  angleTolerance?: number;
}

/** What the rounding of another program's solver or file can account for. */
export function exactTolerance({ size }: Scene): Tolerance {
  return { length: 1e-8 * size, angle: 1e-8 };
}

export function looseTolerance(scene: Scene, options: AutoConstrainOptions): Tolerance {
  const usual = 0.02 * scene.curveSize;
  const length = options.tolerance ?? usual;
  return { length, angle: (options.angleTolerance ?? 2 * Math.min(length / usual, 1)) * DEGREE };
}
