import { FeatureError } from '../errors.js';
import type { Context } from '../history/context.js';
import { withRoles } from '../naming/names.js';
import { combine, moved } from '../occt/booleans.js';
import { prism } from '../occt/prism.js';
import { type Section } from '../occt/sections.js';
import type { Solid } from '../occt/solid.js';
import { DEGREE, dot, minus, motionFrom, plus, times, translation } from '../space.js';
import { extents, extrudeSide, reachOf, type Side } from './extent.js';
import { combining, type Fields, type Values } from './fields.js';
import { feature } from './kind.js';
import { profileFields, sectionFrom, thinFields } from './profile.js';

const limited = ['next', 'last', 'face', 'plane'] as const;
const ofTwo = { sides: ['two'] } as const;

const fields = {
  ...profileFields,
  extent: { kind: 'choice', label: 'Extent', options: extents, default: 'distance' },
  /** Of both sides together, if they are symmetric. */
  distance: { kind: 'length', label: 'Distance', initial: 10, when: { extent: ['distance'] } },
  face: { kind: 'face', label: 'Up to face', when: { extent: ['face'] } },
  plane: { kind: 'plane', label: 'Up to plane', when: { extent: ['plane'] } },
  offset: { kind: 'length', label: 'Offset', default: 0, when: { extent: limited } },
  reversed: { kind: 'flag', label: 'Reverse', default: false },
  sides: { kind: 'choice', label: 'Sides', options: ['one', 'two', 'symmetric'], default: 'one' },
  secondExtent: {
    kind: 'choice',
    label: 'Second extent',
    options: extents,
    default: 'distance',
    when: ofTwo,
  },
  secondDistance: {
    kind: 'length',
    label: 'Second distance',
    initial: 10,
    when: { secondExtent: ['distance'] },
  },
  secondFace: { kind: 'face', label: 'Second face', when: { secondExtent: ['face'] } },
  secondPlane: { kind: 'plane', label: 'Second plane', when: { secondExtent: ['plane'] } },
  secondOffset: {
    kind: 'length',
    label: 'Second offset',
    default: 0,
    when: { secondExtent: limited },
  },
  ...combining,
  /** A positive taper widens it. */
  taper: { kind: 'angle', label: 'Taper', default: 0, advanced: true },
  secondTaper: { kind: 'angle', label: 'Second taper', default: 0, when: ofTwo, advanced: true },
  direction: { kind: 'axis', label: 'Direction', optional: true, advanced: true },
  /** Whether distances are heights above the profile, and not lengths along the direction. */
  alongNormal: { kind: 'flag', label: 'Measure along the normal', default: false, advanced: true },
  ...thinFields,
} as const satisfies Fields;

function sidesOf(values: Values<typeof fields>, { frame }: Section, context: Context): Side[] {
  const { sides, extent, face, plane, offset, body } = values;
  const along = values.direction ? context.axis(values.direction).direction : frame.z;
  const rise = Math.abs(dot(along, frame.z));
  if (rise < 1e-7)
    throw new FeatureError(
      'The direction lies in the plane of the profile. Pick one that leaves it.',
    );
  if ([values.taper, values.secondTaper].some((taper) => Math.abs(taper) >= 90))
    throw new FeatureError('A taper must be between -90° and 90°.');
  const scale = (values.alongNormal ? 1 / rise : 1) * (sides === 'symmetric' ? 0.5 : 1);
  const direction = times(along, values.reversed ? -1 : 1);
  const [distance, taper] = [scale * values.distance, values.taper * DEGREE];
  const first: Side = {
    extent,
    direction,
    distance,
    face,
    plane,
    offset,
    taper,
    body,
    isCut: values.operation === 'cut',
  };
  if (sides === 'one') return [first];
  const opposite = { ...first, direction: times(direction, -1) };
  if (sides === 'symmetric') return [first, opposite];
  const second: Side = {
    ...opposite,
    extent: values.secondExtent,
    distance: scale * values.secondDistance,
    face: values.secondFace,
    plane: values.secondPlane,
    offset: values.secondOffset,
    taper: values.secondTaper * DEGREE,
  };
  return [first, second];
}

function toolOf(
  section: Section,
  [first, second]: Side[],
  isSymmetric: boolean,
  context: Context,
): Solid {
  const { name } = context;
  const [ahead, behind] = [
    reachOf(section, first, context),
    second ? reachOf(section, second, context) : 0,
  ];
  const total = ahead === undefined || behind === undefined ? undefined : ahead + behind;
  if (total === 0) throw new FeatureError('The distance is zero.');
  if (behind === 0) return extrudeSide(section, first, context, name, !second);
  const isTapered = first.taper !== 0 || second.taper !== 0;
  if (total !== undefined && !isTapered) {
    const whole = prism(section, times(first.direction, total), name);
    return moved(whole, translation(times(second.direction, behind!)));
  }
  // The second side ends at `start`. A taper makes its sides faces of their own.
  const backName = withRoles(name, {
    start: 'end',
    end: 'start',
    side: isTapered ? 'back' : 'side',
  });
  const isMirrored = isSymmetric && (first.extent === 'face' || first.extent === 'plane');
  const half = extrudeSide(section, isMirrored ? first : second, context, backName, isMirrored);
  const { origin, z } = section.frame;
  const mirror = motionFrom((at) => plus(at, z, -2 * dot(minus(at, origin), z)));
  const back = isMirrored ? moved(half, mirror) : half;
  if (ahead === 0) return back;
  return combine('add', extrudeSide(section, first, context, name, isMirrored), [back]);
}

export const extrude = feature({
  type: 'extrude',
  label: 'Extrude',
  description: 'Pushes the regions of a sketch, or flat faces, out of their plane.',
  fields,
  build(values, context) {
    const section = sectionFrom(values, context);
    const sides = sidesOf(values, section, context);
    context.apply(toolOf(section, sides, values.sides === 'symmetric', context), values);
  },
});
