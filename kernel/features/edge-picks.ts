/** The edges of a fillet or a chamfer. */
import { FeatureError } from '../errors.js';
import type { Context } from '../history/context.js';
import { stemOf } from '../naming/lookup.js';
import { describeName } from '../naming/names.js';
import { sharpEdges } from '../occt/blends.js';
import type { Element } from '../occt/solid.js';
import type { Fields, Values } from './fields.js';

/** A face among the edges stands for all of its own. */
export const pickedEdges = {
  edges: { kind: 'edges', label: 'Edges or faces', when: { allEdges: [false] } },
} as const satisfies Fields;

export const everyEdge = {
  allEdges: { kind: 'flag', label: 'All edges', default: false, advanced: true },
  body: { kind: 'body', label: 'Body', optional: true, when: { allEdges: [true] }, advanced: true },
} as const satisfies Fields;

export interface EdgePicks {
  body: string;
  /** Sharp ones alone, and at least one. */
  edges: Element[];
  /** Those that were picked for their edges. */
  faces: Element[];
}

export function edgePicks(
  values: Values<typeof pickedEdges & typeof everyEdge>,
  context: Context,
): EdgePicks {
  const picks = values.allEdges
    ? context.body(values.body).solid.elements('face')
    : context.elements(values.edges, 'edge', 'face');
  const { id, solid } = context.bodyOf(picks);
  const indices = picks.flatMap(({ kind, index }) =>
    kind === 'face' ? solid.topology.faces[index] : index,
  );
  const edges = sharpEdges([...new Set(indices)].map((index) => ({ solid, kind: 'edge', index })));
  if (edges.length === 0)
    throw new FeatureError('Its edges are all smooth. Pick one where two faces meet at an angle.');
  for (const pick of picks) {
    if (pick.kind === 'edge' && !edges.some(({ index }) => index === pick.index))
      context.warn(`It leaves out ${describeName(stemOf(pick))}, which is smooth.`);
  }
  const faces = values.allEdges ? [] : picks.filter(({ kind }) => kind === 'face');
  return { body: id, edges, faces };
}
