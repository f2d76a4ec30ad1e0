/** Plain numbers as geometry for the GPU. */
import { BufferAttribute, BufferGeometry, ShapeUtils, Vector2 } from 'three';
import type { Mesh } from '../../kernel/occt/mesh.js';
import { plus, minus, toSpace, type Vector3 } from '../../kernel/space.js';
import type { Area } from './guides.js';
import type { Cut } from './section.js';

/** Which end, and which side. */
const corners = [-1, -1, -1, 1, 1, -1, 1, 1];
const quad = [0, 2, 1, 1, 2, 3];

/** Four corners for each segment. Instancing would save that, but is slow without a GPU. */
export function lineGeometry(segments: ArrayLike<number>): BufferGeometry {
  const count = segments.length / 6;
  const [own, other] = [new Float32Array(12 * count), new Float32Array(12 * count)];
  const [signs, indices] = [new Float32Array(8 * count), new Uint32Array(6 * count)];
  for (let k = 0; k < count; k++) {
    for (let entry = 0; entry < 12; entry++) {
      const [end, axis] = [entry < 6 ? 0 : 3, entry % 3];
      own[12 * k + entry] = segments[6 * k + end + axis];
      other[12 * k + entry] = segments[6 * k + 3 - end + axis];
    }
    signs.set(corners, 8 * k);
    for (let entry = 0; entry < 6; entry++) indices[6 * k + entry] = 4 * k + quad[entry];
  }
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(own, 3))
    .setAttribute('other', new BufferAttribute(other, 3))
    .setAttribute('corner', new BufferAttribute(signs, 2))
    .setIndex(new BufferAttribute(indices, 1));
}

export function shellGeometry({ positions, normals, triangles }: Mesh): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setIndex(new BufferAttribute(triangles, 1));
}

/** Nine numbers a triangle. */
export function filmGeometry(triangles: number[]): BufferGeometry {
  const positions = new BufferAttribute(new Float32Array(triangles), 3);
  return new BufferGeometry().setAttribute('position', positions);
}

export function trianglesOf({ frame, outer, holes }: Area): number[] {
  const [contour, ...inner] = [outer, ...holes].map((loop) => loop.map((at) => new Vector2(...at)));
  const indices = ShapeUtils.triangulateShape(contour, inner).flat();
  const points = [contour, ...inner].flat();
  return indices.flatMap((index) => toSpace(frame, [points[index].x, points[index].y]));
}

/** The segments in which a cut meets a mesh. */
export function cutOutline(mesh: Mesh, { normal, offset }: Cut): number[] {
  return levelLine(mesh, mesh.positions, normal, offset);
}

/** Where the normal is square to `eye`. The level is not quite 0, or a wall seen edge-on would be all noise. */
export function contourOf(mesh: Mesh, eye: Vector3): number[] {
  return levelLine(mesh, mesh.normals, eye, 1e-3);
}

/** The segments along which a vector at each node has a certain part in a direction. */
function levelLine(
  { positions, triangles }: Mesh,
  field: Float32Array,
  [x, y, z]: Vector3,
  level: number,
): number[] {
  const beyond = new Float64Array(field.length / 3).map(
    (_, k) => x * field[3 * k] + y * field[3 * k + 1] + z * field[3 * k + 2] - level,
  );
  const nodeAt = (k: number): Vector3 => [...positions.subarray(3 * k, 3 * k + 3)] as Vector3;
  const segments: number[] = [];
  for (let k = 0; k < triangles.length; k++) {
    const [a, b] = [triangles[k], triangles[k % 3 === 2 ? k - 2 : k + 1]];
    if (beyond[a] > 0 === beyond[b] > 0) continue;
    const share = beyond[a] / (beyond[a] - beyond[b]);
    segments.push(...plus(nodeAt(a), minus(nodeAt(b), nodeAt(a)), share));
  }
  return segments;
}
