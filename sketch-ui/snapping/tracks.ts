/** The lines and curves along which a place may be held. */
import type { Vector } from '../../solver2d/index.js';
import { type Curve, isBuiltIn, type Marker } from '../editor/shapes.js';
import { lineThrough, type Path, StraightPath } from '../../kernel/plane/path.js';
import { leftOf, unit } from '../../kernel/plane/plane.js';
import type { Relation, Track } from './snap.js';
import { tangentAt } from './surroundings.js';

/** What is drawn beats what is only imagined, and the start's own level beats another point's. */
const handicaps = { curve: 0, tangent: 0.5, level: 0.6, square: 0.9, axis: 1.1, alignment: 1.3 };
/** A relation to something far away is less likely to be meant. */
const remotePull = 0.6;

const levels: [type: string, direction: Vector][] = [
  ['horizontal', [1, 0]],
  ['vertical', [0, 1]],
];

export function curveTrack({ ref, path }: Curve): Track {
  const handicap = isBuiltIn(ref) ? handicaps.axis : handicaps.curve;
  return { path, relation: { type: 'coincident', subject: 'point', to: ref }, pull: 1, handicap };
}

/** Level with a point, and upright over it. */
export function alignmentTracks({ ref, at }: Marker): Track[] {
  return levels.map(([type, direction]) => ({
    path: lineThrough(at, direction),
    relation: { type, subject: 'point', to: ref },
    pull: remotePull,
    handicap: handicaps.alignment,
    source: at,
  }));
}

function heading(source: Vector, direction: Vector, relation: Relation, handicap: number): Track {
  const path = lineThrough(source, direction);
  return { path, relation, pull: 1, handicap, source, isHeading: true };
}

export function levelHeadings(source: Vector, subject: Relation['subject']): Track[] {
  return levels.map(([type, direction]) =>
    heading(source, direction, { type, subject }, handicaps.level),
  );
}

/** The places that make the new curve tangent to the curve `to`. */
export function tangentTrack(path: Path, to: string): Track {
  const relation: Relation = { type: 'tangent', subject: 'curve', to };
  return { path, relation, pull: 1, handicap: handicaps.tangent };
}

export function tangentHeading(source: Vector, { ref, path }: Curve): Track {
  const track = tangentTrack(lineThrough(source, tangentAt(path, source)), ref);
  return { ...track, source, isHeading: true };
}

/** Along a curve that passes through `source`, and square to it. */
export function departureHeadings(source: Vector, curve: Curve): Track[] {
  if (curve.path instanceof StraightPath) return straightHeadings(source, curve, 1);
  const normal = leftOf(tangentAt(curve.path, source));
  const relation: Relation = { type: 'perpendicular', subject: 'curve', to: curve.ref };
  return [tangentHeading(source, curve), heading(source, normal, relation, handicaps.square)];
}

/** Parallel to a straight, and square to it. */
export function straightHeadings(source: Vector, { ref, path }: Curve, pull = remotePull): Track[] {
  const along = unit(path.derivative(0));
  return Object.entries({ parallel: along, perpendicular: leftOf(along) }).map(
    ([type, direction]) => ({
      ...heading(source, direction, { type, subject: 'curve', to: ref }, handicaps.square),
      pull,
    }),
  );
}
