import { FeatureError } from '../errors.js';
import type { Context } from '../history/context.js';
import * as space from '../space.js';
import type { Axis, Frame, Vector3 } from '../space.js';
import type { Fields, Values } from './fields.js';
import { feature } from './kind.js';

const fields = {
  mode: {
    kind: 'choice',
    label: 'Type',
    options: ['offset', 'angle', 'threePoints', 'midway', 'normalToAxis'],
    default: 'offset',
  },
  plane: {
    kind: 'plane',
    label: 'Plane',
    default: 'XY',
    when: { mode: ['offset', 'angle', 'midway'] },
  },
  secondPlane: { kind: 'plane', label: 'Second plane', when: { mode: ['midway'] } },
  axis: { kind: 'axis', label: 'Axis', when: { mode: ['angle', 'normalToAxis'] } },
  angle: { kind: 'angle', label: 'Angle', initial: 45, when: { mode: ['angle'] } },
  point: { kind: 'point', label: 'Point', when: { mode: ['threePoints', 'normalToAxis'] } },
  secondPoint: { kind: 'point', label: 'Second point', when: { mode: ['threePoints'] } },
  thirdPoint: { kind: 'point', label: 'Third point', when: { mode: ['threePoints'] } },
  distance: { kind: 'length', label: 'Distance', default: 0 },
  flip: { kind: 'flag', label: 'Flip', default: false },
  offset: { kind: 'offset', label: 'Offset', optional: true, advanced: true },
} as const satisfies Fields;

export const datumPlane = feature({
  type: 'datumPlane',
  label: 'Datum plane',
  description: 'Places a plane to sketch on, to mirror in or to split by.',
  fields,
  build(values, context) {
    const shifted = space.within(baseOf(values, context), {
      origin: [0, 0, values.distance],
      z: [0, 0, values.flip ? -1 : 1],
    });
    context.setDatum({ kind: 'plane', frame: space.within(shifted, values.offset) });
  },
});

function baseOf(values: Values<typeof fields>, context: Context): Frame {
  switch (values.mode) {
    case 'offset':
      return context.plane(values.plane);
    case 'angle':
      return hinged(context.plane(values.plane), context.axis(values.axis), values.angle);
    case 'midway':
      return midway(context.plane(values.plane), context.plane(values.secondPlane));
    case 'threePoints':
      return through(
        [values.point, values.secondPoint, values.thirdPoint].map(context.point, context),
      );
    case 'normalToAxis': {
      const origin = context.point(values.point);
      return { ...space.frameOfPlane(origin, context.axis(values.axis).direction), origin };
    }
  }
}

/** It holds the axis, which is its x. At no angle it is as near parallel to the plane as it can be. */
function hinged({ origin, z }: Frame, axis: Axis, degrees: number): Frame {
  const { point, direction } = axis;
  const level = space.plus(z, direction, -space.dot(z, direction));
  if (space.length(level) < 1e-9)
    throw new FeatureError('The axis is square to the plane. Pick one that runs along it.');
  return {
    origin: space.plus(point, direction, space.dot(space.minus(origin, point), direction)),
    z: space.turnedBy(space.rotation(axis, degrees * space.DEGREE), space.unit(level)),
    x: direction,
  };
}

/** Between planes that meet, it halves the wedge that lies behind both, as a solid does behind its faces. */
function midway(a: Frame, b: Frame): Frame {
  if (space.length(space.cross(a.z, b.z)) < 1e-9) {
    const gap = space.dot(space.minus(b.origin, a.origin), a.z);
    return { ...a, origin: space.plus(a.origin, a.z, gap / 2) };
  }
  // The points as far from one as from the other: p · (a.z − b.z) = a.origin · a.z − b.origin · b.z.
  const normal = space.minus(a.z, b.z);
  const level = space.dot(a.origin, a.z) - space.dot(b.origin, b.z);
  return space.frameOfPlane(space.times(normal, level / space.dot(normal, normal)), normal);
}

/** Its origin is the first point, and its x runs to the second. */
function through([origin, second, third]: Vector3[]): Frame {
  const [x, other] = [space.minus(second, origin), space.minus(third, origin)];
  const z = space.cross(x, other);
  if (space.length(z) <= 1e-9 * space.length(x) * space.length(other))
    throw new FeatureError('The three points lie in one line. Pick one that is off it.');
  return space.squared({ origin, z, x });
}
