import { FeatureError } from '../errors.js';
import { feature } from './kind.js';
import { applyTurned, trapezium, turning } from './primitive.js';

export const cone = feature({
  type: 'cone',
  label: 'Cone',
  description: 'A cone that stands on a plane, pointed or cut off.',
  fields: {
    radius: { kind: 'length', label: 'Bottom radius', initial: 10 },
    topRadius: { kind: 'length', label: 'Top radius', default: 0 },
    height: { kind: 'length', label: 'Height', initial: 20, positive: true },
    ...turning,
  },
  build(values, context) {
    const { radius, topRadius, height } = values;
    if (Math.min(radius, topRadius) < 0 || radius + topRadius === 0)
      throw new FeatureError('One radius must be greater than 0, and neither may be negative.');
    applyTurned(trapezium(radius, topRadius, height), values, context);
  },
});
