import { FeatureError } from '../errors.js';
import type { Context } from '../history/context.js';
import * as space from '../space.js';
import type { Axis, Frame } from '../space.js';
import type { Fields, Values } from './fields.js';
import { feature } from './kind.js';

const fields = {
  mode: {
    kind: 'choice',
    label: 'Type',
    options: ['along', 'twoPoints', 'twoPlanes', 'throughPoint', 'normalToPlane'],
    default: 'along',
  },
  axis: { kind: 'axis', label: 'Axis', when: { mode: ['along', 'throughPoint'] } },
  point: { kind: 'point', label: 'Point', when: { mode: ['twoPoints', 'throughPoint'] } },
  secondPoint: { kind: 'point', label: 'Second point', when: { mode: ['twoPoints'] } },
  plane: { kind: 'plane', label: 'Plane', when: { mode: ['twoPlanes', 'normalToPlane'] } },
  secondPlane: { kind: 'plane', label: 'Second plane', when: { mode: ['twoPlanes'] } },
  offset: { kind: 'offset', label: 'Offset', optional: true, when: { mode: ['normalToPlane'] } },
  reversed: { kind: 'flag', label: 'Reverse', default: false },
} as const satisfies Fields;

export const datumAxis = feature({
  type: 'datumAxis',
  label: 'Datum axis',
  description: 'Places an axis to revolve about or to pattern along.',
  fields,
  build(values, context) {
    const { point, direction } = lineOf(values, context);
    context.setDatum({
      kind: 'axis',
      axis: { point, direction: space.times(direction, values.reversed ? -1 : 1) },
    });
  },
});

function lineOf(values: Values<typeof fields>, context: Context): Axis {
  switch (values.mode) {
    case 'along':
      return context.axis(values.axis);
    case 'throughPoint':
      return { ...context.axis(values.axis), point: context.point(values.point) };
    case 'twoPlanes':
      return meeting(context.plane(values.plane), context.plane(values.secondPlane));
    case 'normalToPlane': {
      const { origin, z } = space.within(context.plane(values.plane), values.offset);
      return { point: origin, direction: z };
    }
    case 'twoPoints': {
      const point = context.point(values.point);
      const run = space.minus(context.point(values.secondPoint), point);
      if (space.length(run) < 1e-9)
        throw new FeatureError('The two points are in one place. Pick two that are apart.');
      return { point, direction: space.unit(run) };
    }
  }
}

function meeting(a: Frame, b: Frame): Axis {
  const run = space.cross(a.z, b.z);
  if (space.length(run) < 1e-9)
    throw new FeatureError('The two planes are parallel. Pick two that meet.');
  const across = space.cross(run, a.z);
  const reach = space.dot(space.minus(b.origin, a.origin), b.z) / space.dot(across, b.z);
  return { point: space.plus(a.origin, across, reach), direction: space.unit(run) };
}
