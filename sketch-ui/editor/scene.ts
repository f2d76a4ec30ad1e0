import type { Sketch, Vector } from '../../solver2d/index.js';
import { derivedParts, type FlatItem, pointFields } from '../../kernel/plane/items.js';
import { type Box, boxAround, corners } from '../../kernel/plane/plane.js';
import { type Hit, Picker } from './picker.js';
import { isSame } from './sameness.js';
import { axes, type Condition, Curve, origin, roleOf, type Shape } from './shapes.js';

interface Entry {
  item: FlatItem;
  /** Its curve, if it has one, and then its points. */
  shapes: Shape[];
}

/** The shapes of a sketch. While some move, the rest are kept apart, and so are drawn once. */
export class Scene {
  still: readonly Shape[];
  /** A new array after each move. */
  moving: readonly Shape[] = [];
  private readonly entries = new Map<string, Entry>();
  private readonly movingIds = new Set<string>();
  private all?: readonly Shape[];
  private picker?: Picker;

  constructor(
    private readonly sketch: Sketch,
    ids: readonly string[],
    conditionOf: (ref: string, item: string) => Condition,
    /** Shapes that are as they were are taken from it. An untouched item's condition is unchanged. */
    earlier?: { scene: Scene; isUntouched(id: string): boolean },
  ) {
    for (const id of ids) {
      const item = sketch.geometry(id) as FlatItem;
      const old = earlier?.scene.entries.get(id);
      const isKept =
        old &&
        isSame(item, old.item) &&
        (earlier!.isUntouched(id) ||
          old.shapes.every(({ ref, condition }) => condition === conditionOf(ref, id)));
      this.entries.set(
        id,
        isKept ? old : { item, shapes: this.shapesOf(item, (ref) => conditionOf(ref, id)) },
      );
    }
    this.still = this.shapes;
  }

  /** In the sketch's order, without the origin and the axes. A new array after each move. */
  get shapes(): readonly Shape[] {
    return (this.all ??= [...this.entries.values()].flatMap(({ shapes }) => shapes));
  }

  /** An item as it now stands. */
  item(id: string): FlatItem | undefined {
    return this.entries.get(id)?.item;
  }

  /** The shape of any reference. */
  shape(ref: string): Shape | undefined {
    const whole = this.entries.get(ref)?.shapes[0];
    if (whole) return whole;
    const dot = ref.lastIndexOf('.');
    if (dot < 0) return [origin, ...axes].find((shape) => shape.ref === ref);
    const { item, shapes } = this.entries.get(ref.slice(0, dot)) ?? {};
    if (item?.type === 'spline' && /\.(start|end)$/.test(ref)) {
      const end = shapes!.at(ref.endsWith('.start') ? 1 : -1)!;
      return end.kind === 'marker' && end.role === 'end' ? end : undefined;
    }
    return shapes?.find((shape) => shape.ref === ref);
  }

  curve(ref: string): Curve | undefined {
    const shape = this.shape(ref);
    return shape?.kind === 'curve' ? shape : undefined;
  }

  position(ref: string): Vector | undefined {
    const shape = this.shape(ref);
    return shape?.kind === 'marker' ? shape.at : undefined;
  }

  /** Catches up with the sketch, after some of its items may have moved. */
  refresh(ids: Iterable<string> = this.entries.keys()): void {
    const { entries, movingIds } = this;
    const before = movingIds.size;
    let hasMoved = false;
    for (const id of ids) {
      const old = entries.get(id)!;
      const item = this.sketch.geometry(id) as FlatItem;
      if (isSame(item, old.item)) continue;
      const shapes = this.shapesOf(item, (_, index) => old.shapes[index].condition);
      entries.set(id, { item, shapes });
      movingIds.add(id);
      hasMoved = true;
    }
    if (!hasMoved) return;
    this.all = this.picker = undefined;
    this.moving = [...movingIds].flatMap((id) => entries.get(id)!.shapes);
    if (movingIds.size > before)
      this.still = this.still.filter(({ owner }) => !movingIds.has(owner));
  }

  /** The nearest shape within `reach` that `accepts` takes. The origin and the axes count too. */
  pick(point: Vector, reach: number, accepts?: (shape: Shape) => boolean): Hit | undefined {
    return this.index.pick(point, reach, accepts);
  }

  /** The shapes whose boxes meet `box`, and all unbounded lines; not the origin or the axes. */
  near(box: Box): Shape[] {
    return this.index.near(box);
  }

  /** What a fitted view shows. The centre of a flat arc may be far away, so centres are left out. */
  bounds(): Box | undefined {
    const points = this.shapes.flatMap((shape) => {
      if (shape.kind === 'curve') return shape.box ? corners(shape.box) : [];
      return shape.role === 'center' ? [] : [shape.at];
    });
    return points.length > 0 ? boxAround(points) : undefined;
  }

  private get index(): Picker {
    return (this.picker ??= new Picker(this.shapes));
  }

  private shapesOf(
    item: FlatItem,
    conditionOf: (ref: string, index: number) => Condition,
  ): Shape[] {
    const { id: owner } = item;
    if (item.type === 'point') {
      const condition = conditionOf(owner, 0);
      return [{ kind: 'marker', ref: owner, owner, role: 'point', condition, at: item.at }];
    }
    const shapes: Shape[] = [new Curve(owner, item, conditionOf(owner, 0))];
    const parts = pointFields(item);
    for (const part of derivedParts(item)) {
      if (item.type !== 'spline') parts.push([part, this.sketch.position(`${owner}.${part}`)]);
    }
    for (const [part, at] of parts) {
      const ref = `${owner}.${part}`;
      const condition = conditionOf(ref, shapes.length);
      shapes.push({ kind: 'marker', ref, owner, role: roleOf(item, part), condition, at });
    }
    return shapes;
  }
}
