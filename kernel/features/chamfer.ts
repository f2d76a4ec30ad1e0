import { FeatureError, show } from '../errors.js';
import { sidesOf } from '../naming/sides.js';
import { type Bevel, chamfered } from '../occt/blends.js';
import type { Element } from '../occt/solid.js';
import { DEGREE } from '../space.js';
import { edgePicks, everyEdge, pickedEdges } from './edge-picks.js';
import { fitted } from './fitting.js';
import { feature } from './kind.js';

const uneven = { mode: ['twoDistances', 'distanceAndAngle'] } as const;

export const chamfer = feature({
  type: 'chamfer',
  label: 'Chamfer',
  description: 'Bevels edges.',
  fields: {
    ...pickedEdges,
    mode: {
      kind: 'choice',
      label: 'Type',
      options: ['equal', 'twoDistances', 'distanceAndAngle'],
      default: 'equal',
    },
    distance: { kind: 'length', label: 'Distance', initial: 1, positive: true },
    secondDistance: {
      kind: 'length',
      label: 'Second distance',
      initial: 2,
      positive: true,
      when: { mode: ['twoDistances'] },
    },
    angle: {
      kind: 'angle',
      label: 'Angle',
      initial: 45,
      positive: true,
      when: { mode: ['distanceAndAngle'] },
    },
    flip: { kind: 'flag', label: 'Flip', default: false, when: uneven },
    measuredOn: {
      kind: 'faces',
      label: 'Measured on',
      optional: true,
      when: uneven,
      advanced: true,
    },
    ...everyEdge,
  },
  build(values, context) {
    const { mode, distance, secondDistance = distance, angle } = values;
    if (mode === 'distanceAndAngle' && angle >= 180)
      throw new FeatureError(`Angle must be less than 180, but is ${show(angle)}.`);
    const { body, edges, faces } = edgePicks(values, context);
    const preferred = [...context.elements(values.measuredOn ?? [], 'face'), ...faces];
    const bevelAt = (share: number): Bevel =>
      mode === 'distanceAndAngle'
        ? { distance: share * distance, angle: angle * DEGREE }
        : { distance: share * distance, other: share * secondDistance };
    const measuredOn = (edge: Element): Element => firstFace(edge, preferred, values.flip);
    const solid = fitted((share) => chamfered(edges, bevelAt(share), measuredOn, context.name), {
      label: 'distance',
      size: Math.max(distance, secondDistance),
      on: edges[0].solid,
      hopeless:
        'These edges cannot be bevelled, even with a far smaller distance. Try fewer at a time, or all that meet at a corner.',
    });
    context.reshape(body, solid);
  },
});

/** Of an edge's two faces, the earliest that is preferred, or else the first by name. */
function firstFace(edge: Element, preferred: readonly Element[], flip: boolean): Element {
  const faces = sidesOf(edge).map(({ face }) => face);
  const first = preferred.find(({ solid, index }) => solid === edge.solid && faces.includes(index));
  if (first?.index === faces[1]) faces.reverse();
  return { solid: edge.solid, kind: 'face', index: faces[flip ? 1 : 0] };
}
