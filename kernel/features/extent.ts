/** How far one side of an extrusion goes. */
import { FeatureError } from '../errors.js';
import type { Context } from '../history/context.js';
import { resolve } from '../history/references.js';
import type { Namer } from '../naming/names.js';
import { boxOf, surfaceOf } from '../occt/describe.js';
import { type Encounter, facesInTheWay, type Limit, trimmed } from '../occt/limits.js';
import { prism } from '../occt/prism.js';
import { cornersOf, type Section } from '../occt/sections.js';
import type { Solid } from '../occt/solid.js';
import * as space from '../space.js';
import type { Frame, Vector3 } from '../space.js';
import type { FieldValues, Reference } from './fields.js';

export const extents = ['distance', 'throughAll', 'next', 'last', 'face', 'plane'] as const;

export interface Side {
  extent: (typeof extents)[number];
  /** Of unit length. */
  direction: Vector3;
  distance: number;
  face: Reference;
  plane: FieldValues['plane'];
  /** How far past its limit it goes. */
  offset: number;
  /** In radians. */
  taper: number;
  body: string | undefined;
  isCut: boolean;
}

/** A face is flat or curved, and a plane may stand in for it. */
export function limitOf(face: Reference, context: Context): Limit {
  if (resolve(context.reader, face).kind === 'plane') return context.plane(face);
  const faces = context.elements([face], 'face');
  return faces.every((each) => surfaceOf(each).type === 'plane') ? context.plane(face) : faces;
}

/** How far some points have to go in a direction to be clear of a solid. Negative if they have left it. */
export function clearance(points: readonly Vector3[], direction: Vector3, solid: Solid): number {
  const [low, high] = boxOf(solid);
  const farthest = direction.map((part, k) => (part > 0 ? high[k] : low[k])) as Vector3;
  return Math.max(...points.map((at) => space.dot(space.minus(farthest, at), direction)));
}

/** With a margin, which is wide where that costs nothing, for the sake of patterns. */
function reachPast(section: Section, { direction, taper, offset = 0 }: Side, solid: Solid): number {
  const margin = space.distance(...boxOf(solid)) * (taper === 0 ? 1 : 0.01);
  return Math.max(0, clearance(cornersOf(section), direction, solid)) + Math.abs(offset) + margin;
}

/** How far each corner of the section is from a plane, along the direction. */
function runsTo(section: Section, { direction }: Side, { origin, z }: Frame): number[] {
  const slope = space.dot(direction, z);
  if (Math.abs(slope) < 1e-9)
    throw new FeatureError(
      'The face to go up to runs along the direction. Pick one that lies across it.',
    );
  return cornersOf(section).map((at) => space.dot(space.minus(origin, at), z) / slope);
}

/** None if it is not in the way of the whole profile. */
function upTo(section: Section, side: Side, limit: Limit, name: Namer): Solid | undefined {
  const { direction, offset, taper } = side;
  const blank = (reach: number): Solid =>
    prism(section, space.times(direction, reach), name, taper);
  const shift = space.times(direction, offset);
  if (Array.isArray(limit))
    return trimmed(blank(reachPast(section, side, limit[0].solid)), limit, shift, name);
  const runs = runsTo(section, side, limit);
  const [least, most] = [Math.min(...runs) + offset, Math.max(...runs) + offset];
  if (most < 1e-7) return undefined;
  if (most - least < 1e-9) return blank(most);
  return trimmed(blank(most * (taper > 0 ? 2 : 1.01)), limit, shift, name);
}

function upToBody(
  section: Section,
  side: Side,
  which: Encounter,
  body: Solid,
  name: Namer,
): Solid | undefined {
  const { frame } = section;
  const probe = prism(section, space.times(side.direction, reachPast(section, side, body)), name);
  const base = {
    ...frame,
    origin: cornersOf(section)[0],
    z: space.times(frame.z, Math.sign(space.dot(frame.z, side.direction))),
  };
  const faces = facesInTheWay(probe, base, body, which, name);
  if (faces.length === 0) return undefined;
  const surface = surfaceOf(faces[0]);
  const isFlat = faces.length === 1 && surface.type === 'plane';
  return upTo(
    section,
    side,
    isFlat ? space.frameOfPlane(surface.point, surface.normal) : faces,
    name,
  );
}

/** Its length, if that does not depend on what it meets. */
export function reachOf(section: Section, side: Side, context: Context): number | undefined {
  if (side.extent === 'distance') return side.distance;
  if (side.extent !== 'throughAll') return undefined;
  return reachPast(section, side, context.body(side.body).solid);
}

/** @param mayTurn Whether a face that lies behind the profile is reached by going the other way. */
export function extrudeSide(
  section: Section,
  side: Side,
  context: Context,
  name: Namer,
  mayTurn = false,
): Solid {
  const { extent, direction, taper } = side;
  const reach = reachOf(section, side, context);
  if (reach !== undefined) return prism(section, space.times(direction, reach), name, taper);
  if (extent === 'next' || extent === 'last') {
    const which = extent === 'next' && side.isCut ? 'exit' : extent;
    const solid = upToBody(section, side, which, context.body(side.body).solid, name);
    if (solid) return solid;
    throw new FeatureError(
      'No face of the body stops the whole profile in that direction. Reverse it, or give a distance.',
    );
  }
  const limit = extent === 'face' ? limitOf(side.face, context) : context.plane(side.plane);
  const turned = { ...side, direction: space.times(direction, -1) };
  const solid = upTo(section, side, limit, name) ?? (mayTurn && upTo(section, turned, limit, name));
  if (solid) return solid;
  throw new FeatureError(
    `The ${extent} to go up to does not stop the whole profile. Pick another, or give a distance.`,
  );
}
