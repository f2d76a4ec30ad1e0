import { FeatureError, show } from '../errors.js';
import { moved } from '../occt/booleans.js';
import { boxOf } from '../occt/describe.js';
import { distance, minus, motionFrom, plus } from '../space.js';
import { feature } from './kind.js';
import { bodiesOf } from './repetition.js';

/** The sizes of model that the kernel is made for, in millimetres. */
const [smallest, largest] = [1e-3, 1e6];

export const scale = feature({
  type: 'scale',
  label: 'Scale',
  description: 'Makes bodies larger or smaller, about a point.',
  fields: {
    bodies: { kind: 'bodies', label: 'Bodies', optional: true },
    factor: { kind: 'number', label: 'Factor', initial: 2, positive: true },
    center: { kind: 'point', label: 'About', default: 'origin' },
  },
  build(values, context) {
    const center = context.point(values.center);
    const motion = motionFrom((point) => plus(center, minus(point, center), values.factor));
    for (const { id, solid } of bodiesOf(values.bodies, context)) {
      const size = values.factor * distance(...boxOf(solid));
      if (size < smallest || size > largest) {
        throw new FeatureError(
          `The body would be ${show(size)} mm across, and the limits are 0.001 and 1,000,000.`,
        );
      }
      context.setBody(id, moved(solid, motion));
    }
  },
});
