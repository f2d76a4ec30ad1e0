/** Finds the regions of a sketch exactly: with holes, islands, and curves that cross or touch. */
import { DisjointSets } from '../../numeric/disjoint-sets.js';
import type { Vector } from '../../solver2d/index.js';
import { escapeId } from '../naming/names.js';
import { crossings } from '../plane/crossings.js';
import type { FlatItem } from '../plane/items.js';
import { pathOf } from '../plane/path.js';
import { boxAround, contains, corners, distance } from '../plane/plane.js';
import { buildGraph, type Edge, type Strand, type Vertex } from './graph.js';
import { faceLoops, Loop, prune } from './loops.js';

export interface Region {
  /** The curves around it: `+id` where it lies on their left, and `-id` on their right. */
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
  return buildGraph(strands, tolerance, (a, b) =>
    a === b ? [] : crossings(a.path, b.path, tolerance),
  );
}

/** Curves meet only at their ends. */
export function graphOfEnds(items: readonly FlatItem[]): Vertex[] {
  const strands = items.map(strandOf);
  return buildGraph(strands, toleranceOf(strands), () => []);
}

export function arrange(items: readonly FlatItem[]): Arrangement {
  const vertices = graphOf(items.filter(isProfileCurve));
  const tips = vertices.filter(({ edges }) => edges.length === 1);
  const reach = tips.map((tip) => connectedTo(tip));
  prune(vertices);
  const openEnds = tips.map(({ at, curves }, k) => ({
    at,
    id: curves[0].ref,
    isAttached: reach[k].some(({ edges }) => edges.length > 0),
  }));
  return { regions: nest(simpleLoops(faceLoops(vertices))), openEnds };
}

function connectedTo(first: Vertex): Vertex[] {
  const found = new Set([first]);
  for (const vertex of found) for (const { twin } of vertex.edges) found.add(twin.start);
  return [...found];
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
  if (Math.abs(inner.area) >= Math.abs(outer.area)) return false;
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
      ({ outer }) => blockOf(outer) !== blockOf(outline) && liesIn(outline, outer),
    );
    home?.holes.push(outline);
    depths.set(blockOf(outline), home ? (depths.get(blockOf(home.outer)) ?? 0) + 1 : 0);
  }

  const seen = new Map<string, number>();
  for (const region of regions) {
    region.depth = depths.get(blockOf(region.outer)) ?? 0;
    const count = (seen.get(region.name) ?? 0) + 1;
    seen.set(region.name, count);
    if (count > 1) region.name += `,#${count}`;
  }
  return regions;
}

function nameOfLoop({ edges }: Loop): string {
  const sides = edges.map(({ ref, from, to }) => `${from < to ? '+' : '-'}${escapeId(ref)}`);
  return [...new Set(sides)].toSorted().join(',');
}
