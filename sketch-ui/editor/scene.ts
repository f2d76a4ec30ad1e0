import type { Sketch, Vector } from '../../solver2d/index.js';
import { type Hit, Picker } from './picker.js';
import { type Box, boxAround, corners } from './plane.js';
import { type Condition, curveOf, type Shape } from './shapes.js';

/** The shapes of a sketch. Those that cannot move are built once, and so are drawn once. */
export class Scene {
  readonly still: readonly Shape[];
  /** A new array after each move. */
  moving: readonly Shape[];
  private picker?: Picker;

  constructor(
    private readonly sketch: Sketch,
    ids: readonly string[],
    conditionOf: (ref: string, item: string) => Condition,
  ) {
    const shapes = new Map<string, Shape>();
    for (const id of ids) {
      const curve = curveOf(sketch, id, conditionOf(id, id));
      if (curve) shapes.set(id, curve);
      for (const ref of curve ? sketch.points(id) : [id]) {
        const condition = conditionOf(ref, id);
        shapes.set(ref, { kind: 'marker', ref, condition, at: sketch.position(ref) });
      }
    }
    this.still = [...shapes.values()].filter(({ condition }) => condition !== 'free');
    this.moving = [...shapes.values()].filter(({ condition }) => condition === 'free');
  }

  get shapes(): Shape[] {
    return [...this.still, ...this.moving];
  }

  /** Catches up with the sketch after it has moved. */
  refresh(): void {
    this.moving = this.moving.map((shape) =>
      shape.kind === 'marker'
        ? { ...shape, at: this.sketch.position(shape.ref) }
        : (curveOf(this.sketch, shape.ref, shape.condition) ?? shape),
    );
    this.picker = undefined;
  }

  pick(point: Vector, reach: number): Hit | undefined {
    this.picker ??= new Picker(this.shapes);
    return this.picker.pick(point, reach);
  }

  /** What a fitted view shows. The centre of a flat arc may be far away, so centres are left out. */
  bounds(): Box | undefined {
    const points = this.shapes.flatMap((shape) => {
      if (shape.kind === 'curve') return shape.box ? corners(shape.box) : [];
      return shape.ref.endsWith('.center') ? [] : [shape.at];
    });
    return points.length > 0 ? boxAround(points) : undefined;
  }
}
