/** What a reference stands for, as a plane, an axis, a point or elements of a solid. */
import { FeatureError } from '../errors.js';
import type { FieldValues, Reference } from '../features/fields.js';
import { find } from '../naming/lookup.js';
import { describeName, parseName } from '../naming/names.js';
import type { ElementKind } from '../naming/topology.js';
import { curveOf, positionOf, runsAgainst, surfaceOf } from '../occt/describe.js';
import { extentOf } from '../occt/properties.js';
import type { Element } from '../occt/solid.js';
import { pointFields } from '../plane/items.js';
import { pathOf } from '../plane/path.js';
import type { PlacedSketch } from '../profiles/profile.js';
import * as space from '../space.js';
import type { Axis, Frame, Vector3 } from '../space.js';
import type { Reader } from './reader.js';
import type { Datum } from './types.js';

export type Referent = Datum | { kind: 'elements'; elements: Element[] };

function labelOf(reference: Reference): string {
  if (typeof reference !== 'string' && 'sketch' in reference)
    return [reference.item, reference.sketch].filter(Boolean).join(' of ');
  const name = typeof reference === 'string' ? reference : reference.name;
  return name.includes('.') ? describeName(name) : `"${name}"`;
}

function unfit(reference: Reference, what: string): FeatureError {
  return new FeatureError(`It needs ${what}, and ${labelOf(reference)} is not one.`);
}

export function resolve(reader: Reader, reference: Reference): Referent {
  if (typeof reference !== 'string' && 'sketch' in reference)
    return inSketch(reader.sketch(reference.sketch), reference.item);
  const { name, after, part } = typeof reference === 'string' ? { name: reference } : reference;
  const [frame, axis] = [space.standardPlanes.get(name), space.standardAxes.get(name)];
  if (frame) return { kind: 'plane', frame };
  if (axis) return { kind: 'axis', axis };
  if (name === 'origin') return { kind: 'point', at: [0, 0, 0] };
  const datum = reader.datum(name, part);
  if (datum) return datum;

  const solids = name.includes('.')
    ? reader.bodyIds(after, part).map((id) => reader.body(id, after, part)!)
    : [];
  const elements = solids.flatMap((solid) => find(solid, name));
  if (elements.length > 0) return { kind: 'elements', elements };
  throw new FeatureError(
    `It refers to ${labelOf(reference)}, which is not there at this point. Pick it again.`,
    { lost: name },
  );
}

/** A straight or an axis of the sketch is an axis, and `zAxis` its normal. A round's is its own axis. */
function inSketch({ id, frame, items }: PlacedSketch, ref: string | undefined): Datum {
  if (ref === undefined) return { kind: 'plane', frame };
  if (ref === 'origin') return { kind: 'point', at: frame.origin };
  const direction = space.motionOf(frame)[['xAxis', 'yAxis', 'zAxis'].indexOf(ref)];
  if (direction) return { kind: 'axis', axis: { point: frame.origin, direction } };

  const item = items.find((each) => each.id === ref);
  if (item?.type === 'point') return { kind: 'point', at: space.toSpace(frame, item.at) };
  if (item?.type === 'segment' || item?.type === 'line') {
    const [point, next] = [0, 1].map((share) => space.toSpace(frame, pathOf(item).at(share)));
    return { kind: 'axis', axis: { point, direction: space.unit(space.minus(next, point)) } };
  }
  if (item && 'center' in item)
    return { kind: 'axis', axis: { point: space.toSpace(frame, item.center), direction: frame.z } };
  for (const owner of items) {
    const field = pointFields(owner).find(([part]) => `${owner.id}.${part}` === ref);
    if (field) return { kind: 'point', at: space.toSpace(frame, field[1]) };
  }
  throw new FeatureError(`Sketch ${id} has no line or point "${ref}". Pick it again.`, {
    lost: ref,
  });
}

export function elementsOf(
  reader: Reader,
  references: readonly Reference[],
  kinds: ElementKind[],
): Element[] {
  const found: Element[] = [];
  for (const reference of references) {
    const referent = resolve(reader, reference);
    if (referent.kind !== 'elements' || !kinds.includes(referent.elements[0].kind)) {
      throw unfit(
        reference,
        kinds.map((kind) => (kind === 'edge' ? 'an edge' : `a ${kind}`)).join(' or '),
      );
    }
    const isNew = (a: Element): boolean =>
      !found.some((b) => a.solid === b.solid && a.kind === b.kind && a.index === b.index);
    found.push(...referent.elements.filter(isNew));
  }
  return found;
}

