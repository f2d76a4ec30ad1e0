/** Curves that follow on from each other, end to end: paths, ribs and thin walls. */
import { FeatureError } from '../errors.js';
import type { FlatItem } from '../plane/items.js';
import type { Edge } from './graph.js';
import { type PlacedSketch, type Stretch, stretchesOf } from './profile.js';
import { graphOfEnds, isProfileCurve } from './regions.js';

export const isClosed = (chain: readonly Stretch[]): boolean =>
  chain[0].start === chain.at(-1)!.end;

/** @throws FeatureError if one is gone. */
export function itemsOf(sketch: PlacedSketch, ids: readonly string[]): FlatItem[] {
  const lost = ids.find((id) => !sketch.items.some((item) => item.id === id));
  if (lost === undefined) return sketch.items.filter(({ id }) => ids.includes(id));
  throw new FeatureError(`Sketch ${sketch.id} has no item "${lost}". Pick it again.`, { lost });
}

/**
 * A chain stops at a loose end and at a fork, but not where it crosses a curve. It runs the way of its
 * earliest curve, so curves that are added later do not turn it round.
 */
export function chainsOf(sketch: PlacedSketch, ids?: readonly string[]): Stretch[][] {
  const curves = ids?.length
    ? itemsOf(sketch, ids).filter(({ type }) => type !== 'point' && type !== 'line')
    : sketch.items.filter(isProfileCurve);
  if (curves.length === 0) throw new FeatureError(`Sketch ${sketch.id} has no curves to follow.`);
  const items = new Map(curves.map((item) => [item.id, item]));
  const edges = graphOfEnds(curves).flatMap((vertex) => vertex.edges);
  const forward = new Map(
    edges.filter(({ path, from }) => from === path.domain[0]).map((edge) => [edge.ref, edge]),
  );
  const taken = new Set<string>();
  const onward = (first: Edge): Edge[] => {
    const run: Edge[] = [];
    for (let edge = following(first); edge && !taken.has(edge.ref); edge = following(edge)) {
      taken.add(edge.ref);
      run.push(edge);
    }
    return run;
  };
  return curves.flatMap(({ id }) => {
    const first = forward.get(id);
    if (!first || taken.has(id)) return [];
    taken.add(id);
    const [after, before] = [onward(first), onward(first.twin).map(({ twin }) => twin)];
    return [stretchesOf([...before.toReversed(), first, ...after], items)];
  });
}

function following({ twin }: Edge): Edge | undefined {
  const { edges } = twin.start;
  return edges.length === 2 ? edges.find((edge) => edge !== twin) : undefined;
}

/** @throws FeatureError unless the curves make just one. */
export function chainOf(sketch: PlacedSketch, ids?: readonly string[]): Stretch[] {
  const [chain, other] = chainsOf(sketch, ids);
  if (chain && !other) return chain;
  const example = other ? `: ${other[0].item.id} does not follow on from ${chain[0].item.id}` : '';
  throw new FeatureError(
    `The curves of ${sketch.id} are not one chain${example}. Join their ends, or pick the curves.`,
  );
}
