import type { Scene } from '../editor/scene.js';
import type { Shape } from '../editor/shapes.js';
import { crossings } from '../../kernel/plane/crossings.js';
import { StraightPath } from '../../kernel/plane/path.js';
import { type Box, contains, corners, distance } from '../../kernel/plane/plane.js';

/** The items wholly inside a box; if `crossing`, all that it touches. */
export function itemsIn(scene: Scene, box: Box, crossing: boolean): string[] {
  const [low, high] = corners(box);
  const sides = [low, high].flatMap((corner) => [
    new StraightPath(corner, [low[0], high[1]]),
    new StraightPath(corner, [high[0], low[1]]),
  ]);
  const tolerance = 1e-9 * distance(low, high);
  const isTaken = (shape: Shape): boolean => {
    if (shape.kind === 'marker') return shape.role === 'point';
    if (shape.box && corners(shape.box).every((corner) => contains(box, corner))) return true;
    return crossing && sides.some((side) => crossings(shape.path, side, tolerance).length > 0);
  };
  return scene
    .near(box)
    .filter(isTaken)
    .map(({ ref }) => ref);
}
