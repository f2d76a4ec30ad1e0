import { nodesOf } from '../geometry/bezier.js';
import type { Scene } from './scene.js';

/** What a drag takes along, and what it leaves where it is. */
export interface Grip {
  carried: string[];
  pivots: string[];
}

/** A spline's point carries its handles, and a handle turns about its point. */
export function gripOf(scene: Scene, refs: string[]): Grip {
  const shape = refs.length === 1 ? scene.shape(refs[0]) : undefined;
  const item = shape && scene.item(shape.owner);
  for (const { point, handles } of (item && nodesOf(item)) ?? []) {
    const [pivot, ...tips] = [point, ...handles].map((index) => `${shape!.owner}.point${index}`);
    if (shape!.ref === pivot) return { carried: [pivot, ...tips], pivots: [] };
    if (tips.includes(shape!.ref)) return { carried: refs, pivots: [pivot] };
  }
  return { carried: refs, pivots: [] };
}
