import { earcut } from 'pixi.js';
import type { Vector } from '../../solver2d/index.js';
import { overlap } from '../../kernel/plane/plane.js';
import type { Region } from '../regions/regions.js';
import type { Frame } from './frame.js';
import type { Paint } from './ink.js';
import { faded } from './palette.js';

interface Triangulation {
  tolerance: number;
  points: Vector[];
  triangles: number[];
}

const triangulations = new WeakMap<Region, Triangulation>();

/** The outline hides the edge of a fill, so that can be coarse, and is kept over some zooming. */
function triangulate(region: Region, tolerance: number): Triangulation {
  const known = triangulations.get(region);
  if (known && known.tolerance <= 5 * tolerance && known.tolerance >= tolerance / 2) return known;
  const points = region.outline(3 * tolerance);
  const made = { tolerance: 3 * tolerance, points, triangles: earcut(points.flat()) };
  triangulations.set(region, made);
  return made;
}

/** Outer regions come first. One inside an odd number of others is a hole, and is paler. */
export function drawRegions(paint: Paint, frame: Frame, regions: readonly Region[]): void {
  const tints = [0.09, 0.025].map((share) => faded(frame.palette.region, share));
  for (const region of regions) {
    if (!overlap(region.box, frame.window)) continue;
    const { points, triangles } = triangulate(region, frame.tolerance);
    const projected = points.map((point) => frame.project(point));
    paint.fill(projected, triangles, tints[region.depth % 2]);
  }
}
