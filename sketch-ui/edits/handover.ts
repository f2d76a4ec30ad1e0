/** What becomes of the constraints on a point, when an edit takes the point away or renames it. */
import type { DocumentConstraint } from '../../document/index.js';
import type { PointField } from '../../solver2d/index.js';
import { pointFields, withPointFields } from '../../kernel/plane/items.js';
import { distance } from '../../kernel/plane/plane.js';
import { isJoin, isOnEnds, Joins } from './joins.js';
import { isStraight, partRef, toleranceOf } from './parts.js';
import type { Revision } from './revision.js';

/** Changes references throughout the sketch, all at once. */
export function rename(revision: Revision, names: ReadonlyMap<string, string>): void {
  const { draft } = revision;
  for (const { id, on } of revision.naming(...names.keys())) {
    draft.update(id, { on: on.map((ref) => names.get(ref) ?? ref) });
  }
  for (const item of draft.geometry.values()) {
    const fields = pointFields(item).map(([, field]) => field);
    if (!fields.some((field) => typeof field === 'string' && names.has(field))) continue;
    const renamed = fields.map((field) => (typeof field === 'string' && names.get(field)) || field);
    draft.add(withPointFields(item, renamed));
  }
}

export function setPointField(revision: Revision, ref: string, field: PointField): void {
  const [id, part = 'at'] = revision.split(ref);
  const item = revision.draft.geometry.get(id)!;
  const fields = pointFields(item).map(([name, old]) => (name === part ? field : old));
  revision.draft.add(withPointFields(item, fields));
}

/** Writes a constraint on a curve's end as a join, and a relation of the curve at that point. */
function unfold(revision: Revision, constraint: DocumentConstraint, names: string[]): void {
  const { id, type, on } = constraint;
  const point = on.find((ref) => names.includes(ref))!;
  const curves = on.map((ref) => revision.split(ref)[0]);
  if (on.length === 1 && type === 'direction') {
    return revision.restate(id, type, [curves[0], point]);
  }
  if (type === 'derivative') return revision.drop(id);
  if (!isOnEnds(revision, constraint)) return;

  revision.drop(id);
  if (!on.every((ref) => revision.isPoint(ref))) revision.offer('coincident', on);
  else if (!new Joins(revision).areJoined(on[0], on[1])) revision.draft.constrain('coincident', on);
  if (curves[0] === curves[1]) return;
  const isTangent = type !== 'perpendicular';
  const needsPoint = !isTangent && !curves.every((curve) => isStraight(revision.typeOf(curve)));
  const operands = needsPoint ? [...curves, point] : curves;
  // Pieces of one circle touch everywhere, so their tangency would have no place.
  const [a, b] = curves.map((curve) => revision.figure(curve));
  if (a.type === 'arc' && b.type === 'arc' && distance(a.center, b.center) <= toleranceOf(a)) {
    for (const tie of ['concentric', 'equal']) revision.offer(tie, curves);
  } else {
    revision.offer(isTangent ? 'tangent' : type, operands, { id });
  }
}

/** Restates the constraints that need a point to be its curve's end, before it ceases to be. */
export function releaseEnd(revision: Revision, names: string[]): void {
  for (const constraint of revision.naming(...names)) unfold(revision, constraint, names);
}

/** Another point that is the same one. If it shared the field, it now stores the position. */
function heirOf(revision: Revision, names: string[]): string | undefined {
  const fields = [...revision.draft.geometry.values()].flatMap((item) =>
    pointFields(item).map(([part, field]) => ({ ref: partRef(item.id, part), field })),
  );
  const own = fields.find(({ ref }) => names.includes(ref))?.field;
  if (typeof own === 'string') return own;
  const sharer = fields.find(({ field }) => typeof field === 'string' && names.includes(field));
  if (sharer) {
    setPointField(revision, sharer.ref, revision.position(names[0]));
    return sharer.ref;
  }
  return revision
    .naming(...names)
    .filter((constraint) => isJoin(revision, constraint))
    .flatMap(({ on }) => on)
    .findLast((ref) => !names.includes(ref));
}

/** Takes a reference out of a constraint on any number of things. Any other constraint goes. */
export function withdraw(revision: Revision, constraint: DocumentConstraint, refs: string[]): void {
  const on = constraint.on.filter((ref) => !refs.includes(ref));
  const least = { fixed: 1, rigid: 2 }[constraint.type] ?? Infinity;
  if (on.length >= least) revision.draft.update(constraint.id, { on });
  else revision.drop(constraint.id);
}

/**
 * Frees the sketch of a point, which may go by several names. Its constraints pass to a point that was
 * joined to it, and that heir is returned. With no heir they go.
 */
export function bequeath(revision: Revision, names: string[]): string | undefined {
  const heir = heirOf(revision, names);
  const constraints = revision.naming(...names);
  if (heir === undefined) {
    for (const constraint of constraints) withdraw(revision, constraint, names);
    return undefined;
  }
  rename(revision, new Map(names.map((name) => [name, heir])));
  for (const { id } of constraints) {
    const { on } = revision.draft.constraints.get(id)!;
    if (on.length === 2 && on[0] === on[1]) revision.drop(id);
  }
  return heir;
}

/** A construction point that is joined to `ref`, and so outlives it with its constraints. */
export function addStandIn(revision: Revision, ref: string): string {
  const { draft } = revision;
  const id = draft.add({ type: 'point', at: revision.position(ref), construction: true });
  draft.constrain('coincident', [ref, id]);
  return id;
}
