export type ElementKind = 'face' | 'edge' | 'vertex';

/** One face's use of an edge. */
export interface Side {
  face: number;
  /** The vertices, in the order in which the face's boundary passes them. */
  from: number;
  to: number;
}

/** What meets what in a solid, by index. */
export interface Topology {
  /** For each face, its edges. */
  faces: number[][];
  /** For each edge, its uses. A seam has one face twice, and a pole of a sphere has no uses. */
  edges: Side[][];
  /** For each vertex, its faces. */
  vertices: number[][];
}
