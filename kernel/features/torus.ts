import { FeatureError } from '../errors.js';
import { round } from '../profiles/drawn.js';
import { feature } from './kind.js';
import { applyTurned, turning } from './primitive.js';

export const torus = feature({
  type: 'torus',
  label: 'Torus',
  description: 'A ring that lies in a plane.',
  fields: {
    /** To the middle of the tube. */
    radius: { kind: 'length', label: 'Ring radius', initial: 10, positive: true },
    tubeRadius: { kind: 'length', label: 'Tube radius', initial: 2, positive: true },
    ...turning,
  },
  build(values, context) {
    const { radius, tubeRadius } = values;
    if (tubeRadius >= radius) throw new FeatureError('Tube radius must be less than ring radius.');
    applyTurned([round([radius, 0], tubeRadius, 'side')], values, context);
  },
});
