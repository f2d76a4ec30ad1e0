import { FeatureError } from '../errors.js';
import type { Context } from '../history/context.js';
import { dot, minus, plus, times, type Vector3, within } from '../space.js';
import type { Fields, Values } from './fields.js';
import { feature } from './kind.js';

const fields = {
  mode: {
    kind: 'choice',
    label: 'Type',
    options: ['at', 'midway', 'onPlane', 'axisAndPlane'],
    default: 'at',
  },
  point: { kind: 'point', label: 'Point', default: 'origin', when: { mode: ['at', 'midway'] } },
  secondPoint: { kind: 'point', label: 'Second point', when: { mode: ['midway'] } },
  axis: { kind: 'axis', label: 'Axis', when: { mode: ['axisAndPlane'] } },
  plane: { kind: 'plane', label: 'Plane', when: { mode: ['onPlane', 'axisAndPlane'] } },
  offset: { kind: 'offset', label: 'Offset', optional: true, when: { mode: ['onPlane'] } },
  shift: { kind: 'vector', label: 'Shift', default: [0, 0, 0] },
} as const satisfies Fields;

export const datumPoint = feature({
  type: 'datumPoint',
  label: 'Datum point',
  description: 'Places a point for other features to refer to.',
  fields,
  build(values, context) {
    context.setDatum({ kind: 'point', at: plus(placeOf(values, context), values.shift) });
  },
});

function placeOf(values: Values<typeof fields>, context: Context): Vector3 {
  switch (values.mode) {
    case 'at':
      return context.point(values.point);
    case 'midway':
      return times(plus(context.point(values.point), context.point(values.secondPoint)), 0.5);
    case 'onPlane':
      return within(context.plane(values.plane), values.offset).origin;
    case 'axisAndPlane': {
      const { point, direction } = context.axis(values.axis);
      const { origin, z } = context.plane(values.plane);
      if (Math.abs(dot(direction, z)) < 1e-9)
        throw new FeatureError('The axis is parallel to the plane. Pick one that meets it.');
      return plus(point, direction, dot(minus(origin, point), z) / dot(direction, z));
    }
  }
}
