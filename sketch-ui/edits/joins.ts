/** Which points a sketch makes one. */
import type { DocumentConstraint } from '../../document/index.js';
import { pointFields } from '../../kernel/plane/items.js';
import { canonicalPart, partRef } from './parts.js';
import type { Revision } from './revision.js';

/** Whether it is one of the constraints on the angle at a curve's end, which also hold that end. */
export function isOnEnds(revision: Revision, { type, on }: DocumentConstraint): boolean {
  const isAngle = type === 'tangent' || type === 'perpendicular' || type === 'curvature';
  return isAngle && on.length === 2 && on.some((ref) => revision.isPoint(ref));
}

/** Whether it says that two points are one, and no more. */
export function isJoin(revision: Revision, { type, on }: DocumentConstraint): boolean {
  return (type === 'coincident' || type === 'concentric') && on.every((r) => revision.isPoint(r));
}

/** The points that are joined, by a constraint or a shared field, as the sketch stood at one moment. */
export class Joins {
  private readonly leaders = new Map<string, string>();

  constructor(private readonly revision: Revision) {
    const heed = (...refs: string[]): void => {
      if (refs.every((ref) => revision.isPoint(ref))) this.join(refs[0], refs[1]);
    };
    for (const item of revision.draft.geometry.values()) {
      for (const [part, field] of pointFields(item)) {
        if (typeof field === 'string') heed(partRef(item.id, part), field);
      }
    }
    for (const constraint of revision.constraints) {
      if (isJoin(revision, constraint) || isOnEnds(revision, constraint)) heed(...constraint.on);
    }
  }

  /** The same for all points that are joined. */
  leaderOf(ref: string): string {
    const [id, part] = this.revision.split(ref);
    const item = this.revision.draft.geometry.get(id);
    let leader = item && part ? partRef(id, canonicalPart(item, part)) : ref;
    while (this.leaders.has(leader)) leader = this.leaders.get(leader)!;
    return leader;
  }

  areJoined(a: string, b: string): boolean {
    return this.leaderOf(a) === this.leaderOf(b);
  }

  /** Says whether they were apart. */
  join(a: string, b: string): boolean {
    const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
    if (first !== second) this.leaders.set(first, second);
    return first !== second;
  }
}