export function planeOf(reader: Reader, reference: FieldValues['plane']): Frame {
  if (typeof reference !== 'string' && 'origin' in reference) return space.squared(reference);
  const referent = resolve(reader, reference);
  if (referent.kind === 'plane') return referent.frame;
  const faces =
    referent.kind === 'elements' ? referent.elements.filter(({ kind }) => kind === 'face') : [];
  const frames = faces
    .map(surfaceOf)
    .flatMap((face) => (face.type === 'plane' ? space.frameOfPlane(face.point, face.normal) : []));
  if (frames.length === 0) throw unfit(reference, 'a plane or a flat face');
  const [first] = frames;
  const isOne = ({ origin, z }: Frame): boolean =>
    space.distance(origin, first.origin) + space.distance(z, first.z) < 1e-6;
  if (frames.every(isOne)) return first;
  throw divided(reference, 'in several planes');
}

function nameIn(reference: Reference): string | undefined {
  return typeof reference === 'string'
    ? reference
    : 'name' in reference
      ? reference.name
      : undefined;
}

/** An element has been split since it was picked, and its pieces disagree. */
function divided(reference: Reference, how: string): FeatureError {
  return new FeatureError(`It refers to ${labelOf(reference)}, which is now ${how}. Pick one.`, {
    lost: nameIn(reference),
  });
}

/**
 * A straight edge, the axis of a round edge or face, or the normal of a plane. An edge runs as the
 * boundary of the first face in its name does: counter-clockwise, seen from outside.
 */
export function axisOf(reader: Reader, reference: FieldValues['axis']): Axis {
  if (typeof reference !== 'string' && 'direction' in reference) {
    if (space.length(reference.direction) === 0)
      throw new FeatureError('The direction of an axis must not be zero.');
    return { ...reference, direction: space.unit(reference.direction) };
  }
  const referent = resolve(reader, reference);
  if (referent.kind === 'axis') return referent.axis;
  if (referent.kind === 'plane')
    return { point: referent.frame.origin, direction: referent.frame.z };
  const pieces = referent.kind === 'elements' ? referent.elements : [];
  const axes = pieces.flatMap((piece) => axisOfPiece(piece, pieces, nameIn(reference)!) ?? []);
  if (axes.length === 0)
    throw unfit(reference, 'an axis, a straight or round edge, or a flat or round face');
  const [first] = axes;
  const isOne = ({ point, direction }: Axis): boolean =>
    space.distance(direction, first.direction) < 1e-6 &&
    space.length(space.cross(space.minus(point, first.point), direction)) < 1e-6;
  if (axes.every(isOne)) return first;
  throw divided(reference, 'on several axes');
}

function axisOfPiece(piece: Element, all: Element[], name: string): Axis | undefined {
  if (piece.kind === 'vertex') return undefined;
  if (piece.kind === 'face') {
    const surface = surfaceOf(piece);
    if (surface.type === 'plane') return { point: centroidOf(all), direction: surface.normal };
    return 'axis' in surface ? surface.axis : undefined;
  }
  const { solid, index } = piece;
  const [home] = parseName(name).faces;
  const { face } = solid.topology.edges[index].find((side) =>
    solid.names[side.face].includes(home),
  )!;
  const isAgainst = runsAgainst({ solid, kind: 'face', index: face }, piece);
  const curve = curveOf(piece);
  if ('frame' in curve)
    return { point: curve.frame.origin, direction: space.times(curve.frame.z, isAgainst ? -1 : 1) };
  if (curve.type !== 'line') return undefined;
  const [point, end] = isAgainst ? [curve.end, curve.start] : [curve.start, curve.end];
  return { point, direction: space.unit(space.minus(end, point)) };
}

function centroidOf(pieces: Element[]): Vector3 {
  const extents = pieces.map(extentOf);
  const total = extents.reduce((sum, { size }) => sum + size, 0);
  return extents.reduce<Vector3>(
    (sum, { size, centroid }) => space.plus(sum, centroid, size / total),
    [0, 0, 0],
  );
}

/** A vertex, the centre of a round edge, or the centroid of any other edge or a face. */
export function pointOf(reader: Reader, reference: FieldValues['point']): Vector3 {
  if (Array.isArray(reference)) return reference;
  const referent = resolve(reader, reference);
  if (referent.kind === 'point') return referent.at;
  if (referent.kind !== 'elements') throw unfit(reference, 'a point');
  const places = referent.elements.flatMap((piece) => {
    if (piece.kind === 'vertex') return [positionOf(piece)];
    const curve = piece.kind === 'edge' ? curveOf(piece) : undefined;
    return curve && 'frame' in curve ? [curve.frame.origin] : [];
  });
  if (places.length === 0) return centroidOf(referent.elements);
  if (places.every((place) => space.distance(place, places[0]) < 1e-6)) return places[0];
  throw divided(reference, 'in several places');
}
