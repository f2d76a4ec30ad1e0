import { FeatureError } from '../errors.js';
import { prism } from '../occt/prism.js';
import { times } from '../space.js';
import { combining, fromProfile } from './fields.js';
import { feature } from './kind.js';

export const extrude = feature({
  type: 'extrude',
  label: 'Extrude',
  description: 'Pushes the regions of a sketch out of its plane.',
  fields: {
    ...fromProfile,
    distance: { kind: 'length', label: 'Distance', initial: 10 },
    reversed: { kind: 'flag', label: 'Reverse', default: false },
    ...combining,
  },
  build(values, context) {
    if (values.distance === 0) throw new FeatureError('The distance is zero.');
    const profile = context.profile(values.sketch, values.regions);
    const run = times(profile.frame.z, values.reversed ? -values.distance : values.distance);
    context.apply(prism(profile, [0, 0, 0], run, context.name), values);
  },
});
