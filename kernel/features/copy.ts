import { FeatureError } from '../errors.js';
import { moved } from '../occt/booleans.js';
import { motionOf, standardPlanes, within } from '../space.js';
import { combining } from './fields.js';
import { feature } from './kind.js';

export const copy = feature({
  type: 'copy',
  label: 'Copy of a part',
  description: 'Adds, cuts or intersects with the solid of another part, and follows its changes.',
  fields: {
    part: { kind: 'text', label: 'Part' },
    after: { kind: 'text', label: 'After feature', optional: true, advanced: true },
    offset: { kind: 'offset', label: 'Offset', optional: true },
    ...combining,
  },
  build(values, context) {
    const { part, after, offset } = values;
    const motion = motionOf(within(standardPlanes.get('XY')!, offset));
    const copies = context.reader
      .bodyIds(after, part)
      .map((id) => context.reader.body(id, after, part)!)
      .map((solid) => moved(solid, motion, (name) => context.name.after('copy', name)));
    if (copies.length === 0) throw new FeatureError(`The part ${part} has no solid to copy.`);
    context.apply(copies, values);
  },
});
