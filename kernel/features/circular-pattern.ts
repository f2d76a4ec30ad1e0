import { FeatureError, show } from '../errors.js';
import { DEGREE, rotation } from '../space.js';
import { feature } from './kind.js';
import { merging, originals, repeat } from './repetition.js';

export const circularPattern = feature({
  type: 'circularPattern',
  label: 'Circular pattern',
  description: 'Repeats features or bodies around an axis.',
  fields: {
    ...originals,
    axis: { kind: 'axis', label: 'Axis', initial: 'Z' },
    count: { kind: 'count', label: 'Count', initial: 6 },
    mode: { kind: 'choice', label: 'Set by', options: ['extent', 'spacing'], default: 'extent' },
    extent: { kind: 'angle', label: 'Extent', default: 360, when: { mode: ['extent'] } },
    spacing: { kind: 'angle', label: 'Spacing', initial: 30, when: { mode: ['spacing'] } },
    reversed: { kind: 'flag', label: 'Reverse', default: false },
    ...merging,
  },
  build(values, context) {
    const { count } = values;
    const axis = context.axis(values.axis);
    const spacing = values.mode === 'spacing' ? values.spacing : spacingOf(values.extent, count);
    if (count > 1 && spacing % 360 === 0)
      throw new FeatureError('The copies would lie on each other. Space them apart.');
    const step = (values.reversed ? -spacing : spacing) * DEGREE;
    repeat(values, context, count - 1, () =>
      Array.from({ length: count - 1 }, (_, k) => ({
        label: `${k + 2}`,
        motion: rotation(axis, (k + 1) * step),
      })),
    );
  },
});

/** The last instance is at the end of the extent, unless that is a full turn, where the first is. */
function spacingOf(extent: number, count: number): number {
  const excess = Math.abs(extent) - 360;
  if (excess > 1e-7) throw new FeatureError(`Extent must be 360 at most, but is ${show(extent)}.`);
  return extent / (excess > -1e-7 ? count : count - 1);
}
