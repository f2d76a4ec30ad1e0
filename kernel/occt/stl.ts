import { cross, distance, length, minus, times, type Vector3 } from '../space.js';
import { boxOf } from './describe.js';
import { guarded, oc } from './runtime.js';
import type { Solid } from './solid.js';
import { explore, plain } from './values.js';

/** How far a facet may turn from its neighbour, in radians. */
const angularTolerance = 0.2;

function trianglesOf(solid: Solid, tolerance: number): Vector3[][] {
  const { BRep_Tool, BRepTools, TopoDS } = oc();
  // A coarser mesh that was made for the screen would otherwise be kept.
  BRepTools.Clean(solid.shape, true);
  void new (oc().BRepMesh_IncrementalMesh)(solid.shape, tolerance, false, angularTolerance, false);
  return explore(solid.shape, 'face').flatMap((face) => {
    const location = new (oc().TopLoc_Location)();
    const mesh = BRep_Tool.Triangulation(TopoDS.Face(face), location, 0);
    const motion = location.Transformation();
    const nodes = Array.from(
      { length: mesh.NbNodes() },
      (_, k) => plain(mesh.Node(k + 1).Transformed(motion)).map(Math.fround) as Vector3,
    );
    const order = face.Orientation() === 'TopAbs_REVERSED' ? [1, 3, 2] : [1, 2, 3];
    return Array.from({ length: mesh.NbTriangles() }, (_, k) => {
      const triangle = mesh.Triangle(k + 1);
      return order.map((corner) => nodes[triangle.Value(corner) - 1]);
    });
  });
}

/**
 * Binary STL in millimetres.
 * @param tolerance How far it may stray from the solids; by default a ten-thousandth of their size.
 */
export function writeStl(solids: readonly Solid[], tolerance?: number): Uint8Array {
  const triangles = guarded('The solids could not be meshed.', () =>
    solids.flatMap((solid) => trianglesOf(solid, tolerance ?? 1e-4 * distance(...boxOf(solid)))),
  ).filter((corners) => corners.every((corner, k) => distance(corner, corners.at(k - 1)!) > 0));

  const bytes = new Uint8Array(84 + 50 * triangles.length);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode('Tangency, millimetres'));
  view.setUint32(80, triangles.length, true);
  triangles.forEach(([a, b, c], index) => {
    const normal = cross(minus(b, a), minus(c, a));
    const numbers = [times(normal, 1 / length(normal) || 0), a, b, c].flat();
    numbers.forEach((value, k) =>
      view.setFloat32(84 + 50 * index + 4 * k, Number.isFinite(value) ? value : 0, true),
    );
  });
  return bytes;
}
