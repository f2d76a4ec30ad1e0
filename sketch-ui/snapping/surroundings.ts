/** What lies near a place. */
import type { Vector } from '../../solver2d/index.js';
import type { Scene } from '../editor/scene.js';
import { axes, type Curve, type Marker, origin, type Shape } from '../editor/shapes.js';
import type { Path } from '../../kernel/plane/path.js';
import { boxAround, distance, unit } from '../../kernel/plane/plane.js';
import type { Snap } from './snap.js';

/** Each list has the nearest first. */
export interface Surroundings {
  at: Vector;
  /** In millimetres. It shrinks in a crowd, where the pointer is always near something. */
  reach: number;
  isCrowded: boolean;
  markers: Marker[];
  curves: Curve[];
}

/** Places that are nearer than this share of the reach are the same. */
export const exactly = 1e-6;
/** More curves and distinct points than this within reach are a crowd. */
const roomFor = 6;
/** The least share of the reach that a crowd leaves. */
const leastReach = 0.25;

export function gapTo(path: Path, at: Vector): number {
  return distance(at, path.at(path.nearest(at)));
}

/** The unit tangent at the nearest place. */
export function tangentAt(path: Path, at: Vector): Vector {
  return unit(path.derivative(path.nearest(at)));
}

export function surroundingsOf(
  scene: Scene,
  at: Vector,
  fullReach: number,
  accepts: (shape: Shape) => boolean = () => true,
): Surroundings {
  const found = [origin, ...scene.near(boxAround([at], fullReach)), ...axes]
    .filter(accepts)
    .map((shape) => ({
      shape,
      gap: shape.kind === 'marker' ? distance(at, shape.at) : gapTo(shape.path, at),
    }))
    .filter(({ gap }) => gap <= fullReach)
    .toSorted((a, b) => Math.round((a.gap - b.gap) / (exactly * fullReach)));

  const count = new Set(
    found.map(({ shape, gap }) => (shape.kind === 'marker' ? gap.toPrecision(6) : shape)),
  ).size;
  const isCrowded = count > roomFor;
  const reach = isCrowded ? fullReach * Math.max(leastReach, roomFor / 2 / count) : fullReach;
  const shapes = found.filter(({ gap }) => gap <= reach).map(({ shape }) => shape);
  return {
    at,
    reach,
    isCrowded,
    markers: shapes.filter((shape) => shape.kind === 'marker'),
    curves: shapes.filter((shape) => shape.kind === 'curve'),
  };
}

/** The sketch's curves that pass through a place which is held on something, the newest first. */
export function curvesThrough(scene: Scene, { at, relations }: Snap, reach: number): Curve[] {
  if (!relations.some(({ type }) => type === 'coincident' || type === 'midpoint')) return [];
  const tolerance = exactly * reach;
  return scene
    .near(boxAround([at], tolerance))
    .filter((shape): shape is Curve => shape.kind === 'curve' && gapTo(shape.path, at) <= tolerance)
    .toReversed();
}
