import { withRoles } from '../naming/names.js';
import { prism } from '../occt/prism.js';
import { sectionOf } from '../occt/sections.js';
import { polygon } from '../profiles/drawn.js';
import { times, within } from '../space.js';
import { combining } from './fields.js';
import { feature } from './kind.js';
import { placing } from './primitive.js';

export const box = feature({
  type: 'box',
  label: 'Box',
  description: 'A block that stands on a plane.',
  fields: {
    /** Along the plane's x, y and normal. */
    length: { kind: 'length', label: 'Length', initial: 20, positive: true },
    width: { kind: 'length', label: 'Width', initial: 20, positive: true },
    height: { kind: 'length', label: 'Height', initial: 20, positive: true },
    /** Whether the middle of its bottom is at the origin, and not a corner. */
    centered: { kind: 'flag', label: 'Centered', default: false },
    ...placing,
    ...combining,
  },
  build(values, context) {
    const { length, width, height } = values;
    const frame = within(context.plane(values.plane), values.offset);
    const [x, y] = values.centered ? [-length / 2, -width / 2] : [0, 0];
    const outer = polygon([
      [[x, y], 'front'],
      [[x + length, y], 'right'],
      [[x + length, y + width], 'back'],
      [[x, y + width], 'left'],
    ]);
    const section = sectionOf({ frame, areas: [{ outer, holes: [] }] });
    const name = withRoles(context.name, { start: 'bottom', end: 'top' });
    context.apply(prism(section, times(frame.z, height), name), values);
  },
});
