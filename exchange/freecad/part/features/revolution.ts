import { axisOf } from '../../../../kernel/history/references.js';
import { dot } from '../../../../kernel/space.js';
import { vectorOf } from '../../properties.js';
import { ifPossible } from '../faults.js';
import { profilesOf } from './profile.js';
import { type Family, type Fields, ifSet, type Source } from './source.js';

/** Revolutions and grooves. */
export const revolution: Family = {
  types: /^PartDesign::(Revolution|Groove)$/,
  *read(source) {
    const extent = extentOf(source);
    const { axis, isOpposed } = turningAxis(source);
    for (const turns of [false, true]) {
      const reversed = ifSet((source.flag('Reversed') !== isOpposed) !== turns);
      for (const profile of profilesOf(source))
        yield { type: 'revolve', ...profile, axis, ...extent, reversed, ...source.combining };
    }
  },
};

/** The file also holds the axis as numbers, which tell which way round ours runs. */
export function turningAxis(source: Source): { axis: unknown; isOpposed: boolean } {
  const { object, workshop, body } = source;
  const stored = { point: vectorOf(object, 'Base'), direction: vectorOf(object, 'Axis') };
  const live = ifPossible(() => {
    const axis = source.reference('ReferenceAxis');
    const { direction } = axisOf(workshop.reader(body), axis);
    return { axis, isOpposed: dot(direction, stored.direction) < 0 };
  });
  if (!live) source.remarks.add('its axis is fixed where the file has it');
  return live ?? { axis: stored, isOpposed: false };
}

function extentOf(source: Source): Fields {
  const isGroove = source.object.type.endsWith('Groove');
  const type = source.option('Type', {
    Angle: 'one',
    ...(isGroove ? { ThroughAll: 'whole' } : { UpToLast: undefined }),
    UpToFirst: undefined,
    UpToFace: 'face',
    TwoAngles: 'two',
  });
  if (type === 'whole') return {};
  if (type === 'face') return { extent: 'face', face: source.reference('UpToFace') };
  const angle = source.size('Angle');
  const sides = source.choice('SideType', ['One side', 'Two sides', 'Symmetric']);
  if (type === 'two' || sides === 'Two sides')
    return { angle, sides: 'two', secondAngle: source.size('Angle2') };
  return {
    angle,
    ...((source.flag('Midplane') || sides === 'Symmetric') && { sides: 'symmetric' }),
  };
}
