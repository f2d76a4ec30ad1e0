import { moved } from '../occt/booleans.js';
import { DEGREE, type Motion, plus, rotation } from '../space.js';
import { feature } from './kind.js';
import { bodiesOf, copyOf } from './repetition.js';

export const move = feature({
  type: 'move',
  label: 'Move',
  description: 'Turns bodies about an axis and then shifts them, or does so to copies.',
  fields: {
    bodies: { kind: 'bodies', label: 'Bodies', optional: true },
    shift: { kind: 'vector', label: 'Shift', default: [0, 0, 0] },
    axis: { kind: 'axis', label: 'Axis', default: 'Z' },
    angle: { kind: 'angle', label: 'Angle', default: 0 },
    copy: { kind: 'flag', label: 'Make a copy', default: false },
  },
  build(values, context) {
    const [x, y, z, shift] = rotation(context.axis(values.axis), values.angle * DEGREE);
    const motion: Motion = [x, y, z, plus(shift, values.shift)];
    for (const { id, solid } of bodiesOf(values.bodies, context)) {
      if (values.copy) context.addBody([id], copyOf(solid, { motion }, context));
      else context.setBody(id, moved(solid, motion));
    }
  },
});
