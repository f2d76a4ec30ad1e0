import { FeatureError } from '../errors.js';
import { cross, length, plus, times, translation, type Vector3 } from '../space.js';
import { feature } from './kind.js';
import { merging, originals, repeat } from './repetition.js';

const modes = ['spacing', 'extent', 'gaps'] as const;
const second = { twoDirections: [true] } as const;

interface Row {
  direction: Vector3;
  reversed: boolean;
  count: number;
  /** From each instance to the next. They are used in turn, again and again. */
  gaps: readonly number[];
}

export const linearPattern = feature({
  type: 'linearPattern',
  label: 'Linear pattern',
  description: 'Repeats features or bodies in a row or a grid.',
  fields: {
    ...originals,
    direction: { kind: 'axis', label: 'Direction', initial: 'X' },
    count: { kind: 'count', label: 'Count', initial: 3 },
    mode: { kind: 'choice', label: 'Set by', options: modes, default: 'spacing' },
    spacing: { kind: 'length', label: 'Spacing', initial: 10, when: { mode: ['spacing'] } },
    extent: { kind: 'length', label: 'Extent', initial: 20, when: { mode: ['extent'] } },
    gaps: { kind: 'lengths', label: 'Gaps', initial: [10, 5], when: { mode: ['gaps'] } },
    reversed: { kind: 'flag', label: 'Reverse', default: false },
    twoDirections: { kind: 'flag', label: 'Two directions', default: false },
    secondDirection: { kind: 'axis', label: 'Second direction', initial: 'Y', when: second },
    secondCount: { kind: 'count', label: 'Second count', initial: 2, when: second },
    secondMode: {
      kind: 'choice',
      label: 'Second set by',
      options: modes,
      default: 'spacing',
      when: second,
    },
    secondSpacing: {
      kind: 'length',
      label: 'Second spacing',
      initial: 10,
      when: { secondMode: ['spacing'] },
    },
    secondExtent: {
      kind: 'length',
      label: 'Second extent',
      initial: 20,
      when: { secondMode: ['extent'] },
    },
    secondGaps: {
      kind: 'lengths',
      label: 'Second gaps',
      initial: [10, 5],
      when: { secondMode: ['gaps'] },
    },
    secondReversed: { kind: 'flag', label: 'Reverse second', default: false, when: second },
    ...merging,
  },
  build(values, context) {
    const { count, secondCount = 1 } = values;
    const row: Row = {
      direction: context.axis(values.direction).direction,
      reversed: values.reversed,
      count,
      gaps: values.gaps ?? [values.spacing ?? values.extent / (count - 1)],
    };
    const column: Row = {
      direction: values.twoDirections ? context.axis(values.secondDirection).direction : [0, 0, 0],
      reversed: values.secondReversed,
      count: secondCount,
      gaps: values.secondGaps ?? [values.secondSpacing ?? values.secondExtent / (secondCount - 1)],
    };
    if (count > 1 && secondCount > 1 && length(cross(row.direction, column.direction)) < 1e-9)
      context.warn('Its two directions are parallel.');
    repeat(values, context, count * secondCount - 1, () => {
      const shifts = shiftsOf(row);
      // The first row is named as it is without a second direction, so adding one loses no name.
      const instances = shiftsOf(column).flatMap((across, j) =>
        shifts.map((along, i) => ({
          label: j === 0 ? `${i + 1}` : `${i + 1}x${j + 1}`,
          motion: translation(plus(along, across)),
        })),
      );
      return instances.slice(1);
    });
  },
});

function shiftsOf({ direction, reversed, count, gaps }: Row): Vector3[] {
  const reaches = [0];
  for (let k = 0; k < count - 1; k++) {
    const gap = gaps[k % gaps.length];
    if (gap === 0) throw new FeatureError('The copies would lie on each other. Space them apart.');
    reaches.push(reaches[k] + gap);
  }
  return reaches.map((reach) => times(direction, reversed ? -reach : reach));
}
