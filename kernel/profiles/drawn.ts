/** Stretches that a feature draws for itself. An `id` names the item that they are made for, if any. */
import type { Vector } from '../../solver2d/index.js';
import { RoundPath, StraightPath } from '../plane/path.js';
import { cross, distance } from '../plane/plane.js';
import type { Stretch } from './profile.js';

/** A point of a polygon, and the role of the side that leaves it. */
export type Corner = [at: Vector, role: string];

export function straight(start: Vector, end: Vector, role?: string, id = ''): Stretch {
  const path = new StraightPath(start, end);
  return { item: { id, type: 'segment', start, end }, path, from: 0, to: 1, start, end, role };
}

/** Between two angles in radians. With none, a whole circle. */
export function round(center: Vector, radius: number, role: string, angles?: Vector): Stretch {
  const path = new RoundPath(center, radius);
  const [from, to] = angles ?? path.domain;
  const start = path.at(from);
  const end = angles ? path.at(to) : start;
  return { item: { id: '', type: 'circle', center, radius }, path, from, to, start, end, role };
}

export const hasLength = ({ start, end }: Stretch): boolean => distance(start, end) > 1e-9;

/** Counter-clockwise, whichever way the corners run. Sides of no length are left out. */
export function polygon(corners: readonly Corner[], id = ''): Stretch[] {
  const sides = corners
    .map(([at, role], k) => straight(at, corners[(k + 1) % corners.length][0], role, id))
    .filter(hasLength);
  const area = sides.reduce((sum, { start, end }) => sum + cross(start, end), 0);
  return area > 0 ? sides : backwards(sides);
}

export function backwards(stretches: readonly Stretch[]): Stretch[] {
  return stretches
    .map((each) => ({ ...each, from: each.to, to: each.from, start: each.end, end: each.start }))
    .toReversed();
}
