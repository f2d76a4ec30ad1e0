import type { Contents } from '../contents.js';
import { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import { Line } from '../geometry/line.js';
import { Straight } from '../geometry/straight.js';
import type { Directed } from '../is.js';
import type { Vector } from '../json.js';
import * as plane from '../plane.js';
import { joinedPoints } from '../topology.js';
import * as vec from '../vec.js';

/** A point, under the first reference that names it. */
export interface ScenePoint {
  reference: string;
  point: Point;
  /** Whether it is a curve's end or a point item, and not a centre or a handle. */
  isOnOutline: boolean;
}

export interface SceneCurve<T extends Curve = Curve> {
  id: string;
  curve: T;
  construction: boolean;
}

type Box = [left: number, bottom: number, right: number, top: number];

/** The direction of a straight, or of a conic's axis, in radians. */
export function headingOf(curve: Curve & Directed): number {
  return plane.bearing(vec.evaluate(curve.tape, (tape) => curve.direction(tape)));
}

/** The geometry among which constraints are sought. */
export class Scene {
  readonly points: ScenePoint[] = [];
  readonly curves: SceneCurve[] = [];
  /** The diagonal of the box around it. */
  readonly size: number;
  /** The same for the median curve. */
  readonly curveSize: number;

  constructor(readonly contents: Contents) {
    const { drawing } = contents;
    const seen = new Map<Point, ScenePoint>();
    for (const entry of drawing.entries.values()) {
      const { json, item } = entry;
      const isCurve = item instanceof Curve;
      if (isCurve)
        this.curves.push({ id: json.id, curve: item, construction: !!json.construction });
      if (item instanceof Line) continue;
      drawing.pointReferences(entry).forEach((reference, index) => {
        const point = item!.points[index];
        const isOnOutline = !isCurve || point === item.start || point === item.end;
        const known = seen.get(point);
        if (known) known.isOnOutline ||= isOnOutline;
        else seen.set(point, { reference, point, isOnOutline });
      });
    }
    this.points = [...seen.values()];
    const outlines = this.curves
      .filter(({ curve }) => !(curve instanceof Line))
      .map(({ curve }) => curve.outline(Infinity));
    this.size =
      sizeOf([...this.points.map(({ point }) => point.position()), ...outlines.flat()]) || 1;
    const sizes = outlines.map(sizeOf).toSorted((a, b) => a - b);
    this.curveSize = sizes[sizes.length >> 1] || this.size;
  }

  /** One point for each set of joined ones. */
  distinctPoints(): ScenePoint[] {
    const seen = new Set<Point>();
    return this.points.filter(({ point }) => {
      if (seen.has(point)) return false;
      for (const joined of joinedPoints(point)) seen.add(joined);
      return true;
    });
  }

  /** The lines, and the segments that are long enough to have a direction. */
  straights(): SceneCurve<Straight>[] {
    return this.curvesOf(Straight).filter(
      ({ curve }) => curve instanceof Line || plane.length(curve.at(0, 1)) > 1e-7 * this.size,
    );
  }

  curvesOf<T extends Curve>(type: abstract new (...parameters: never[]) => T): SceneCurve<T>[] {
    return this.curves.filter((each): each is SceneCurve<T> => each.curve instanceof type);
  }

  /** The pairs of curves and points that may come within `reach` of each other. */
  neighbours<A extends SceneCurve | ScenePoint, B extends SceneCurve | ScenePoint>(
    first: readonly A[],
    second: readonly B[],
    reach: number,
  ): [A, B][] {
    const boxes = [...first, ...second]
      .map((each, index) => ({ index, box: this.boxOf(each, reach) }))
      .toSorted((a, b) => a.box[0] - b.box[0] || a.index - b.index);
    const pairs: [number, number][] = [];
    boxes.forEach(({ index, box }, place) => {
      for (let k = place + 1; k < boxes.length && boxes[k].box[0] <= box[2]; k++) {
        const other = boxes[k];
        if (other.box[1] > box[3] || other.box[3] < box[1]) continue;
        const [low, high] = [Math.min(index, other.index), Math.max(index, other.index)];
        if (low < first.length && high >= first.length) pairs.push([low, high - first.length]);
      }
    });
    return pairs
      .toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
      .map(([a, b]) => [first[a], second[b]]);
  }

  private boxOf(each: SceneCurve | ScenePoint, reach: number): Box {
    if ('curve' in each && each.curve instanceof Line) {
      return [-Number.MAX_VALUE, -Infinity, Infinity, Infinity];
    }
    const sag = 'curve' in each ? 1e-2 * this.curveSize : 0;
    const box = boxAround('curve' in each ? each.curve.outline(sag) : [each.point.position()]);
    const margin = reach + 2 * sag;
    return [box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin];
  }
}

function boxAround(points: Vector[]): Box {
  return points.reduce<Box>(
    (box, [x, y]) => [
      Math.min(box[0], x),
      Math.min(box[1], y),
      Math.max(box[2], x),
      Math.max(box[3], y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}

function sizeOf(points: Vector[]): number {
  const [left, bottom, right, top] = boxAround(points);
  return points.length > 0 ? Math.hypot(right - left, top - bottom) : 0;
}
