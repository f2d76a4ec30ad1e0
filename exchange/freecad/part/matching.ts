/** Finds in one of our solids what stands where an element of a stored shape does. */
import { distanceTo } from '../../../kernel/occt/brep.js';
import { curveOf, positionOf, type Surface, surfaceOf } from '../../../kernel/occt/describe.js';
import { extentOf } from '../../../kernel/occt/properties.js';
import type { Element, Solid } from '../../../kernel/occt/solid.js';
import { cross, distance, dot, length, minus, type Vector3 } from '../../../kernel/space.js';
import { edgesOf, isProper } from './stored.js';

/** Millimetres. Curves where free-form faces meet are only this good. */
const near = 1e-3;

/** The nearest comes first. An edge or a face may be in more pieces here, or in fewer. */
export function counterparts(stored: Element, solid: Solid): Element[] {
  if (stored.kind === 'edge') return edgesAlong(stored, solid);
  if (stored.kind === 'face') return facesAlong(stored, solid);
  const at = positionOf(stored);
  return nearestFirst(
    solid.elements('vertex'),
    (each) => distance(positionOf(each), at),
    near,
  ).slice(0, 1);
}

function nearestFirst<Item>(items: Item[], gapOf: (item: Item) => number, most: number): Item[] {
  return items
    .map((item) => ({ item, gap: gapOf(item) }))
    .filter(({ gap }) => gap <= most)
    .toSorted((a, b) => a.gap - b.gap)
    .map(({ item }) => item);
}

/** A few points of an edge, and a ball that holds all of it. */
interface Trace {
  edge: Element;
  ends: Vector3[];
  inner: Vector3[];
  reach: number;
}

function traceOf(edge: Element): Trace {
  const { start, end, at } = curveOf(edge);
  const inner = [0.5, 0.23, 0.81].map(at);
  const reach = 1.5 * Math.max(...[start, end, ...inner].map((each) => distance(each, inner[0])));
  return { edge, ends: [start, end], inner, reach };
}

const traces = new WeakMap<Solid, Trace[]>();

function tracesOf(solid: Solid): Trace[] {
  if (!traces.has(solid)) traces.set(solid, solid.elements('edge').filter(isProper).map(traceOf));
  return traces.get(solid)!;
}

function edgesAlong(stored: Element, solid: Solid): Element[] {
  const wanted = traceOf(stored);
  const gapOf = ({ ends, inner }: Trace): number =>
    distance(inner[0], wanted.inner[0]) +
    Math.min(
      distance(ends[0], wanted.ends[0]) + distance(ends[1], wanted.ends[1]),
      distance(ends[0], wanted.ends[1]) + distance(ends[1], wanted.ends[0]),
    );
  const [same] = nearestFirst(tracesOf(solid), gapOf, near);
  if (same) return [same.edge];

  const holds = (trace: Trace, at: Vector3): boolean =>
    distance(at, trace.inner[0]) <= trace.reach && distanceTo(trace.edge, at) <= near;
  const runsAlong = (a: Trace, b: Trace): boolean =>
    a.inner.filter((at) => holds(b, at)).length >= 2;
  const overlapping = tracesOf(solid).filter(
    (trace) => runsAlong(trace, wanted) || runsAlong(wanted, trace),
  );
  return nearestFirst(overlapping, gapOf, Infinity).map(({ edge }) => edge);
}

function facesAlong(stored: Element, solid: Solid): Element[] {
  const [surface, { size, centroid }] = [surfaceOf(stored), extentOf(stored)];
  const candidates = solid.elements('face').filter((face) => isSame(surfaceOf(face), surface));
  const extents = new Map(candidates.map((face) => [face, extentOf(face)]));
  const gapOf = (face: Element): number =>
    distance(extents.get(face)!.centroid, centroid) +
    Math.abs(Math.sqrt(extents.get(face)!.size) - Math.sqrt(size));
  const [same] = nearestFirst(candidates, gapOf, near);
  if (same) return [same];

  const rimLiesOn = (a: Element, b: Element): boolean =>
    edgesOf(a).every((edge) => distanceTo(b, curveOf(edge).at(0.5)) <= near);
  const overlapping = candidates.filter(
    (face) => rimLiesOn(face, stored) || rimLiesOn(stored, face),
  );
  return nearestFirst(overlapping, gapOf, Infinity);
}

/** Our faces in the plane of a stored one, whatever their outlines. */
export function facesInPlaneOf(stored: Element, solid: Solid): Element[] {
  const surface = surfaceOf(stored);
  if (surface.type !== 'plane') return [];
  const { centroid } = extentOf(stored);
  const faces = solid.elements('face').filter((face) => isSame(surfaceOf(face), surface));
  return nearestFirst(faces, (face) => distance(extentOf(face).centroid, centroid), Infinity);
}

/** Any two surfaces that are neither flat nor cylinders may be the same. */
function isSame(a: Surface, b: Surface): boolean {
  if (a.type === 'plane' && b.type === 'plane') {
    const gap = Math.abs(dot(minus(a.point, b.point), a.normal));
    return gap <= near && length(cross(a.normal, b.normal)) < 1e-6;
  }
  if (a.type === 'cylinder' && b.type === 'cylinder') return Math.abs(a.radius - b.radius) <= near;
  return a.type !== 'plane' && b.type !== 'plane';
}
