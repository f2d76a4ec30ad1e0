import { estimate } from '../../../kernel/occt/brep.js';
import { boxOf } from '../../../kernel/occt/describe.js';
import type { Solid } from '../../../kernel/occt/solid.js';
import { distance, type Vector3 } from '../../../kernel/space.js';

/** Two solids that differ by less than this are the same, as far as arithmetic can tell. */
export const exact = 1e-6;

/** The most by which a live feature may differ. Two kernels never make quite the same blend or loft. */
export const tolerated = 1e-4;

type Bulk = { volume: number; centroid: Vector3 };

/** The share by which two solids differ, in volume or in where their centroids lie. */
export function difference(ours: Solid, stored: Solid): number {
  const size = distance(...boxOf(stored));
  const between = (a: Bulk, b: Bulk): number =>
    Math.max(Math.abs(a.volume / b.volume - 1), distance(a.centroid, b.centroid) / size);
  const rough = between(estimate(ours), estimate(stored));
  const isClear = rough < tolerated / 2 || rough > 0.1;
  return isClear ? rough : between(estimate(ours, exact), estimate(stored, exact));
}
