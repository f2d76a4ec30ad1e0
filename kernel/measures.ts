import { boxOf, curveOf, positionOf, surfaceOf } from './occt/describe.js';
import { pieceCount } from './occt/booleans.js';
import { extentOf, integralsOf, nearestPoints } from './occt/properties.js';
import type { Element, Solid } from './occt/solid.js';
import * as space from './space.js';
import type { Vector3 } from './space.js';

export interface MassProperties {
  volume: number;
  area: number;
  centroid: Vector3;
  /** The tensor about the centroid, in mm⁵. Times a density, it is that of the mass. */
  inertia: [Vector3, Vector3, Vector3];
}

export interface Measures extends MassProperties {
  /** The number of separate pieces. */
  solids: number;
  /** The lowest corner and the highest. */
  box: [Vector3, Vector3];
}

const byAxis = <Entry>(entry: (axis: number) => Entry): [Entry, Entry, Entry] => [
  entry(0),
  entry(1),
  entry(2),
];

export function massProperties(solids: readonly Solid[]): MassProperties {
  const pieces = solids.map(integralsOf).map(({ about, integrals }) => ({
    about,
    area: integrals[0],
    volume: integrals[4],
    first: byAxis((i) => integrals[5 + i]),
    second: (i: number, j: number): number =>
      integrals[i === j ? 8 + i : 11 + ((i + 1) % 3 === j ? i : j)],
  }));
  const sum = (term: (piece: (typeof pieces)[number]) => number): number =>
    pieces.reduce((total, piece) => total + term(piece), 0);
  const volume = sum((piece) => piece.volume);
  const centroid = byAxis(
    (i) => volume && sum((piece) => piece.first[i] + piece.volume * piece.about[i]) / volume,
  );
  // Each piece's ∫ x·y is moved from its own reference point to the common centroid.
  const product = (i: number, j: number): number =>
    sum(({ about, volume: own, first, second }) => {
      const shift = space.minus(about, centroid);
      return second(i, j) + shift[i] * first[j] + shift[j] * first[i] + own * shift[i] * shift[j];
    });
  const trace = product(0, 0) + product(1, 1) + product(2, 2);
  const inertia = byAxis((i) => byAxis((j) => (i === j ? trace : 0) - product(i, j)));
  return { volume, area: sum((piece) => piece.area), centroid, inertia };
}

/** Totals. Where solids overlap, that counts twice. */
export function measureSolids(solids: readonly Solid[]): Measures {
  const boxes = solids.map((solid) => boxOf(solid, true));
  const corner = (side: number, pick: (...values: number[]) => number): Vector3 =>
    byAxis((axis) => (boxes.length > 0 ? pick(...boxes.map((box) => box[side][axis])) : 0));
  return {
    ...massProperties(solids),
    solids: solids.reduce((count, solid) => count + pieceCount(solid), 0),
    box: [corner(0, Math.min), corner(1, Math.max)],
  };
}

export interface ElementMeasures {
  area?: number;
  length?: number;
  radius?: number;
  /** A vertex, or the centre of something round. */
  position?: Vector3;
}

export function measureElement(element: Element): ElementMeasures {
  if (element.kind === 'vertex') return { position: positionOf(element) };
  const { size } = extentOf(element);
  if (element.kind === 'edge') {
    const curve = curveOf(element);
    return {
      length: size,
      ...(curve.type === 'circle' && { radius: curve.radius, position: curve.frame.origin }),
    };
  }
  const surface = surfaceOf(element);
  if (surface.type === 'sphere')
    return { area: size, radius: surface.radius, position: surface.center };
  return { area: size, ...(surface.type === 'cylinder' && { radius: surface.radius }) };
}

export interface PairMeasures {
  /** The least, and the points that it is between. */
  distance?: number;
  points?: [Vector3, Vector3];
  /** Between the centres, if one of the two is round and the other is too, or is a vertex. */
  centerDistance?: number;
  /** In degrees. Two flat faces give that of the material between them, and others at most 90. */
  angle?: number;
}

function headingOf(element: Element): { direction: Vector3; isNormal: boolean } | undefined {
  if (element.kind === 'vertex') return undefined;
  const shape = element.kind === 'face' ? surfaceOf(element) : curveOf(element);
  if (shape.type === 'plane') return { direction: shape.normal, isNormal: true };
  if (shape.type === 'cylinder') return { direction: shape.axis.direction, isNormal: false };
  return shape.type === 'line'
    ? { direction: space.minus(shape.end, shape.start), isNormal: false }
    : undefined;
}

export function measureBetween(a: Element, b: Element): PairMeasures {
  const points = nearestPoints(a, b);
  const measures: PairMeasures = points ? { distance: space.distance(...points), points } : {};
  const [from, to] = [a, b].map((element) => measureElement(element).position);
  if (from && to && (a.kind !== 'vertex' || b.kind !== 'vertex'))
    measures.centerDistance = space.distance(from, to);

  const [first, second] = [a, b].map(headingOf);
  if (!first || !second) return measures;
  const [u, v] = [first.direction, second.direction];
  const turn = Math.atan2(space.length(space.cross(u, v)), space.dot(u, v)) / space.DEGREE;
  const acute = Math.min(turn, 180 - turn);
  if (first.isNormal && second.isNormal) return { ...measures, angle: 180 - turn };
  return { ...measures, angle: first.isNormal === second.isNormal ? acute : 90 - acute };
}
