/** Triangles and lines for the screen. */
import { distance } from '../space.js';
import { boxOf, positionOf } from './describe.js';
import { guarded, oc } from './runtime.js';
import type { Solid } from './solid.js';
import type { Shape } from './values.js';

/** For each element of the solid, by its index there: where its entries start, and where they end. */
export type Spans = [start: number, end: number][];

export interface Mesh {
  /** Three numbers a node. Faces share no nodes. */
  positions: Float32Array;
  normals: Float32Array;
  /** Three nodes a triangle, counter-clockwise from outside. */
  triangles: Uint32Array;
  /** Into `triangles`. */
  faces: Spans;
  /** Six numbers a segment. */
  lines: Float32Array;
  /** Into `lines`. A seam is no edge to the eye, and has none. */
  edges: Spans;
  /** For each face, its edges. */
  rims: number[][];
  /** Three numbers a vertex. */
  vertices: Float32Array;
}

/** How far a triangle may lie from its face, as a share of the solid's size; and turn, in radians. */
const [sag, turn] = [1e-3, 0.2];
/** The bound under which the extractors hash the shapes that they report. */
const hashBound = 2 ** 31 - 1;

const floatsAt = (address: number, count: number): Float32Array =>
  new Float32Array(oc().wasmMemory.buffer, address >>> 0, count).slice();
const wordsAt = (address: number, count: number): Uint32Array =>
  new Uint32Array(oc().wasmMemory.buffer, address >>> 0, count).slice();

/** `groups` has a start, a count and a hash for each shape that could be meshed. */
function spansOf(shapes: readonly Shape[], groups: Uint32Array, stride: number): Spans {
  const byHash = new Map<number, Spans>();
  for (let k = 0; k < groups.length; k += 3) {
    const [start, count, hash] = groups.subarray(k, k + 3);
    byHash.set(hash, [...(byHash.get(hash) ?? []), [stride * start, stride * (start + count)]]);
  }
  return shapes.map(
    (shape) => byHash.get(oc().ReplicadShapeHasher.HashCode(shape, hashBound))?.shift() ?? [0, 0],
  );
}

function linesOf(solid: Solid, tolerance: number): Pick<Mesh, 'lines' | 'edges'> {
  const data = oc().ReplicadEdgeMeshExtractor.extract(solid.shape, tolerance, turn);
  const all = floatsAt(data.getLinesPtr(), data.getLinesSize());
  const groups = wordsAt(data.getEdgeGroupsPtr(), data.getEdgeGroupsSize());
  const lines = new Float32Array(all.length);
  let filled = 0;
  const edges: Spans = spansOf(solid.index('edge').shapes, groups, 3).map(([start, end], index) => {
    const [first, second] = solid.topology.edges[index];
    if (!first || first.face === second?.face) return [filled, filled];
    lines.set(all.subarray(start, end), filled);
    return [filled, (filled += end - start)];
  });
  return { lines: lines.slice(0, filled), edges };
}

/** @throws FeatureError */
export function meshOf(solid: Solid): Mesh {
  return guarded('It could not be meshed for the screen.', () => {
    const tolerance = sag * distance(...boxOf(solid)) || sag;
    const data = oc().ReplicadMeshExtractor.extract(solid.shape, tolerance, turn, false);
    const groups = wordsAt(data.getFaceGroupsPtr(), data.getFaceGroupsSize());
    const mesh = {
      positions: floatsAt(data.getVerticesPtr(), data.getVerticesSize()),
      normals: floatsAt(data.getNormalsPtr(), data.getNormalsSize()),
      triangles: wordsAt(data.getTrianglesPtr(), data.getTrianglesSize()),
      faces: spansOf(solid.index('face').shapes, groups, 1),
      ...linesOf(solid, tolerance),
      rims: solid.topology.faces,
      vertices: Float32Array.from(solid.elements('vertex').flatMap(positionOf)),
    };
    // Later features share these faces, and must not depend on what has been shown.
    oc().BRepTools.Clean(solid.shape, false);
    return mesh;
  });
}
