import { FeatureError } from '../errors.js';
import { hollowed } from '../occt/offsets.js';
import { fitted } from './fitting.js';
import { feature } from './kind.js';

export const shell = feature({
  type: 'shell',
  label: 'Shell',
  description: 'Hollows a body to a wall of even thickness, open where faces are picked.',
  fields: {
    faces: { kind: 'faces', label: 'Faces to remove', optional: true },
    thickness: { kind: 'length', label: 'Thickness', initial: 1, positive: true },
    side: { kind: 'choice', label: 'Side', options: ['inward', 'outward'], default: 'inward' },
    joins: { kind: 'choice', label: 'Joins', options: ['sharp', 'round'], default: 'sharp' },
    body: { kind: 'body', label: 'Body', optional: true, advanced: true },
  },
  build(values, context) {
    const faces = context.elements(values.faces ?? [], 'face');
    const { id, solid } = faces.length > 0 ? context.bodyOf(faces) : context.body(values.body);
    if (faces.length === solid.names.length)
      throw new FeatureError('It would remove every face. Leave at least one to be the wall.');
    const offset = values.side === 'inward' ? -values.thickness : values.thickness;
    const isRound = values.joins === 'round';
    const result = fitted(
      (share) => hollowed(solid, faces, { offset: share * offset, isRound }, context.name),
      {
        label: 'thickness',
        size: values.thickness,
        on: solid,
        hopeless:
          'This body cannot be shelled, even with a far thinner wall. Try the other joins, or shell it before its edges are rounded.',
      },
    );
    context.reshape(id, result);
  },
});
