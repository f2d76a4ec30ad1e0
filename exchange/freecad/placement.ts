import type { Frame, Vector3 } from '../../document/index.js';
import { toLocal } from '../../kernel/space.js';
import type { FreeCadObject } from './model.js';

/** Where an object stands in the body or part that holds it. */
export function placementOf(object: FreeCadObject, property = 'Placement'): Frame {
  const stored = object.properties.get(property)?.optionalChild('PropertyPlacement');
  if (!stored) return { origin: [0, 0, 0], z: [0, 0, 1], x: [1, 0, 0] };
  const quaternion = ['Q0', 'Q1', 'Q2', 'Q3'].map((name) => stored.number(name));
  const norm = Math.hypot(...quaternion);
  if (norm === 0) stored.refuse('has a rotation whose four numbers are all zero');
  // The axes are the last and first columns of the rotation matrix of (x, y, z, w).
  const [x, y, z, w] = quaternion.map((part) => part / norm);
  return {
    origin: tidy([stored.number('Px'), stored.number('Py'), stored.number('Pz')]),
    z: tidy([2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)]),
    x: tidy([1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)]),
  };
}

export function isIdentity({ origin, z, x }: Frame): boolean {
  return [...origin, z[0], z[1], z[2] - 1, x[0] - 1, x[1], x[2]].every((part) => part === 0);
}

/** Rounds away the noise that a quaternion leaves in a quarter turn. */
export function tidy(vector: Vector3): Vector3 {
  return vector.map((part) => Number(part.toFixed(12)) + 0) as Vector3;
}

/** A frame in the coordinates of another. */
export function relativeTo(base: Frame, { origin, z, x }: Frame): Frame {
  const turned = (direction: Vector3): Vector3 =>
    tidy(toLocal({ ...base, origin: [0, 0, 0] }, direction));
  return { origin: tidy(toLocal(base, origin)), z: turned(z), x: turned(x) };
}
