/** The points of an item by name, and what counts as one place. */
import { isClamped } from '../../solver2d/geometry/spline-form.js';
import type { GeometryJSON, SplineJSON, Vector } from '../../solver2d/index.js';
import { derivedParts, type Figure, type NewItem, pointFields } from '../../kernel/plane/items.js';
import type { Path } from '../../kernel/plane/path.js';
import { boxAround, corners, distance, length } from '../../kernel/plane/plane.js';

export const endNames = ['start', 'end'] as const;

export type EndName = (typeof endNames)[number];

export const isStraight = (type?: GeometryJSON['type']): boolean =>
  type === 'segment' || type === 'line';

export const isRound = (type?: GeometryJSON['type']): boolean =>
  type === 'arc' || type === 'circle';

export function hasEnds(item: NewItem): boolean {
  return item.type === 'spline' ? !item.closed : 'start' in item;
}

/** Every name that may follow the item's id and a dot. A spline's ends have two names each. */
export function partsOf(item: NewItem): string[] {
  const ends = hasEnds(item) ? endNames : [];
  return [...new Set([...pointFields(item).map(([name]) => name), ...derivedParts(item), ...ends])];
}

/** The name under which `pointFields` lists a part. */
export function canonicalPart(item: NewItem, part: string): string {
  const isEnd = item.type === 'spline' && (part === 'start' || part === 'end');
  if (!isEnd || !isClamped(item as SplineJSON, part === 'start')) return part;
  return `point${part === 'start' ? 0 : pointFields(item).length - 1}`;
}

/** The reference of one of an item's points. A point item goes by its id alone. */
export function partRef(id: string, part: string): string {
  return part === 'at' ? id : `${id}.${part}`;
}

/** How near two places on a figure must be to count as one. It is well above the solver's error. */
export function toleranceOf(figure: Figure): number {
  const [low, high] = corners(boxAround(pointFields(figure).map(([, at]) => at)));
  const radius = 'radius' in figure ? figure.radius : 0;
  const size = distance(low, high) + ('majorRadius' in figure ? figure.majorRadius : radius);
  return 1e-7 * (figure.type === 'line' ? length(low) + 1 : size + length(low) / 10);
}

/** From a point to the nearest one between a path's ends. */
export function gapTo(path: Path, point: Vector): number {
  return distance(point, path.at(path.nearest(point)));
}
