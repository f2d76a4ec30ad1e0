/** Walks the faces of a plane graph. */
import type { Vector } from '../../solver2d/index.js';
import * as plane from '../plane/plane.js';
import type { Edge, Vertex } from './graph.js';

/** Edges that lead round to their start. Its measures are those of a polygon close to it. */
export class Loop {
  readonly box: plane.Box;
  /** Positive if its edges run counter-clockwise. */
  readonly area: number;
  private readonly rough: Vector[];

  constructor(readonly edges: readonly Edge[]) {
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

  contains(point: Vector): boolean {
    return plane.encloses(this.rough, point);
  }
}

/** Takes away the branches that lead nowhere, as they bound nothing. Returns their tips. */
export function prune(vertices: readonly Vertex[]): Vector[] {
  const loose = vertices.filter(({ edges }) => edges.length === 1);
  const tips = loose.map(({ at }) => at);
  for (const vertex of loose) {
    const twin = vertex.edges.pop()?.twin;
    twin?.start.edges.splice(twin.start.edges.indexOf(twin), 1);
    if (twin?.start.edges.length === 1) loose.push(twin.start);
  }
  return tips;
}

/** Each edge is in one loop, and has that loop's face on its left. */
export function faceLoops(vertices: readonly Vertex[]): Edge[][] {
  for (const vertex of vertices) if (vertex.edges.length > 2) sortEdges(vertex);
  return walk(new Set(vertices.flatMap(({ edges }) => edges)));
}

/** The loops of some edges, which take the sharpest left turn among themselves. */
export function walk(edges: ReadonlySet<Edge>): Edge[][] {
  const walked = new Set<Edge>();
  const loops: Edge[][] = [];
  for (const first of edges) {
    const loop: Edge[] = [];
    for (let edge = first; !walked.has(edge); edge = turnLeft(edge, edges)) {
      walked.add(edge);
      loop.push(edge);
    }
    if (loop.length > 0) loops.push(loop);
  }
  return loops;
}

function turnLeft({ twin }: Edge, among: ReadonlySet<Edge>): Edge {
  const { edges } = twin.start;
  let place = edges.indexOf(twin) - 1;
  while (!among.has(edges.at(place)!)) place--;
  return edges.at(place)!;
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
