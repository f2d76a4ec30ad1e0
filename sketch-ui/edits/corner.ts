/** Where two curves meet, or would if they went on, for a fillet or a chamfer to cut across. */
import { InputError } from '../../document/index.js';
import { leastBy } from '../../solver2d/geometry/curve.js';
import type { Sign, Vector } from '../../solver2d/index.js';
import type { Scene } from '../editor/scene.js';
import type { Curve } from '../editor/shapes.js';
import { crossings } from '../../kernel/plane/crossings.js';
import { lineThrough, type Path, RoundPath } from '../../kernel/plane/path.js';
import * as plane from '../../kernel/plane/plane.js';
import { type EndName, endNames, isRound, isStraight, toleranceOf } from './parts.js';
import { areSmoothAt } from './smooth.js';

/** One of a corner's two curves. */
export interface Leg {
  curve: Curve;
  /** The end on the corner's side, which gives way. */
  end: EndName;
  /** The whole line or circle. */
  carrier: Path;
  /** The unit vector along which it leaves the corner. */
  away: Vector;
  /** 1 if the other leg lies to the left of the way this curve runs. */
  side: Sign;
}

export interface Corner {
  at: Vector;
  legs: [Leg, Leg];
  tolerance: number;
}

export interface Pick {
  curve: Curve;
  at: Vector;
}

export const canBeLeg = ({ item }: Curve): boolean => isStraight(item.type) || isRound(item.type);

/**
 * The whole line or circle of a path, moved to the left of the way it runs. A circle may not pass
 * through its centre.
 */
export function carrierOf(path: Path, left = 0): Path | undefined {
  if (path instanceof RoundPath) {
    return path.radius > left ? new RoundPath(path.center, path.radius - left) : undefined;
  }
  const run = path.derivative(0);
  return lineThrough(plane.plus(path.at(0), plane.times(plane.leftOf(plane.unit(run)), left)), run);
}

export function nearestCrossing(
  a: Path,
  b: Path,
  to: Vector,
  tolerance: number,
): Vector | undefined {
  const places = crossings(a, b, tolerance).map(({ at }) => at);
  return leastBy(places, (at) => plane.distance(at, to));
}

/** Nothing where the curves run on smoothly. */
function cornerOf(at: Vector, sides: { curve: Curve; end: EndName }[]): Corner | undefined {
  const carriers = sides.map(({ curve }) => carrierOf(curve.path)!);
  if (areSmoothAt(carriers[0], carriers[1], at)) return undefined;
  const headings = carriers.map((carrier) => plane.unit(carrier.derivative(carrier.foot(at))));
  const aways = sides.map(({ end }, k) => plane.times(headings[k], end === 'start' ? 1 : -1));
  const [first, second] = sides.map((leg, k): Leg => {
    const side = plane.signOf(plane.cross(headings[k], aways[1 - k]));
    return { ...leg, carrier: carriers[k], away: aways[k], side };
  });
  const tolerance = Math.max(...sides.map(({ curve }) => toleranceOf(curve.item)));
  return { at, legs: [first, second], tolerance };
}

/** The open curves that end at a place, whether or not a constraint joins them there. */
export function curvesEndingAt(
  scene: Scene,
  at: Vector,
  tolerance: number,
): { curve: Curve; end: EndName }[] {
  return scene.near(plane.boxAround([at], tolerance)).flatMap((curve) => {
    if (curve.kind !== 'curve' || !curve.box || curve.path.isClosed) return [];
    const { path } = curve;
    return endNames
      .filter((_, k) => plane.distance(path.at(path.domain[k]), at) <= tolerance)
      .map((end) => ({ curve, end }));
  });
}

/** The corner of the two segments or arcs that end at a place. Construction gives way to the rest. */
export function cornerAt(
  scene: Scene,
  at: Vector,
  tolerance: number,
  accepts = canBeLeg,
): Corner | undefined {
  const all = curvesEndingAt(scene, at, tolerance).filter(({ curve }) => accepts(curve));
  const solid = all.filter(({ curve }) => !curve.construction);
  const sides = solid.length > 0 ? solid : all;
  return sides.length === 2 && sides[0].curve !== sides[1].curve ? cornerOf(at, sides) : undefined;
}

/**
 * The corner between two picked curves, which keep the parts that were picked.
 * @throws InputError
 */
export function cornerBetween(picks: [Pick, Pick]): Corner {
  const [a, b] = picks.map(({ curve }) => carrierOf(curve.path)!);
  const tolerance = Math.max(...picks.map(({ curve }) => toleranceOf(curve.item)));
  const places = crossings(a, b, tolerance).map(({ at }) => at);
  const remoteness = (at: Vector): number =>
    picks.reduce((sum, { curve: { path }, at: picked }) => {
      const gap = plane.distance(at, path.at(path.nearest(at)));
      return sum + 10 * gap + plane.distance(at, picked);
    }, 0);
  const at = leastBy(places, remoteness);
  if (!at) throw new InputError('Those curves do not meet, even if they are extended.');
  const corner = cornerOf(
    at,
    picks.map((pick) => ({ curve: pick.curve, end: endFacing(pick, at) })),
  );
  if (!corner) throw new InputError('Those curves meet smoothly, so there is no corner to cut.');
  return corner;
}

/** The end that lies beyond the corner, as seen from the place picked. */
function endFacing({ curve: { path }, at: picked }: Pick, corner: Vector): EndName {
  const ahead = path.nearest(corner) - path.nearest(picked);
  const isOnward = path.isClosed
    ? Math.sin(ahead) > 0
    : ahead > 0 || path.nearest(corner) === path.domain[1];
  return isOnward ? 'end' : 'start';
}
