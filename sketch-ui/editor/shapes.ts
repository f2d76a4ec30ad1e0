import type { GeometryJSON, Sketch, Vector } from '../../solver2d/index.js';
import { between, type Box, boxAround, corners, distance, footShare } from './plane.js';

export type Condition = 'free' | 'defined' | 'conflict' | 'unsolved';

/** A point that can be seen and grabbed. */
export interface Marker {
  kind: 'marker';
  ref: string;
  condition: Condition;
  at: Vector;
}

export interface Curve {
  kind: 'curve';
  ref: string;
  condition: Condition;
  construction: boolean;
  /** None for an unbounded line. */
  box?: Box;
  /** A spline's control polygon. */
  cage?: Vector[];
  /** A polyline within `tolerance` of the curve. It covers at least the part inside `window`. */
  polyline(tolerance: number, window: Box): Vector[];
}

export type Shape = Marker | Curve;

/** The curve of an item as it now stands. A point has none. */
export function curveOf(sketch: Sketch, id: string, condition: Condition): Curve | undefined {
  const item = sketch.geometry(id);
  if (item.type === 'point') return undefined;
  const construction = item.construction ?? false;
  const common = { kind: 'curve', ref: id, condition, construction } as const;
  if (item.type === 'line') {
    const point = item.point as Vector;
    return { ...common, polyline: (_, window) => lineAcross(point, item.direction, window) };
  }

  let fineness = roughSize(sketch, item) / 1000;
  let outline = sketch.outline(id, fineness);
  return {
    ...common,
    box: boxAround(outline, item.type === 'segment' ? 0 : fineness),
    cage: cageOf(item),
    polyline(tolerance) {
      if (tolerance < fineness) {
        // Finer than asked, so that it lasts for a few steps of zoom.
        fineness = tolerance / 2;
        outline = sketch.outline(id, fineness);
      }
      return outline;
    },
  };
}

function roughSize(sketch: Sketch, item: GeometryJSON): number {
  if (item.type === 'circle') return 2 * item.radius;
  if ('majorRadius' in item) return 2 * item.majorRadius;
  const points = sketch.points(item.id).map((ref) => sketch.position(ref));
  return distance(...corners(boxAround(points))) || 1;
}

function cageOf(item: GeometryJSON): Vector[] | undefined {
  if (item.type !== 'spline' || item.fitPoints || !item.controlPoints) return undefined;
  const points = item.controlPoints as Vector[];
  return item.closed ? [...points, points[0]] : points;
}

function lineAcross(point: Vector, direction: Vector, window: Box): Vector[] {
  const [low, high] = corners(window);
  const onward: Vector = [point[0] + direction[0], point[1] + direction[1]];
  const middle = footShare(between(low, high, 0.5), point, onward);
  const reach = distance(low, high) / Math.hypot(...direction);
  return [between(point, onward, middle - reach), between(point, onward, middle + reach)];
}
