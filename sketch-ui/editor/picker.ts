import Flatbush from 'flatbush';
import type { Vector } from '../../solver2d/index.js';
import { type Box, boxAround, distance } from '../../kernel/plane/plane.js';
import { axes, isBuiltIn, origin, type Shape } from './shapes.js';

export interface Hit {
  shape: Shape;
  /** The nearest place on the shape. */
  at: Vector;
}

/** What a shape loses by in a pick, in units of the reach. */
function handicap({ kind, ref, condition }: Shape): number {
  if (kind === 'curve' && isBuiltIn(ref)) return 4;
  return (
    (kind === 'curve' ? 2 : 0) + (condition === 'free' ? 0 : 0.1) + (ref === 'origin' ? 0.1 : 0)
  );
}

/** A spatial index of shapes that stand still. */
export class Picker {
  private readonly bounded: Shape[] = [];
  private readonly unbounded: Shape[] = [];
  private readonly index?: Flatbush;

  constructor(shapes: readonly Shape[]) {
    const boxes = shapes.flatMap((shape) => {
      const box = shape.kind === 'marker' ? boxAround([shape.at]) : shape.box;
      (box ? this.bounded : this.unbounded).push(shape);
      return box ?? [];
    });
    if (boxes.length === 0) return;
    this.index = new Flatbush(boxes.length);
    for (const { minX, minY, maxX, maxY } of boxes) this.index.add(minX, minY, maxX, maxY);
    this.index.finish();
  }

  near({ minX, minY, maxX, maxY }: Box): Shape[] {
    const found = this.index?.search(minX, minY, maxX, maxY) ?? [];
    // In the sketch's order, so that a shared point goes by its first name.
    const inOrder = Uint32Array.from(found).sort();
    return [...Array.from(inOrder, (index) => this.bounded[index]), ...this.unbounded];
  }

  /** Points come before curves and curves before axes. Free shapes win a near tie. */
  pick(point: Vector, reach: number, accepts?: (shape: Shape) => boolean): Hit | undefined {
    let best: Hit | undefined;
    let bestRank = Infinity;
    for (const shape of [...this.near(boxAround([point], reach)), origin, ...axes]) {
      if (accepts && !accepts(shape)) continue;
      const at = shape.kind === 'marker' ? shape.at : shape.path.at(shape.path.nearest(point));
      const gap = distance(point, at) / reach;
      const rank = gap + handicap(shape);
      if (gap <= 1 && rank < bestRank - 1e-6) [best, bestRank] = [{ shape, at }, rank];
    }
    return best;
  }
}
