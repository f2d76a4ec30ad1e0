import Flatbush from 'flatbush';
import type { Vector } from '../../solver2d/index.js';
import { boxAround, distance, nearestOnPolyline } from './plane.js';
import type { Shape } from './shapes.js';

export interface Hit {
  shape: Shape;
  /** The nearest place on the shape. */
  at: Vector;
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

  /** The nearest shape within `reach`. Points come before curves, and free shapes win a near tie. */
  pick(point: Vector, reach: number): Hit | undefined {
    const window = boxAround([point], reach);
    const found = this.index?.search(window.minX, window.minY, window.maxX, window.maxY) ?? [];
    // In the sketch's order, so that a shared point goes by its first name.
    found.sort((a, b) => a - b);
    let best: Hit | undefined;
    let bestRank = Infinity;
    for (const shape of [...found.map((index) => this.bounded[index]), ...this.unbounded]) {
      const at =
        shape.kind === 'marker'
          ? shape.at
          : nearestOnPolyline(point, shape.polyline(reach / 20, window));
      const gap = distance(point, at) / reach;
      const rank = gap + (shape.kind === 'marker' ? 0 : 2) + (shape.condition === 'free' ? 0 : 0.1);
      if (gap <= 1 && rank < bestRank) [best, bestRank] = [{ shape, at }, rank];
    }
    return best;
  }
}
