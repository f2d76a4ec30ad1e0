/** The constraints that new pieces and new ends get. */
import { distance } from '../../kernel/plane/plane.js';
import { setPointField } from './handover.js';
import { canonicalPart, endNames, gapTo, hasEnds, isStraight, toleranceOf } from './parts.js';
import type { Revision } from './revision.js';
import { areSmoothAt } from './smooth.js';

/**
 * What already holds a curve's pieces together: nothing; a constraint on them all, such as `fixed`; or
 * a construction arc that shares the centre and both outer ends.
 */
export type Hold = 'none' | 'frozen' | 'spanned';

/** Keeps two pieces on one curve. Where they meet, the joint says a part of that. */
function tie(revision: Revision, pair: string[], meet: boolean): void {
  const { draft } = revision;
  const type = revision.typeOf(pair[0]);
  if (type === 'spline') return;
  if (type === 'segment') return void draft.constrain(meet ? 'parallel' : 'collinear', pair);
  if (type === 'parabola') {
    for (const part of ['vertex', 'focus']) {
      draft.constrain(
        'coincident',
        pair.map((id) => `${id}.${part}`),
      );
    }
    return;
  }
  draft.constrain('concentric', pair);
  if (type !== 'arc' || !meet) draft.constrain('equal', pair);
  if (type !== 'arc' && !meet) draft.constrain('parallel', pair);
}

/**
 * Ties the pieces of one curve to each other. Those that a constraint holds as a whole only share
 * the points at which they meet, since any constraint between them would repeat it.
 */
export function tiePieces(revision: Revision, ids: string[], hold: Hold): void {
  if (ids.length < 2) return;
  ids.forEach((id, k) => {
    const next = ids[(k + 1) % ids.length];
    const joint = [`${id}.end`, `${next}.start`];
    const figure = revision.figure(next);
    const meet =
      distance(revision.position(joint[0]), revision.position(joint[1])) <= toleranceOf(figure);
    const isSeam = next === ids[0];
    const isLast = next === ids.at(-1);
    if (hold === 'spanned' && isLast) {
      if (!meet) revision.draft.constrain('concentric', [id, next]);
    } else if (hold !== 'frozen' && !isSeam) {
      tie(revision, [id, next], meet);
    }
    if (!meet) return;
    if (hold === 'frozen')
      setPointField(revision, `${next}.${canonicalPart(figure, 'start')}`, joint[0]);
    else if (isSeam) revision.offer('tangent', joint);
    else revision.draft.constrain(figure.type === 'segment' ? 'coincident' : 'tangent', joint);
  });
}

/** Holds a new end on the first of some curves that passes through it; best of all, on an end of one. */
export function holdEnd(revision: Revision, end: string, cutters: string[]): void {
  const [id] = revision.split(end);
  const at = revision.position(end);
  const tolerance = 100 * toleranceOf(revision.figure(id));
  const isHere = (ref: string): boolean => distance(revision.position(ref), at) <= tolerance;
  const through = cutters.filter((cutter) => gapTo(revision.path(cutter), at) <= tolerance);
  const corner = through
    .filter((cutter) => hasEnds(revision.figure(cutter)))
    .flatMap((cutter) => endNames.map((name) => `${cutter}.${name}`))
    .find(isHere);

  if (corner) {
    revision.offer('coincident', [end, corner]);
    // The join says more than that the other end lies on this curve, and so takes its place.
    for (const { id: constraint, type, on } of revision.naming(id)) {
      const point = on.find((ref) => revision.isPoint(ref));
      if (type === 'coincident' && point && isHere(point)) revision.doubt(constraint);
    }
  }
  const cutter = corner ? revision.split(corner)[0] : through.at(0);
  if (cutter === undefined) return;
  if (!areSmoothAt(revision.path(id), revision.path(cutter), at)) {
    return revision.offer('coincident', [end, cutter]);
  }
  // Where curves only touch, it takes their tangency to say where the end is.
  const isTangent = revision
    .naming(id)
    .some(({ type, on }) => type === 'tangent' && on.includes(cutter));
  const areStraight = [id, cutter].every((curve) => isStraight(revision.typeOf(curve)));
  if (!corner && !areStraight) revision.offer(isTangent ? 'coincident' : 'tangent', [end, cutter]);
}
