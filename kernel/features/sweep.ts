import type { Context } from '../history/context.js';
import { type Orientation, pipe } from '../occt/pipe.js';
import { type Ring, sectionOf } from '../occt/sections.js';
import { spineOfChain, spineOfEdges } from '../occt/spines.js';
import { chainOf } from '../profiles/chains.js';
import { combining, type Fields, type Values } from './fields.js';
import { feature } from './kind.js';
import { profileFields, sectionFrom, thinFields } from './profile.js';

const alongSketch = { along: ['sketch'] } as const;
const guided = { when: { orientation: ['guide'] }, advanced: true } as const;

const fields = {
  ...profileFields,
  along: { kind: 'choice', label: 'Along', options: ['sketch', 'edges'], default: 'sketch' },
  path: { kind: 'sketch', label: 'Path', when: alongSketch },
  pathItems: { kind: 'items', of: 'path', label: 'Path curves', optional: true, when: alongSketch },
  edges: { kind: 'edges', label: 'Edges', when: { along: ['edges'] } },
  /** At a `sheared` corner the profile does not turn. */
  corners: {
    kind: 'choice',
    label: 'Corners',
    options: ['mitered', 'round', 'sheared'],
    default: 'mitered',
  },
  ...combining,
  /**
   * The profile turns with the path and twists as little as it can (`follow`), turns with its bends
   * (`frenet`), never turns (`fixed`), turns only about `up`, or keeps facing a `guide`.
   */
  orientation: {
    kind: 'choice',
    label: 'Orientation',
    options: ['follow', 'frenet', 'fixed', 'upright', 'guide'],
    default: 'follow',
    advanced: true,
  },
  up: {
    kind: 'axis',
    label: 'Up',
    default: 'Z',
    when: { orientation: ['upright'] },
    advanced: true,
  },
  guide: { kind: 'sketch', label: 'Guide', ...guided },
  guideItems: { kind: 'items', of: 'guide', label: 'Guide curves', optional: true, ...guided },
  /** Further profiles along the path, which it changes into. */
  sections: { kind: 'sketches', label: 'More sections', optional: true, advanced: true },
  ...thinFields,
} as const satisfies Fields;

function spineIn(id: string, items: string[] | undefined, context: Context): Ring {
  const sketch = context.sketch(id);
  return spineOfChain(sketch.frame, chainOf(sketch, items));
}

function orientationOf(values: Values<typeof fields>, context: Context): Orientation {
  const mode = values.orientation;
  if (mode === 'upright') return { mode, up: context.axis(values.up).direction };
  if (mode === 'guide') return { mode, guide: spineIn(values.guide, values.guideItems, context) };
  return { mode };
}

export const sweep = feature({
  type: 'sweep',
  label: 'Sweep',
  description: 'Carries a profile along the curves of another sketch, or along edges.',
  fields,
  build(values, context) {
    const more = (values.sections ?? []).map((id) => sectionOf(context.profile(id)));
    const sections = [sectionFrom(values, context), ...more];
    const spine =
      values.along === 'sketch'
        ? spineIn(values.path, values.pathItems, context)
        : spineOfEdges(context.elements(values.edges, 'edge'));
    const orientation = orientationOf(values, context);
    context.apply(pipe(sections, spine, orientation, values.corners, context.name), values);
  },
});
