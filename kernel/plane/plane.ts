/** Small plane geometry, for picking and drawing. */
import type { Vector } from '../../solver2d/index.js';
import { distance } from '../../solver2d/plane.js';

export * from '../../solver2d/plane.js';

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** The point at `radius` from `center`, in the direction `angle` (radians). */
export function polar(center: Vector, radius: number, angle: number): Vector {
  return [center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle)];
}

export function between(a: Vector, b: Vector, share: number): Vector {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

export function boxAround(points: readonly Vector[], margin = 0): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const [x, y] of points) {
    box.minX = Math.min(box.minX, x - margin);
    box.minY = Math.min(box.minY, y - margin);
    box.maxX = Math.max(box.maxX, x + margin);
    box.maxY = Math.max(box.maxY, y + margin);
  }
  return box;
}

/** The lowest corner and the highest. */
export function corners(box: Box): [Vector, Vector] {
  return [
    [box.minX, box.minY],
    [box.maxX, box.maxY],
  ];
}

export function overlap(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

export function contains(box: Box, [x, y]: Vector): boolean {
  return box.minX <= x && x <= box.maxX && box.minY <= y && y <= box.maxY;
}

/** Where the foot of `point` lies on the line through `a` (0) and `b` (1). */
export function footShare(point: Vector, a: Vector, b: Vector): number {
  const [x, y] = [b[0] - a[0], b[1] - a[1]];
  return ((point[0] - a[0]) * x + (point[1] - a[1]) * y) / (x * x + y * y || 1);
}

export function nearestOnPolyline(point: Vector, polyline: readonly Vector[]): Vector {
  let nearest = polyline[0];
  for (let index = 1; index < polyline.length; index++) {
    const [a, b] = [polyline[index - 1], polyline[index]];
    const foot = between(a, b, Math.min(1, Math.max(0, footShare(point, a, b))));
    if (distance(point, foot) < distance(point, nearest)) nearest = foot;
  }
  return nearest;
}

/** Whether a point lies inside a polygon. */
export function encloses(polygon: readonly Vector[], [x, y]: Vector): boolean {
  let isInside = false;
  let last = polygon.at(-1)!;
  for (const next of polygon) {
    const share = (y - last[1]) / (next[1] - last[1]);
    if (last[1] > y !== next[1] > y && x < last[0] + share * (next[0] - last[0]))
      isInside = !isInside;
    last = next;
  }
  return isInside;
}
