/** What a fillet and a chamfer share: each shortens a corner's legs, and sets a curve between them. */
import { type DocumentConstraint, InputError, type Value } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import type { Draft } from '../editor/draft.js';
import { pointFields } from '../../kernel/plane/items.js';
import { RoundPath } from '../../kernel/plane/path.js';
import * as plane from '../../kernel/plane/plane.js';
import type { Corner, Leg } from './corner.js';
import { isPattern, needsExtent, passToTwin, restateOnEnds } from './extent.js';
import { addStandIn } from './handover.js';
import { Joins } from './joins.js';
import { type EndName, hasEnds } from './parts.js';
import { recut } from './recut.js';
import { Revision } from './revision.js';
import type { CurveFigure } from './track.js';

/** A curve across a corner. */
export interface Bridge {
  figure: Extract<CurveFigure, { type: 'arc' | 'segment' }>;
  /** Which of its ends lies on each leg. */
  ends: [EndName, EndName];
}

/** A bridge that is in the sketch. */
export interface Built {
  id: string;
  /** The references of its ends, and the ids of its legs. */
  ends: string[];
  legs: string[];
  /** Gives the point where the legs would meet. */
  sharp(): string;
}

/** How big a bridge is to be: a value of its own, or that of an earlier one. */
export type Sizing = { value: Value } | { like: string[] };

export interface Blend {
  /** Nothing if the legs' lines and circles have no room for one of that size. */
  bridge(corner: Corner, size: number): Bridge | undefined;
  /** The size at which the bridge is this far from a corner of straight legs, which open by 2 × `half`. */
  sizeAt(depth: number, half: number): number;
  /** Constrains a bridge, and returns the references by which a later one takes its size. */
  hold(draft: Draft, built: Built, sizing: Sizing): string[];
}

/** Whether a leg, as `figure` now has it, still runs the same way when it ends at a place. */
function reaches(
  { end, carrier, away }: Leg,
  figure: CurveFigure,
  corner: Corner,
  at: Vector,
): boolean {
  const least = 100 * corner.tolerance;
  if (plane.distance(at, corner.at) < least) return false;
  if (figure.type !== 'segment' && figure.type !== 'arc') return true;
  const travel = (to: Vector): number => {
    if (!(carrier instanceof RoundPath)) return plane.dot(away, plane.minus(to, corner.at));
    const angle = (carrier.foot(to) - carrier.foot(corner.at)) * (end === 'start' ? 1 : -1);
    return carrier.radius * plane.positiveAngle(angle);
  };
  return travel(at) > 0 && travel(at) < travel(figure[end === 'start' ? 'end' : 'start']) - least;
}

/** The bridges of one size across some corners, if the legs are long enough for them all. */
export function bridgesOver(blend: Blend, corners: Corner[], size: number): Bridge[] | undefined {
  const shortened = new Map<string, CurveFigure>();
  const bridges: Bridge[] = [];
  for (const corner of corners) {
    const bridge = size > 0 ? blend.bridge(corner, size) : undefined;
    if (!bridge) return undefined;
    for (const [k, leg] of corner.legs.entries()) {
      const figure = shortened.get(leg.curve.ref) ?? leg.curve.item;
      const at = bridge.figure[bridge.ends[k]];
      if (!reaches(leg, figure, corner, at)) return undefined;
      shortened.set(leg.curve.ref, { ...figure, [leg.end]: at });
    }
    bridges.push(bridge);
  }
  return bridges;
}

/**
 * Restates what depends on a leg's extent, so that it goes on reaching to the old end. What cannot be
 * said of points is said of a construction copy of the leg.
 */
function keepExtent(revision: Revision, id: string): void {
  const isSegment = revision.typeOf(id) === 'segment';
  const whole: DocumentConstraint[] = [];
  for (const constraint of revision.naming(id)) {
    if (!needsExtent(revision, constraint, id) || restateOnEnds(revision, constraint, id)) continue;
    // A segment's mirror or pattern passes to its ends when it is cut.
    if (!isSegment || !(isPattern(constraint) || constraint.type === 'symmetric'))
      whole.push(constraint);
  }
  passToTwin(revision, id, whole);
}

/** Whether anything in the sketch would miss a leg's end. */
function isNeeded(revision: Revision, id: string, end: string): boolean {
  const shares = [...revision.draft.geometry.values()].some((item) =>
    pointFields(item).some(
      ([part, field]) =>
        field === end || (`${item.id}.${part}` === end && typeof field === 'string'),
    ),
  );
  const measures = revision.naming(id).some((constraint) => needsExtent(revision, constraint, id));
  return shares || measures || revision.naming(end).length > 0;
}

/** Leaves construction points in place of the ends that go: one, the virtual sharp, if they are joined. */
function standIn(revision: Revision, legs: Leg[]): string | undefined {
  const ends = legs.map(({ curve, end }) => `${curve.ref}.${end}`);
  if (ends.length === 2 && new Joins(revision).areJoined(ends[0], ends[1]))
    return addStandIn(revision, ends[0]);
  legs.forEach(
    ({ curve }, k) => isNeeded(revision, curve.ref, ends[k]) && addStandIn(revision, ends[k]),
  );
  return undefined;
}

function build(revision: Revision, corner: Corner, bridge: Bridge): Built {
  const { draft } = revision;
  const legs = corner.legs.map(({ curve }) => curve.ref);
  const bounded = corner.legs.filter(({ curve }) => hasEnds(curve.item));
  for (const { curve } of bounded) keepExtent(revision, curve.ref);
  const joint = standIn(revision, bounded);
  const construction = corner.legs.every(({ curve }) => curve.construction);
  const id = draft.add({ ...bridge.figure, construction });
  const ends = bridge.ends.map((end) => `${id}.${end}`);

  for (const leg of bounded) {
    const { ref } = leg.curve;
    const at = revision.position(ends[legs.indexOf(ref)]);
    recut(revision, ref, [{ ...revision.figure(ref), [leg.end]: at } as CurveFigure], {
      keepsReach: true,
    });
  }
  corner.legs.forEach((leg, k) => {
    draft.constrain('coincident', [
      ends[k],
      bounded.includes(leg) ? `${legs[k]}.${leg.end}` : legs[k],
    ]);
  });
  const sharp = (): string => {
    if (joint && plane.distance(revision.position(joint), corner.at) <= 100 * corner.tolerance)
      return joint;
    const point = draft.add({ type: 'point', at: corner.at, construction: true });
    for (const leg of legs) draft.constrain('coincident', [point, leg]);
    return point;
  };
  return { id, ends, legs, sharp };
}

/**
 * Cuts across corners, all at one size. The sketch keeps its freedoms, since each old corner stays as
 * a construction point with its constraints. Returns the sizing that makes a further one equal.
 * @throws InputError
 */
export function blendCorners(
  draft: Draft,
  blend: Blend,
  corners: Corner[],
  size: number,
  sizing: Sizing,
): Sizing {
  if (size <= 0) throw new InputError('Give a size that is greater than 0.');
  const bridges = bridgesOver(blend, corners, size);
  if (!bridges)
    throw new InputError('That is too large for the curves at this corner. Give a smaller size.');
  return Revision.of(draft, (revision) =>
    corners.reduce((next: Sizing, corner, k) => {
      const like = blend.hold(draft, build(revision, corner, bridges[k]), next);
      return 'like' in next ? next : { like };
    }, sizing),
  );
}
