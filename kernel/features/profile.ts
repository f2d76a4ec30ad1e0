/** The profile of a feature that sweeps one: regions of a sketch, walls along it, or flat faces. */
import type { Context } from '../history/context.js';
import { type Section, sectionOf, sectionOfFaces } from '../occt/sections.js';
import { thinProfile } from '../profiles/thin.js';
import { type Fields, fromProfile, type Values } from './fields.js';

const ofSketch = { source: ['sketch'] } as const;

export const profileFields = {
  source: { kind: 'choice', label: 'Profile', options: ['sketch', 'faces'], default: 'sketch' },
  sketch: { ...fromProfile.sketch, when: ofSketch },
  regions: { ...fromProfile.regions, when: ofSketch },
  faces: { kind: 'faces', label: 'Faces', when: { source: ['faces'] } },
} as const satisfies Fields;

const ofThin = { when: { thin: [true] }, advanced: true } as const;

/** The inside of an open outline is the left of its earliest curve. */
export const thinFields = {
  thin: { kind: 'flag', label: 'Thin wall', default: false, when: ofSketch, advanced: true },
  thickness: { kind: 'length', label: 'Thickness', initial: 1, positive: true, ...ofThin },
  wall: {
    kind: 'choice',
    label: 'Wall',
    options: ['inside', 'outside', 'centered'],
    default: 'inside',
    ...ofThin,
  },
} as const satisfies Fields;

export function sectionFrom(
  values: Values<typeof profileFields & typeof thinFields>,
  context: Context,
): Section {
  const { source, sketch, regions, thin, thickness, wall } = values;
  if (source === 'faces') return sectionOfFaces(context.elements(values.faces, 'face'));
  return sectionOf(
    thin
      ? thinProfile(context.sketch(sketch), regions, thickness, wall)
      : context.profile(sketch, regions),
  );
}
