/** The areas that curves enclose, and the ends that they leave open. */
import type { Vector } from '../../solver2d/index.js';
import type { Curve } from '../editor/shapes.js';
import * as plane from '../geometry/plane.js';
import { buildGraph, type Edge, type Vertex } from './graph.js';

/** A face of the plane graph. What lies apart inside it is not cut out, but has a greater depth. */
export class Region {
  /** How many others it lies inside. */
  depth = 0;
  readonly box: plane.Box;
  /** Positive if its edges run counter-clockwise. */
  readonly area: number;
  private readonly rough: Vector[];

  constructor(private readonly edges: readonly Edge[]) {
    const size = plane.distance(...plane.corners(plane.boxAround(this.outline(Infinity))));
    const rough = (this.rough = this.outline(size / 500));
    this.box = plane.boxAround(rough, size / 500);
    const spokes = rough.map((point) => plane.minus(point, rough[0]));
    this.area =
      spokes.reduce((sum, spoke, k) => sum + plane.cross(spokes.at(k - 1)!, spoke), 0) / 2;
  }

  outline(tolerance: number): Vector[] {
    return this.edges.flatMap(({ path, from, to }) => path.outline(tolerance, from, to).slice(1));
  }

  contains([x, y]: Vector): boolean {
    let isInside = false;
    let last = this.rough.at(-1)!;
    for (const next of this.rough) {
      const share = (y - last[1]) / (next[1] - last[1]);
      if (last[1] > y !== next[1] > y && x < last[0] + share * (next[0] - last[0]))
        isInside = !isInside;
      last = next;
    }
    return isInside;
  }
}

/** Curves that meet each other, and no others. */
export interface Network {
  curves: Set<Curve>;
  /** A place on it. */
  at: Vector;
  regions: Region[];
  openEnds: Vector[];
}

export function findNetworks(curves: readonly Curve[], tolerance: number): Network[] {
  const seen = new Set<Vertex>();
  return buildGraph(curves, tolerance).flatMap((first) => {
    if (seen.has(first)) return [];
    const vertices = new Set([first]);
    for (const vertex of vertices) {
      seen.add(vertex);
      for (const { twin } of vertex.edges) vertices.add(twin.start);
    }
    return networkOf([...vertices]);
  });
}

function networkOf(vertices: Vertex[]): Network {
  const curves = new Set(vertices.flatMap((vertex) => vertex.curves));
  const loose = vertices.filter(({ edges }) => edges.length === 1);
  const openEnds = loose.map(({ at }) => at);
  // Branches that lead nowhere bound nothing.
  for (const vertex of loose) {
    const twin = vertex.edges.pop()?.twin;
    twin?.start.edges.splice(twin.start.edges.indexOf(twin), 1);
    if (twin?.start.edges.length === 1) loose.push(twin.start);
  }
  for (const vertex of vertices) if (vertex.edges.length > 2) sortEdges(vertex);

  const walked = new Set<Edge>();
  const regions: Region[] = [];
  for (const first of vertices.flatMap(({ edges }) => edges)) {
    const loop: Edge[] = [];
    for (let edge = first; !walked.has(edge); edge = turnLeft(edge)) {
      walked.add(edge);
      loop.push(edge);
    }
    const region = loop.length > 0 ? new Region(loop) : undefined;
    if (region && region.area > 0) regions.push(region);
  }
  return { curves, at: vertices[0].at, regions, openEnds };
}

function turnLeft({ twin }: Edge): Edge {
  const { edges } = twin.start;
  return edges.at(edges.indexOf(twin) - 1)!;
}

/** Counter-clockwise. Each is taken the same short way out, so that tangent ones part by their bends. */
function sortEdges(vertex: Vertex): void {
  const speedOf = ({ path, from }: Edge): number => plane.length(path.derivative(from));
  const spans = vertex.edges.map((edge) => speedOf(edge) * Math.abs(edge.to - edge.from));
  const step = 0.01 * Math.min(...spans);
  const bearings = new Map(
    vertex.edges.map((edge) => {
      const { path, from, to } = edge;
      const onward =
        from + (Math.sign(to - from) * step) / speedOf(edge) || from + (to - from) / 100;
      return [edge, plane.bearing(plane.minus(path.at(onward), path.at(from)))];
    }),
  );
  vertex.edges.sort((a, b) => bearings.get(a)! - bearings.get(b)!);
}
