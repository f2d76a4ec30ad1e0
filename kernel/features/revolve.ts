import { FeatureError, show } from '../errors.js';
import { moved } from '../occt/booleans.js';
import { trimmed } from '../occt/limits.js';
import { revolution } from '../occt/revolution.js';
import { type Axis, DEGREE, rotation, times } from '../space.js';
import { limitOf } from './extent.js';
import { combining } from './fields.js';
import { feature } from './kind.js';
import { profileFields, sectionFrom, thinFields } from './profile.js';

const byAngle = { extent: ['angle'] } as const;

/** In degrees. Short of a whole turn, so that it has a start and an end. */
const almostRound = 359.9;

export const revolve = feature({
  type: 'revolve',
  label: 'Revolve',
  description: 'Turns the regions of a sketch, or flat faces, counter-clockwise about an axis.',
  fields: {
    ...profileFields,
    axis: { kind: 'axis', label: 'Axis' },
    extent: { kind: 'choice', label: 'Extent', options: ['angle', 'face'], default: 'angle' },
    /** Of both sides together, if they are symmetric. */
    angle: { kind: 'angle', label: 'Angle', default: 360, when: byAngle },
    face: { kind: 'face', label: 'Up to face', when: { extent: ['face'] } },
    reversed: { kind: 'flag', label: 'Reverse', default: false },
    sides: {
      kind: 'choice',
      label: 'Sides',
      options: ['one', 'two', 'symmetric'],
      default: 'one',
      when: byAngle,
    },
    secondAngle: { kind: 'angle', label: 'Second angle', initial: 0, when: { sides: ['two'] } },
    ...combining,
    ...thinFields,
  },
  build(values, context) {
    const { name } = context;
    const section = sectionFrom(values, context);
    const { point, direction } = context.axis(values.axis);
    const about = (sign: number): Axis => ({
      point,
      direction: times(direction, values.reversed ? -sign : sign),
    });
    if (values.extent === 'face') {
      const blank = revolution(section, about(1), almostRound * DEGREE, name);
      const tool = trimmed(blank, limitOf(values.face, context), [0, 0, 0], name);
      if (!tool)
        throw new FeatureError(
          'The face to go up to does not stop the whole profile. Pick another, or give an angle.',
        );
      return context.apply(tool, values);
    }
    const { angle, sides, secondAngle } = values;
    const behind = { one: 0, two: secondAngle, symmetric: angle / 2 }[sides];
    const total = sides === 'two' ? angle + behind : angle;
    if (total === 0 || Math.abs(total) > 360 + 1e-9)
      throw new FeatureError(
        `It must turn by more than 0° and at most 360°, but turns by ${show(total)}°.`,
      );
    const tool = revolution(section, about(Math.sign(total)), Math.abs(total) * DEGREE, name);
    const isInPlace = behind === 0 || Math.abs(total) >= 360;
    context.apply(isInPlace ? tool : moved(tool, rotation(about(1), -behind * DEGREE)), values);
  },
});
