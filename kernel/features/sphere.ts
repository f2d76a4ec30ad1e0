import { FeatureError } from '../errors.js';
import { hasLength, round, straight } from '../profiles/drawn.js';
import { DEGREE } from '../space.js';
import { feature } from './kind.js';
import { applyTurned, turning } from './primitive.js';

export const sphere = feature({
  type: 'sphere',
  label: 'Sphere',
  description: 'A ball about the origin of a plane.',
  fields: {
    radius: { kind: 'length', label: 'Radius', initial: 10, positive: true },
    ...turning,
    /** It is cut off flat at these two. */
    fromLatitude: { kind: 'angle', label: 'From latitude', default: -90, advanced: true },
    toLatitude: { kind: 'angle', label: 'To latitude', default: 90, advanced: true },
  },
  build(values, context) {
    const { radius, fromLatitude: from, toLatitude: to } = values;
    if (from < -90 || from >= to || to > 90)
      throw new FeatureError('The latitudes must rise, and lie between -90° and 90°.');
    const arc = round([0, 0], radius, 'side', [from * DEGREE, to * DEGREE]);
    const core = [
      straight(arc.end, [0, arc.end[1]], 'top'),
      straight([0, arc.end[1]], [0, arc.start[1]], 'axis'),
      straight([0, arc.start[1]], arc.start, 'bottom'),
    ];
    applyTurned([arc, ...core.filter(hasLength)], values, context);
  },
});
