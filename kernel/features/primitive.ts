/** What the box, the cylinder, the cone, the sphere and the torus share. */
import { FeatureError } from '../errors.js';
import type { Context } from '../history/context.js';
import { revolution } from '../occt/revolution.js';
import { sectionOf } from '../occt/sections.js';
import { polygon } from '../profiles/drawn.js';
import type { Stretch } from '../profiles/profile.js';
import { cross, DEGREE, within } from '../space.js';
import { combining, type Fields, type Values } from './fields.js';

export const placing = {
  plane: { kind: 'plane', label: 'Plane', default: 'XY' },
  offset: { kind: 'offset', label: 'Offset', optional: true },
} as const satisfies Fields;

export const turning = {
  ...placing,
  ...combining,
  /** Counter-clockwise from the plane's x. The faces that it leaves are `start` and `end`. */
  angle: { kind: 'angle', label: 'Angle', default: 360, positive: true, advanced: true },
} as const satisfies Fields;

/** Turns an outline of radius and height about the plane's normal, and applies it. */
export function applyTurned(
  outline: Stretch[],
  values: Values<typeof turning>,
  context: Context,
): void {
  if (values.angle > 360) throw new FeatureError('Angle must be at most 360°.');
  const { origin, z, x } = within(context.plane(values.plane), values.offset);
  const section = sectionOf({
    frame: { origin, x, z: cross(x, z) },
    areas: [{ outer: outline, holes: [] }],
  });
  const axis = { point: origin, direction: z };
  context.apply(revolution(section, axis, values.angle * DEGREE, context.name), values);
}

export function trapezium(bottom: number, top: number, height: number): Stretch[] {
  return polygon([
    [[0, 0], 'bottom'],
    [[bottom, 0], 'side'],
    [[top, height], 'top'],
    [[0, height], 'axis'],
  ]);
}
