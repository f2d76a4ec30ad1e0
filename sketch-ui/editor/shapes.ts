import type { Vector } from '../../solver2d/index.js';
import { nodesOf } from '../geometry/bezier.js';
import type { Figure, FlatItem } from '../../kernel/plane/items.js';
import { type Path, pathOf, RoundPath, StraightPath } from '../../kernel/plane/path.js';
import {
  between,
  type Box,
  boxAround,
  corners,
  distance,
  length,
} from '../../kernel/plane/plane.js';

export type Condition = 'free' | 'defined' | 'conflict' | 'unsolved';

/** A point that can be seen and grabbed. */
export interface Marker {
  kind: 'marker';
  ref: string;
  /** The id of its item. */
  owner: string;
  /**
   * A handle shapes a curve without ending it: a spline's inner point, an axis end or a focus.
   * A node is a point of a spline that has handles of its own.
   */
  role: 'point' | 'end' | 'node' | 'center' | 'handle' | 'origin';
  condition: Condition;
  at: Vector;
}

/** A curve as it stood at one moment. */
export class Curve {
  readonly kind = 'curve';
  readonly path: Path;
  /** None for an unbounded line. */
  readonly box: Box | undefined;
  private fineness = Infinity;
  private outline: Vector[] = [];

  constructor(
    readonly ref: string,
    readonly item: Exclude<Figure, { type: 'point' }>,
    readonly condition: Condition,
  ) {
    const path = (this.path = pathOf(item));
    if (item.type === 'line') return;
    if (path instanceof StraightPath) this.box = boxAround(path.outline());
    else if (path instanceof RoundPath) this.box = boxOfRound(path);
    else {
      const margin = distance(...corners(boxAround(path.outline(Infinity)))) / 1000;
      this.box = boxAround(this.polyline(margin), margin);
    }
  }

  get owner(): string {
    return this.ref;
  }

  get construction(): boolean {
    return this.item.construction ?? false;
  }

  /** A spline's control polygon, as polylines. Of a chain of Bézier pieces, just the handles. */
  get cage(): Vector[][] {
    const { item } = this;
    if (item.type !== 'spline' || !item.controlPoints) return [];
    const points = item.controlPoints;
    const legs = nodesOf(item)?.flatMap(({ point, handles }) =>
      handles.map((handle) => [points[point], points[handle]]),
    );
    return legs ?? [item.closed ? [...points, points[0]] : points];
  }

  /** A polyline within `tolerance` of the curve. Of a line, it covers the part inside `window`. */
  polyline(tolerance: number, window?: Box): Vector[] {
    const { path } = this;
    if (this.item.type === 'line' && window) {
      const [low, high] = corners(window);
      const middle = path.foot(between(low, high, 0.5));
      const reach = distance(low, high) / length(path.derivative(0));
      return [path.at(middle - reach), path.at(middle + reach)];
    }
    // It is kept over a few steps of zoom either way.
    if (tolerance < this.fineness || tolerance > 8 * this.fineness) {
      this.fineness = tolerance / 1.5;
      this.outline = path.outline(this.fineness);
    }
    return this.outline;
  }
}

export type Shape = Marker | Curve;

function boxOfRound(path: RoundPath): Box {
  const { center, radius, domain } = path;
  if (path.isClosed) return boxAround([center], radius);
  const extremes = [
    [center[0] + radius, center[1]],
    [center[0], center[1] + radius],
    [center[0] - radius, center[1]],
    [center[0], center[1] - radius],
  ] satisfies Vector[];
  const passed = extremes.filter((point) => path.foot(point) < domain[1]);
  return boxAround([path.at(0), path.at(domain[1]), ...passed]);
}

export function roleOf(item: FlatItem, part: string): Marker['role'] {
  if (item.type === 'spline') {
    const last = (item.controlPoints ?? item.fitPoints ?? []).length - 1;
    const index = Number(part.slice('point'.length));
    if (!item.closed && (index === 0 || index === last)) return 'end';
    return index % 3 === 0 && nodesOf(item) ? 'node' : 'handle';
  }
  if (part === 'start' || part === 'end') return 'end';
  return part === 'center' ? 'center' : 'handle';
}

export const origin: Marker = {
  kind: 'marker',
  ref: 'origin',
  owner: 'origin',
  role: 'origin',
  condition: 'defined',
  at: [0, 0],
};

export const axes: readonly Curve[] = [
  new Curve('xAxis', { type: 'line', point: [0, 0], direction: [1, 0] }, 'defined'),
  new Curve('yAxis', { type: 'line', point: [0, 0], direction: [0, 1] }, 'defined'),
];

/** The origin and the axes can be picked and constrained to, but not changed. */
export function isBuiltIn(ref: string): boolean {
  return ref === 'origin' || ref === 'xAxis' || ref === 'yAxis';
}
