/** The areas that curves enclose, and the ends that they leave open. */
import type { Vector } from '../../solver2d/index.js';
import type { Curve } from '../editor/shapes.js';
import { faceLoops, Loop, prune } from '../../kernel/profiles/loops.js';
import { meetings, selfMeetings } from './meetings.js';
import { buildGraph, type Vertex } from '../../kernel/profiles/graph.js';

/** A face of the plane graph. What lies apart inside it is not cut out, but has a greater depth. */
export class Region extends Loop {
  /** How many others it lies inside. */
  depth = 0;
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
  return buildGraph(curves, tolerance, (a, b) =>
    a === b ? selfMeetings(a) : meetings(a, b, tolerance),
  ).flatMap((first) => {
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
  const curves = new Set(vertices.flatMap((vertex) => vertex.curves as Curve[]));
  const openEnds = prune(vertices);
  const regions = faceLoops(vertices)
    .map((loop) => new Region(loop))
    .filter(({ area }) => area > 0);
  return { curves, at: vertices[0].at, regions, openEnds };
}
