import { dot, type Frame, minus, type Motion, motionFrom, plus } from '../space.js';
import { feature } from './kind.js';
import { merging, originals, repeat } from './repetition.js';

export const mirror = feature({
  type: 'mirror',
  label: 'Mirror',
  description: 'Repeats features or bodies on the other side of a plane.',
  fields: {
    ...originals,
    plane: { kind: 'plane', label: 'Plane', initial: 'YZ' },
    ...merging,
  },
  build(values, context) {
    repeat(values, context, 1, () => [{ motion: reflection(context.plane(values.plane)) }]);
  },
});

function reflection({ origin, z }: Frame): Motion {
  return motionFrom((point) => plus(point, z, -2 * dot(minus(point, origin), z)));
}
