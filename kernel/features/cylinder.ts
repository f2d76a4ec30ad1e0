import { feature } from './kind.js';
import { applyTurned, trapezium, turning } from './primitive.js';

export const cylinder = feature({
  type: 'cylinder',
  label: 'Cylinder',
  description: 'A cylinder that stands on a plane.',
  fields: {
    radius: { kind: 'length', label: 'Radius', initial: 10, positive: true },
    height: { kind: 'length', label: 'Height', initial: 20, positive: true },
    ...turning,
  },
  build(values, context) {
    applyTurned(trapezium(values.radius, values.radius, values.height), values, context);
  },
});
