import { FeatureError, show } from '../errors.js';
import { pipe } from '../occt/pipe.js';
import { sidesOfAxis } from '../occt/revolution.js';
import { centerOf, overlapsWhenMoved } from '../occt/sections.js';
import { spineOfHelix } from '../occt/spines.js';
import { DEGREE, dot, length, minus, plus, times, unit } from '../space.js';
import { combining, type Fields, type Values } from './fields.js';
import { feature } from './kind.js';
import { profileFields, sectionFrom, thinFields } from './profile.js';

const mostTurns = 500;

const fields = {
  ...profileFields,
  axis: { kind: 'axis', label: 'Axis' },
  by: {
    kind: 'choice',
    label: 'Defined by',
    options: ['pitchAndHeight', 'pitchAndTurns', 'heightAndTurns'],
    default: 'pitchAndHeight',
  },
  pitch: {
    kind: 'length',
    label: 'Pitch',
    initial: 10,
    positive: true,
    when: { by: ['pitchAndHeight', 'pitchAndTurns'] },
  },
  height: {
    kind: 'length',
    label: 'Height',
    initial: 30,
    when: { by: ['pitchAndHeight', 'heightAndTurns'] },
  },
  turns: {
    kind: 'number',
    label: 'Turns',
    initial: 3,
    positive: true,
    when: { by: ['pitchAndTurns', 'heightAndTurns'] },
  },
  hand: { kind: 'choice', label: 'Hand', options: ['right', 'left'], default: 'right' },
  reversed: { kind: 'flag', label: 'Reverse', default: false },
  ...combining,
  /** Both widen it as it goes: by an angle to the axis, and by a length in each turn. */
  coneAngle: { kind: 'angle', label: 'Cone angle', default: 0, advanced: true },
  growth: { kind: 'length', label: 'Growth per turn', default: 0, advanced: true },
  ...thinFields,
} as const satisfies Fields;

function windingOf(values: Values<typeof fields>): Record<'pitch' | 'turns' | 'growth', number> {
  const { by, height, coneAngle } = values;
  const turns = by === 'pitchAndHeight' ? height / values.pitch : values.turns;
  const pitch = by === 'heightAndTurns' ? height / turns : values.pitch;
  if (turns <= 0 || pitch < 0) throw new FeatureError('Height must be greater than 0.');
  if (turns > mostTurns)
    throw new FeatureError(`It may have ${mostTurns} turns, but has ${show(turns)}.`);
  if (Math.abs(coneAngle) >= 90) throw new FeatureError('Cone angle must be between -90° and 90°.');
  return { pitch, turns, growth: values.growth + pitch * Math.tan(coneAngle * DEGREE) };
}

export const helix = feature({
  type: 'helix',
  label: 'Helix',
  description: 'Sweeps a profile along a helix about an axis, for a spring or a thread.',
  fields,
  build(values, context) {
    const section = sectionFrom(values, context);
    const axis = context.axis(values.axis);
    sidesOfAxis(section, axis);
    const { pitch, turns, growth } = windingOf(values);
    const up = times(axis.direction, values.reversed ? -1 : 1);
    const center = centerOf(section);
    const origin = plus(axis.point, up, dot(minus(center, axis.point), up));
    const out = minus(center, origin);
    const radius = length(out);
    if (Math.min(radius, radius + growth * turns) < 1e-6)
      throw new FeatureError(
        'The profile would reach the axis. Move it out, or narrow the helix less.',
      );
    const frame = { origin, z: up, x: unit(out) };
    if (turns > 1 && overlapsWhenMoved(section, plus(times(up, pitch), frame.x, growth)))
      throw new FeatureError(
        'Each turn would run into the next. Make the pitch greater than the profile.',
      );
    // The profile turns with its spine, whose heading drifts as it widens: the less, the further out it is.
    const spine = spineOfHelix({
      frame,
      radius: radius + 100 * Math.abs(growth) * turns,
      pitch,
      growth,
      turns,
      isLeftHanded: values.hand === 'left',
    });
    context.apply(pipe([section], spine, { mode: 'upright', up }, 'sheared', context.name), values);
  },
});
