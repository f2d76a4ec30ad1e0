/** Finds the regions of a sketch exactly: with holes, islands, and curves that cross or touch. */
import { DisjointSets } from '../../numeric/disjoint-sets.js';
import type { Vector } from '../../solver2d/index.js';
import { escapeId } from '../naming/names.js';
import { crossings } from '../plane/crossings.js';
import type { FlatItem } from '../plane/items.js';
import { type Path, pathOf, RoundPath } from '../plane/path.js';
import { boxAround, contains, corners, distance, overlap } from '../plane/plane.js';
import { buildGraph, type Edge, type Strand, type Vertex } from './graph.js';
import { faceLoops, Loop, prune } from './loops.js';
import { selfCrossings } from './self-crossings.js';

export interface Region {
  /**
   * The curves around it: `+id` where it lies on their left, and `-id` on their right. One of several
   * with the same curves ends in `#place/count`.
   */
  name: string;
  outer: Loop;
  holes: Loop[];
  /** How many outlines lie around it. One at an odd depth is a hole. */
  depth: number;
}

export interface Arrangement {
  regions: Region[];
  /** The ends that lead nowhere. One is `isAttached` if its curve comes from a region's outline. */
  openEnds: { at: Vector; id: string; isAttached: boolean }[];
}

/** Ends this near are joined, as a share of the sketch's size. Other programs' solvers leave such gaps. */
const closedGap = 1e-7;

function strandOf(item: FlatItem): Strand {
  const path = pathOf(item);
  const size = distance(...corners(boxAround(path.outline(Infinity))));
  return { ref: item.id, path, box: boxAround(path.outline(size / 100), size / 50) };
}

export function isProfileCurve({ type, construction }: FlatItem): boolean {
  return !construction && type !== 'point' && type !== 'line';
}

function toleranceOf(strands: readonly Strand[]): number {
  const size = distance(...corners(boxAround(strands.flatMap(({ box }) => corners(box!)))));
  return closedGap * size || closedGap;
}

function graphOf(items: readonly FlatItem[]): Vertex[] {
  const strands = items.map(strandOf);
  const tolerance = toleranceOf(strands);
  const splines = new Set(strands.filter((_, k) => items[k].type === 'spline'));
  return buildGraph(strands, tolerance, (a, b) => {
    if (a !== b) return crossings(a.path, b.path, tolerance);
    return splines.has(a) ? selfCrossings(a.path, tolerance) : [];
  });
}

/** Curves meet only at their ends. */
export function graphOfEnds(items: readonly FlatItem[]): Vertex[] {
  const strands = items.map(strandOf);
  return buildGraph(strands, toleranceOf(strands), () => []);
}

export function arrange(items: readonly FlatItem[]): Arrangement {
  const vertices = graphOf(items.filter(isProfileCurve));
  const tips = vertices.filter(({ edges }) => edges.length === 1);
  const places = new Map(vertices.map((vertex, k) => [vertex, k]));
  const groups = new DisjointSets(vertices.length);
  for (const [{ edges }, k] of places)
    for (const { twin } of edges) groups.join(k, places.get(twin.start)!);
  const groupOf = (vertex: Vertex): number => groups.find(places.get(vertex)!);
  prune(vertices);
  const enclosing = new Set(vertices.filter(({ edges }) => edges.length > 0).map(groupOf));
  const openEnds = tips.map((tip) => ({
    at: tip.at,
    id: tip.curves[0].ref,
    isAttached: enclosing.has(groupOf(tip)),
  }));
  return { regions: nest(simpleLoops(faceLoops(vertices))), openEnds };
}

/** Cuts loops where they touch themselves, and drops the bridges, which are walked both ways. */
export function simpleLoops(walks: Edge[][]): Loop[] {
  const loops: Edge[][] = [];
  for (const walk of walks) {
    const trail: Edge[] = [];
    const passed = new Set<Vertex>();
    for (const edge of walk) {
      trail.push(edge);
      passed.add(edge.start);
      if (!passed.has(edge.twin.start)) continue;
      const loop = trail.splice(trail.findIndex(({ start }) => start === edge.twin.start));
      for (const { start } of loop) passed.delete(start);
      if (loop.at(-1) !== loop[0].twin) loops.push(loop);
    }
  }
  return loops.map((edges) => new Loop(edges));
}

/** Whether a loop lies inside another that it at most touches. Most of a few points decide. */
export function liesIn(inner: Loop, outer: Loop): boolean {
  if (Math.abs(inner.area) >= Math.abs(outer.area) || !overlap(inner.box, outer.box)) return false;
  const votes = [0.11, 0.37, 0.53, 0.71, 0.93].filter((share) => {
    const { path, from, to } = inner.edges[Math.floor(share * inner.edges.length)];
    const at = path.at(from + share * (to - from));
    return contains(outer.box, at) && outer.contains(at);
  });
  return votes.length > 2;
}

/** Regions that share edges make up a block, around which one loop runs clockwise. */
function nest(loops: Loop[]): Region[] {
  const places = new Map(loops.flatMap(({ edges }, k) => edges.map((edge) => [edge, k] as const)));
  const blocks = new DisjointSets(loops.length);
  for (const [{ twin }, k] of places) blocks.join(k, places.get(twin) ?? k);
  const blockOf = (loop: Loop): number => blocks.find(places.get(loop.edges[0])!);

  const regions: Region[] = loops
    .filter(({ area }) => area > 0)
    .map((outer) => ({ name: nameOfLoop(outer), outer, holes: [], depth: 0 }));
  const smallestFirst = regions.toSorted((a, b) => a.outer.area - b.outer.area);
  const depths = new Map<number, number>();
  for (const outline of loops.filter(({ area }) => area < 0).toSorted((a, b) => a.area - b.area)) {
    const home = smallestFirst.find(
      ({ outer }) => liesIn(outline, outer) && blockOf(outer) !== blockOf(outline),
    );
    home?.holes.push(outline);
    depths.set(blockOf(outline), home ? (depths.get(blockOf(home.outer)) ?? 0) + 1 : 0);
  }

  const namesakes = new Map<string, Region[]>();
  for (const region of regions) {
    region.depth = depths.get(blockOf(region.outer)) ?? 0;
    namesakes.set(region.name, [...(namesakes.get(region.name) ?? []), region]);
  }
  for (const twins of namesakes.values()) if (twins.length > 1) numberTwins(twins);
  return regions;
}

/**
 * In their order along one of their curves, which moving or turning the sketch keeps. An open curve
 * serves best, as it has a start, and a circle worst, as its parameter does not turn with it.
 */
function numberTwins(twins: Region[]): void {
  const rank = (path: Path): number => (path.isClosed ? (path instanceof RoundPath ? 2 : 1) : 0);
  const [{ ref }] = twins[0].outer.edges.toSorted(
    (a, b) => rank(a.path) - rank(b.path) || (a.ref < b.ref ? -1 : 1),
  );
  const startOf = ({ outer }: Region): number =>
    Math.min(
      ...outer.edges.filter((edge) => edge.ref === ref).map(({ from, to }) => Math.min(from, to)),
    );
  twins.sort((a, b) => startOf(a) - startOf(b));
  twins.forEach((region, k) => (region.name += `,#${k + 1}/${twins.length}`));
}

function nameOfLoop({ edges }: Loop): string {
  const sides = edges.map(({ ref, from, to }) => `${from < to ? '+' : '-'}${escapeId(ref)}`);
  return [...new Set(sides)].toSorted().join(',');
}
