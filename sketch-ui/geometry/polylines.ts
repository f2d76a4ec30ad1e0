/** Prepares polylines on the screen for drawing. */
import type { Vector } from '../../solver2d/index.js';
import { between, type Box, distance } from '../../kernel/plane/plane.js';

/** A visible part of a polyline, and how far along the whole it starts. */
export interface Run {
  points: Vector[];
  offset: number;
}

/** The parts inside `box`. The GPU has single precision, so far-off vertices would bend a line. */
export function clip(polyline: readonly Vector[], box: Box): Run[] {
  const runs: Run[] = [];
  let open: Run | undefined;
  let travelled = 0;
  for (let index = 1; index < polyline.length; index++) {
    const [a, b] = [polyline[index - 1], polyline[index]];
    const length = distance(a, b);
    if (length === 0) continue;
    const [enterX, leaveX] = slab(a[0], b[0], box.minX, box.maxX);
    const [enterY, leaveY] = slab(a[1], b[1], box.minY, box.maxY);
    const enter = Math.max(0, enterX, enterY);
    const leave = Math.min(1, leaveX, leaveY);
    if (enter < leave) {
      if (!open) {
        open = { points: [between(a, b, enter)], offset: travelled + enter * length };
        runs.push(open);
      }
      open.points.push(between(a, b, leave));
    }
    if (enter >= leave || leave < 1) open = undefined;
    travelled += length;
  }
  return runs;
}

/** The shares of the way from `from` to `to` at which it is between `low` and `high`. */
function slab(from: number, to: number, low: number, high: number): [number, number] {
  if (from === to) return from >= low && from <= high ? [0, 1] : [1, 0];
  const [first, second] = [(low - from) / (to - from), (high - from) / (to - from)];
  return [Math.min(first, second), Math.max(first, second)];
}

/** The nearest coordinate at which a line of a whole `width` covers whole pixels. */
export function snap(coordinate: number, width: number): number {
  // The nudge makes coordinates that are equal but for rounding snap alike.
  return Math.round(coordinate - width / 2 + 1e-3) + width / 2;
}

/** Moves a level or upright segment onto whole pixels, where it would otherwise blur. */
export function sharpen(polyline: Vector[], width: number): Vector[] {
  if (polyline.length !== 2) return polyline;
  const [a, b] = polyline;
  if (Math.min(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])) > 1e-2) return polyline;
  return polyline.map(([x, y]) => [snap(x, width), snap(y, width)]);
}
