import { InputError, type Value } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import type { Draft } from '../editor/draft.js';
import { type Figure, pointFields, withPointFields } from '../../kernel/plane/items.js';
import { bearing, DEGREE, positiveAngle, signOf, times } from '../../kernel/plane/plane.js';
import { Joins } from './joins.js';
import { partRef } from './parts.js';
import { Revision } from './revision.js';
import { imageOf, isOwnImage, shift, type Similarity, turn } from './similarity.js';

/** More copies than this would make the sketch too slow to work on. */
const mostCopies = 5000;

/** Why a pattern of some items cannot have that many instances, if it cannot. */
export function faultOfCount(count: number, items: number): string | undefined {
  const most = Math.floor(mostCopies / items) + 1;
  if (!Number.isInteger(count) || count < 2) return 'The count is a whole number, from 2 up.';
  return count > most ? `This selection can be repeated ${most} times at most.` : undefined;
}

const stepsOf = (count: number): number[] => Array.from({ length: count - 1 }, (_, k) => k + 1);

export function linearMotions(step: Vector, count: number): Similarity[] {
  return stepsOf(count).map((steps) => shift(times(step, steps)));
}

export function circularMotions(center: Vector, angle: number, count: number): Similarity[] {
  return stepsOf(count).map((steps) => turn(center, angle * steps));
}

/** Whether a pattern places that point itself. The others follow from the shape, and cannot be shared. */
function isPlaced({ type }: Figure, part: string): boolean {
  if (type === 'segment' || type === 'arc') return part !== 'center';
  return type !== 'line' && part !== 'start' && part !== 'end';
}

/** One instance for each motion. Joined points are shared, as a join would repeat the pattern. */
function addInstances(revision: Revision, ids: readonly string[], motions: Similarity[]): string[] {
  const joins = new Joins(revision);
  const figures = ids.map((id) => revision.figure(id));
  return motions.flatMap((motion) => {
    const stored = new Map<string, string>();
    return figures.map((figure) => {
      const id = revision.draft.newId(figure.type);
      const image = imageOf(figure, motion);
      const fields = pointFields(image).map(([part, at]) => {
        if (!isPlaced(figure, part)) return at;
        const leader = joins.leaderOf(partRef(figure.id, part));
        const known = stored.get(leader);
        if (!known) stored.set(leader, partRef(id, part));
        return known ?? at;
      });
      return revision.draft.add(withPointFields({ ...image, id }, fields));
    });
  });
}

/** A construction segment from one instance of a row to the next, each given by its items. */
export function addGuide(revision: Revision, first: readonly string[], second: string[]): string {
  // A line's point may slide along it, and so would give no direction.
  const lead = Math.max(
    0,
    first.findIndex((ref) => revision.typeOf(ref) !== 'line'),
  );
  const [start, end] = [first[lead], second[lead]].map((ref) =>
    revision.isPoint(ref) ? ref : partRef(ref, pointFields(revision.figure(ref))[0][0]),
  );
  return revision.draft.add({ type: 'segment', start, end, construction: true });
}

export interface Row {
  count: number;
  /** From one instance to the next, and its length as it is to be stored. */
  step: Vector;
  spacing: Value;
  /** A straight that the row follows. With none, it gets a construction segment with an angle. */
  guide?: string;
}

export function linearPattern(
  draft: Draft,
  ids: readonly string[],
  { count, step, spacing, guide }: Row,
): void {
  Revision.of(draft, (revision) => {
    const copies = addInstances(revision, ids, linearMotions(step, count));
    if (guide === undefined) {
      guide = addGuide(revision, ids, copies);
      const value = Number((positiveAngle(bearing(step)) / DEGREE).toPrecision(12));
      draft.constrain('angle', [guide], { value });
    }
    draft.constrain('linearPattern', [guide, ...ids, ...copies], { count, value: spacing });
  });
}

export interface Ring {
  count: number;
  /** A point, or a place for a new one. */
  center: string | Vector;
  /** From one instance to the next, counter-clockwise in degrees; and its size as it is to be stored. */
  angle: number;
  step: Value;
}

/** @throws InputError */
export function circularPattern(
  draft: Draft,
  selected: readonly string[],
  { count, center, angle, step }: Ring,
): void {
  Revision.of(draft, (revision) => {
    const pivot =
      typeof center === 'string'
        ? center
        : draft.add({ type: 'point', at: center, construction: true });
    const motions = circularMotions(revision.position(pivot), angle, count);
    const ids = selected.filter((id) => !isOwnImage(revision.figure(id), motions[0]));
    if (ids.length === 0)
      throw new InputError('The copies would lie on the selection. Pick another centre.');
    const copies = addInstances(revision, ids, motions);
    draft.constrain('circularPattern', [pivot, ...ids, ...copies], {
      count,
      value: step,
      side: signOf(angle),
    });
  });
}
