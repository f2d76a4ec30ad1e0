/** The constraints that depend on where a curve ends, and not only on the line or circle it follows. */
import type { DocumentConstraint } from '../../document/index.js';
import { isRound } from './parts.js';
import type { Revision } from './revision.js';

const always = new Set([
  'length',
  'sweep',
  'midpoint',
  'pointAlong',
  'pointAt',
  'derivative',
  'distanceX',
  'distanceY',
  'fixed',
  'rigid',
  'offset',
]);

export function isPattern({ type }: DocumentConstraint): boolean {
  return type === 'linearPattern' || type === 'circularPattern';
}

/** Whether `equal` compares the lengths of two curves, rather than their radii or shapes. */
function comparesLengths(revision: Revision, on: string[]): boolean {
  const families = on.map((ref) => {
    const type = revision.typeOf(ref);
    if (type === 'segment' || type === 'spline') return undefined;
    return isRound(type) ? 'round' : type === 'parabola' ? type : 'central';
  });
  return !families[0] || families[0] !== families[1];
}

export function needsExtent(
  revision: Revision,
  constraint: DocumentConstraint,
  id: string,
): boolean {
  const { type, on, parameter } = constraint;
  if (isPattern(constraint)) return on.includes(id, 1);
  if (type === 'symmetric') return on.slice(0, 2).includes(id);
  if (type === 'equal') return comparesLengths(revision, on);
  return always.has(type) || parameter !== undefined;
}

/** Says the same of a segment's two ends, if there is a way to. Returns whether there was. */
export function restateOnEnds(
  revision: Revision,
  constraint: DocumentConstraint,
  id: string,
): boolean {
  const { type, on } = constraint;
  const ends = (ref: string): string[] => [`${ref}.start`, `${ref}.end`];
  const spread = on.flatMap((ref) => (ref === id ? ends(ref) : ref));
  if (revision.typeOf(id) !== 'segment') return false;
  if (type === 'length' && on.length === 1) {
    revision.restate(constraint.id, 'distance', spread);
  } else if (type === 'equal' && on.every((ref) => revision.typeOf(ref) === 'segment')) {
    revision.restate(constraint.id, 'equalDistance', on.flatMap(ends));
  } else if (type === 'midpoint') {
    revision.restate(constraint.id, type, [on.find((ref) => ref !== id)!, ...ends(id)]);
  } else if (['distanceX', 'distanceY', 'fixed', 'rigid'].includes(type)) {
    revision.restate(constraint.id, type, spread);
  } else {
    return false;
  }
  return true;
}

/** Moves some constraints to a construction copy of a segment or an arc, which shares its points. */
export function passToTwin(
  revision: Revision,
  id: string,
  constraints: DocumentConstraint[],
): void {
  if (constraints.length === 0) return;
  const { draft } = revision;
  const ends = { start: `${id}.start`, end: `${id}.end`, construction: true };
  const isArc = revision.typeOf(id) === 'arc';
  const twin = draft.add(
    isArc ? { type: 'arc', center: `${id}.center`, ...ends } : { type: 'segment', ...ends },
  );
  for (const constraint of constraints) {
    draft.update(constraint.id, { on: constraint.on.map((ref) => (ref === id ? twin : ref)) });
  }
}
