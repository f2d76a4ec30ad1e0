import type { GeometryJSON } from '../../../solver2d/json.js';

type Without<Item, Field extends string> = Item extends unknown ? Omit<Item, Field> : never;

/** An item of geometry before it has a name. */
export type Shape = Without<GeometryJSON, 'id'>;

/** Degrees, without the noise that the round trip through radians leaves in 60°. */
export function toDegrees(radians: number): number {
  return Number(((radians * 180) / Math.PI).toPrecision(14));
}
