import { FeatureError } from '../errors.js';
import { filleted } from '../occt/blends.js';
import { edgePicks, everyEdge, pickedEdges } from './edge-picks.js';
import { fitted } from './fitting.js';
import { feature } from './kind.js';

const varying = { mode: ['varying'] } as const;

export const fillet = feature({
  type: 'fillet',
  label: 'Fillet',
  description: 'Rounds edges, with one radius or with one that varies along them.',
  fields: {
    ...pickedEdges,
    mode: { kind: 'choice', label: 'Type', options: ['constant', 'varying'], default: 'constant' },
    radius: { kind: 'length', label: 'Radius', initial: 1, positive: true },
    endRadius: { kind: 'length', label: 'End radius', initial: 2, positive: true, when: varying },
    radii: { kind: 'lengths', label: 'Radii between', optional: true, when: varying },
    reversed: { kind: 'flag', label: 'Reverse', default: false, when: varying },
    ...everyEdge,
  },
  build(values, context) {
    const { body, edges } = edgePicks(values, context);
    const radii = [values.radius];
    if (values.mode === 'varying') radii.push(...(values.radii ?? []), values.endRadius);
    if (values.reversed) radii.reverse();
    if (radii.some((radius) => radius <= 0))
      throw new FeatureError('Every radius must be greater than 0.');
    const solid = fitted(
      (share) =>
        filleted(
          edges,
          radii.map((radius) => share * radius),
          context.name,
        ),
      {
        label: 'radius',
        size: Math.max(...radii),
        on: edges[0].solid,
        hopeless:
          'These edges cannot be rounded, even with a far smaller radius. Try fewer at a time, or all that meet at a corner.',
      },
    );
    context.reshape(body, solid);
  },
});
