/** How a selection's own constraints make way while it is turned or scaled. */
import type { DocumentConstraint } from '../../document/index.js';
import type { Sketch, Vector } from '../../solver2d/index.js';
import type { Draft } from '../editor/draft.js';
import { isBuiltIn } from '../editor/shapes.js';
import { pointFields } from '../../kernel/plane/items.js';
import { distance } from '../../kernel/plane/plane.js';
import { Joins } from './joins.js';
import { gapTo, partRef } from './parts.js';
import type { Revision } from './revision.js';

/** Tightens the constraints again, to fit the geometry as `solver` now has it. */
export type Tighten = (draft: Draft, solver: Sketch) => void;

/** Makes a driving dimension a measurement, for the time of a gesture. */
export const measuring = { driving: false, value: undefined };

/** Rounds off what a solve leaves behind, as in 29.9999999999. */
export const tidied = (value: number): number =>
  Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(10));

/**
 * The constraints among some items alone. What stays in place counts as one of them: a point at the
 * centre and, if `withAxes`, an axis through it.
 */
export function ownConstraints(
  revision: Revision,
  ids: readonly string[],
  center: Vector,
  withAxes: boolean,
): DocumentConstraint[] {
  const selected = new Set(ids);
  const joins = new Joins(revision);
  const carried = new Set(
    ids.flatMap((id) =>
      pointFields(revision.figure(id)).map(([part]) => joins.leaderOf(partRef(id, part))),
    ),
  );
  const tolerance = 1e-9 * (1 + distance(center, [0, 0]));
  const moves = (ref: string): boolean =>
    selected.has(revision.split(ref)[0]) || carried.has(joins.leaderOf(ref));
  const stays = (ref: string): boolean =>
    revision.isPoint(ref)
      ? distance(revision.position(ref), center) <= tolerance
      : withAxes && isBuiltIn(ref) && gapTo(revision.path(ref), center) <= tolerance;
  return revision.constraints.filter(
    ({ on }) => on.some(moves) && on.every((ref) => moves(ref) || stays(ref)),
  );
}
