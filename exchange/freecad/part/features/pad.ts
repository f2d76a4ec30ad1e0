import { length } from '../../../../kernel/space.js';
import { vectorOf } from '../../properties.js';
import type { Size } from '../../size.js';
import { Unsupported } from '../../unsupported.js';
import { datumKindOf, standardNameOf } from '../structure.js';
import { profilesOf } from './profile.js';
import { type Family, type Fields, ifSet, type Source } from './source.js';

/** Pads and pockets. */
export const pad: Family = {
  types: /^PartDesign::(Pad|Pocket)$/,
  *read(source) {
    const isPocket = source.object.type.endsWith('Pocket');
    const direction = directionOf(source);
    const reversed = source.flag('Reversed') !== (isPocket && !source.flag('UseCustomVector'));
    const extents = [...extentsOf(source, isPocket)];
    for (const turns of [false, true]) {
      for (const profile of profilesOf(source)) {
        for (const extent of extents) {
          yield {
            type: 'extrude',
            ...profile,
            ...extent,
            reversed: ifSet(reversed !== turns),
            ...source.combining,
            ...direction,
          };
        }
      }
    }
  },
};

interface Side {
  extent?: string;
  distance?: Size;
  face?: unknown;
  plane?: unknown;
  offset?: Size;
  taper?: Size;
}

/** Since 1.1 each side has a type of its own. Before, two lengths were a type, and symmetry a flag. */
function* extentsOf(source: Source, isPocket: boolean): Generator<Fields> {
  const first = sideOf(source, isPocket, '');
  const hasTwoLengths = source.size('Type').value === 4;
  const isSymmetric =
    source.flag('Midplane') && ['distance', 'throughAll'].includes(first.extent ?? 'distance');
  const sides = source.has('SideType')
    ? source.option('SideType', { 'One side': 'one', 'Two sides': 'two', Symmetric: 'symmetric' })
    : hasTwoLengths
      ? 'two'
      : isSymmetric
        ? 'symmetric'
        : 'one';
  const second = sides === 'two' ? sideOf(source, isPocket, '2') : {};
  const extent = {
    ...first,
    sides: sides === 'one' ? undefined : sides,
    secondExtent: second.extent,
    secondDistance: second.distance,
    secondFace: second.face,
    secondPlane: second.plane,
    secondOffset: second.offset,
    secondTaper: second.taper,
  };
  yield extent;
  if (first.offset) yield { ...extent, offset: first.offset.times(-1) };
  if (first.taper) yield { ...extent, taper: first.taper.times(-1) };
  if (hasTwoLengths && isSymmetric)
    yield { ...first, distance: first.distance?.plus(second.distance ?? 0), sides: 'symmetric' };
}

function sideOf(source: Source, isPocket: boolean, suffix: '' | '2'): Side {
  const extent = source.option(`Type${suffix}`, {
    Length: 'distance',
    ...(isPocket ? { ThroughAll: 'throughAll' } : { UpToLast: 'last' }),
    UpToFirst: 'next',
    UpToFace: 'face',
    TwoLengths: 'distance',
    UpToShape: 'shape',
  });
  const taper = source.unlessZero(`TaperAngle${suffix}`);
  if (extent === 'distance') return { distance: source.size(`Length${suffix}`), taper };
  if (extent === 'throughAll') return { extent, taper };
  const offset = source.unlessZero(`Offset${suffix}`);
  if (extent !== 'face' && extent !== 'shape') return { extent, offset };

  const limits = source.links(`${extent === 'face' ? 'UpToFace' : 'UpToShape'}${suffix}`);
  const [limit] = limits;
  if (limit && (standardNameOf(limit) || datumKindOf(limit.object)))
    return { extent: 'plane', plane: source.references.one(limit), offset };
  if (extent === 'shape' && (limits.length !== 1 || !limit.sub)) return { extent: 'next', offset };
  if (!limit) throw new Unsupported('the face that it goes up to is missing');
  return { extent: 'face', face: source.references.one(limit), offset };
}

function directionOf(source: Source): Fields {
  const alongNormal = ifSet(source.flag('AlongSketchNormal', source.has('ReferenceAxis')));
  if (source.flag('UseCustomVector')) {
    const direction = vectorOf(source.object, 'Direction');
    return length(direction) > 0 ? { direction: { point: [0, 0, 0], direction }, alongNormal } : {};
  }
  const [axis] = source.links('ReferenceAxis');
  const isNormal =
    !axis || (axis.sub === 'N_Axis' && axis.object === source.link('Profile').object);
  return isNormal ? {} : { direction: source.references.one(axis), alongNormal };
}
