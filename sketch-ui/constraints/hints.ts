/** Places the glyphs of the constraints that a drawing tool is about to add. */
import type { Vector } from '../../solver2d/index.js';
import type { Camera } from '../editor/camera.js';
import type { Preview } from '../editor/state.js';
import { pathOf } from '../../kernel/plane/path.js';
import * as plane from '../../kernel/plane/plane.js';
import { glyphBox, glyphPitch, glyphSize } from './spots.js';

export interface Hint {
  type: string;
  box: plane.Box;
}

/** From a place to its first hint, in pixels along each axis. It clears a crosshair. */
const reach = 19;
/** Above comes first, as a finger and an arrow both hide what is below. */
const quadrants: Vector[] = [
  [1, -1],
  [-1, -1],
  [-1, 1],
  [1, 1],
];
const simpleCurves = ['segment', 'arc', 'circle'];

/** Each place gets a row, in a quadrant that is clear of what is being drawn. */
export function layOutHints({ hints = [], figures = [] }: Preview, camera: Camera): Hint[] {
  if (hints.length === 0) return [];
  const paths = figures.filter(({ type }) => simpleCurves.includes(type)).map(pathOf);
  const screen = plane.boxAround([[0, 0], camera.size], -glyphSize / 2);
  const placed: Hint[] = [];
  const isFree = (spot: Vector): boolean => {
    const at = camera.toSketch(spot);
    const gaps = paths.map((path) => plane.distance(at, path.at(path.nearest(at))) * camera.scale);
    return (
      plane.contains(screen, spot) &&
      !gaps.some((gap) => gap < 0.75 * glyphSize) &&
      !placed.some(({ box }) => plane.overlap(box, glyphBox(spot)))
    );
  };
  for (const { at, types } of hints) {
    const [x, y] = camera.toScreen(at);
    const rows = quadrants.map(([right, down]) =>
      types.map((_, index): Vector => [x + right * (reach + index * glyphPitch), y + down * reach]),
    );
    const row = rows.find((spots) => spots.every(isFree)) ?? rows[0];
    placed.push(...types.map((type, index) => ({ type, box: glyphBox(row[index]) })));
  }
  return placed;
}
