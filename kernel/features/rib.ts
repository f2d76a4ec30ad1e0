import { FeatureError } from '../errors.js';
import { rib as ribTo } from '../occt/rib.js';
import { chainOf, isClosed } from '../profiles/chains.js';
import { within } from '../space.js';
import { combining } from './fields.js';
import { feature } from './kind.js';

/** The share of the thickness that is behind the sketch. */
const shares = { centered: 0.5, front: 0, back: 1 };

export const rib = feature({
  type: 'rib',
  label: 'Rib',
  description: 'Fills the space between an open outline and the body with a thin web.',
  fields: {
    sketch: { kind: 'sketch', label: 'Sketch' },
    items: { kind: 'items', label: 'Curves', optional: true },
    thickness: { kind: 'length', label: 'Thickness', initial: 2, positive: true },
    wall: {
      kind: 'choice',
      label: 'Wall',
      options: ['centered', 'front', 'back'],
      default: 'centered',
    },
    /** It counts only if the body closes off both sides of the outline. */
    reversed: { kind: 'flag', label: 'Fill the other side', default: false },
    body: combining.body,
    merge: combining.merge,
  },
  build(values, context) {
    const { thickness, wall, reversed } = values;
    const sketch = context.sketch(values.sketch);
    const chain = chainOf(sketch, values.items);
    if (isClosed(chain))
      throw new FeatureError('A rib needs an open outline. Extrude a closed one.');
    const frame = within(sketch.frame, { origin: [0, 0, -shares[wall] * thickness] });
    const { solid } = context.body(values.body);
    context.apply(
      ribTo(frame, chain, thickness, solid, reversed ? 'right' : 'left', context.name),
      { ...values, operation: 'add' },
    );
  },
});
