import { FeatureError, show } from '../errors.js';
import { stemOf } from '../naming/lookup.js';
import { describeName } from '../naming/names.js';
import { surfaceOf } from '../occt/describe.js';
import { drafted } from '../occt/drafts.js';
import { cross, DEGREE, length, times } from '../space.js';
import { fitted } from './fitting.js';
import { feature } from './kind.js';

export const draft = feature({
  type: 'draft',
  label: 'Draft',
  description: 'Tilts faces about a neutral plane, so that the part narrows as it leaves a mould.',
  fields: {
    faces: { kind: 'faces', label: 'Faces' },
    plane: { kind: 'plane', label: 'Neutral plane', initial: 'XY' },
    angle: { kind: 'angle', label: 'Angle', initial: 3 },
    reversed: { kind: 'flag', label: 'Reverse', default: false },
    direction: { kind: 'axis', label: 'Pull direction', optional: true, advanced: true },
  },
  build(values, context) {
    const { angle } = values;
    if (Math.abs(angle) >= 90)
      throw new FeatureError(`Angle must be between -90 and 90, but is ${show(angle)}.`);
    const faces = context.elements(values.faces, 'face');
    const { id } = context.bodyOf(faces);
    const neutral = context.plane(values.plane);
    const along = values.direction ? context.axis(values.direction).direction : neutral.z;
    const pull = times(along, values.reversed ? -1 : 1);
    for (const face of faces) {
      const surface = surfaceOf(face);
      if (surface.type === 'plane' && length(cross(surface.normal, neutral.z)) < 1e-9) {
        throw new FeatureError(
          `It cannot tilt ${describeName(stemOf(face))}, which is parallel to the neutral plane. Leave it out.`,
        );
      }
    }
    const solid = fitted((share) => drafted(faces, neutral, pull, share * angle * DEGREE), {
      label: 'angle',
      size: angle,
      hopeless:
        'These faces cannot be tilted, even by a far smaller angle. Pick flat, cylindrical or conical faces, before their edges are rounded.',
    });
    context.reshape(id, solid);
  },
});
