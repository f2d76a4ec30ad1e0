import { profilesOf } from './profile.js';
import { turningAxis } from './revolution.js';
import { type Family, type Fields, ifSet } from './source.js';

export const helix: Family = {
  types: /^PartDesign::(Additive|Subtractive)Helix$/,
  *read(source) {
    const [pitch, height, turns] = ['Pitch', 'Height', 'Turns'].map((name) => source.size(name));
    const coneAngle = source.unlessZero('Angle');
    const winding = source.option<Fields>('Mode', {
      'pitch-height-angle': { pitch, height, coneAngle },
      'pitch-turns-angle': { by: 'pitchAndTurns', pitch, turns, coneAngle },
      'height-turns-angle': { by: 'heightAndTurns', height, turns, coneAngle },
      'height-turns-growth': {
        by: 'heightAndTurns',
        height,
        turns,
        growth: source.unlessZero('Growth'),
      },
    });
    const { axis, isOpposed } = turningAxis(source);
    const [profile] = profilesOf(source);
    yield {
      type: 'helix',
      ...profile,
      axis,
      ...winding,
      ...(source.flag('LeftHanded') && { hand: 'left' }),
      reversed: ifSet(source.flag('Reversed') !== isOpposed),
      ...source.combining,
      ...(source.flag('Outside') && { operation: 'intersect' }),
    };
  },
};
