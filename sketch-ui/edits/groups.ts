/** Lets one member of a mirror, a pattern or an offset change its extent, while the rest still follow. */
import type { DocumentConstraint } from '../../document/index.js';
import { distance, minus, times } from '../../kernel/plane/plane.js';
import { Joins } from './joins.js';
import { endNames, hasEnds, isRound, isStraight } from './parts.js';
import type { Revision } from './revision.js';
import { reflection } from './similarity.js';
import { areSmoothAt } from './smooth.js';

/** A symmetry of two curves becomes those of their points and sizes. */
export function loosenSymmetry(revision: Revision, { id, on }: DocumentConstraint): void {
  const [a, b, mirror] = on;
  const figure = revision.figure(a);
  const isHalfTurn = revision.isPoint(mirror);
  const pair = (first: string, second = first): void =>
    revision.offer('symmetric', [`${a}.${first}`, `${b}.${second}`, mirror]);
  revision.drop(id);

  if (hasEnds(figure)) {
    const start = revision.position(`${a}.start`);
    const image = isHalfTurn
      ? minus(times(revision.position(mirror), 2), start)
      : reflection(revision.path(mirror)).point(start);
    const [same, other] = endNames.map((end) => distance(image, revision.position(`${b}.${end}`)));
    const images = same <= other ? endNames : endNames.toReversed();
    endNames.forEach((end, k) => pair(end, images[k]));
  }
  if ('center' in figure) pair('center');
  if (isStraight(figure.type)) {
    if (isHalfTurn) revision.offer('parallel', [a, b]);
    else revision.offer('bisector', [a, b, mirror]);
  } else if (figure.type !== 'spline') {
    revision.offer('equal', [a, b]);
  }
}

/**
 * In every instance of a pattern, the curve that corresponds to `member` gives way to its points.
 * Returns the member's own. A conic or a spline has no such points, and leaves the pattern.
 */
export function loosenPattern(
  revision: Revision,
  pattern: DocumentConstraint,
  member: string,
): string[] {
  const [guide, ...items] = pattern.on;
  const size = items.length / (pattern.count ?? items.length);
  const column = items.indexOf(member) % size;
  const type = revision.typeOf(member);
  const sides = [pattern.side ?? []].flat();
  const pointsOf = (ref: string, index: number): string[] => {
    const isReversed = type === 'segment' && index >= size && sides[1 + index - size] === -1;
    const ends = type === 'segment' || type === 'arc' ? [...endNames] : [];
    const parts = type === 'circle' ? ['center'] : isReversed ? ends.toReversed() : ends;
    return parts.map((part) => `${ref}.${part}`);
  };
  const loosened = items.flatMap((ref, k) => (k % size === column ? pointsOf(ref, k) : ref));
  if (loosened.length === 0) revision.drop(pattern.id);
  else {
    const count = items.length / size;
    revision.draft.update(pattern.id, { on: [guide, ...loosened], side: sides[0], count });
  }
  if (isRound(type)) {
    const [original, ...copies] = items.filter((_, k) => k % size === column);
    for (const copy of copies) revision.offer('equal', [original, copy]);
  }
  return pointsOf(member, 0);
}

/** Runs `work`, which changes the extent of some curves, and then dissolves the offsets that held them. */
export function withoutOffsets(revision: Revision, ids: string[], work: () => void): void {
  const offsets = revision.naming(...ids).filter(({ type }) => type === 'offset');
  for (const { id } of offsets) revision.drop(id);
  work();
  for (const offset of offsets) dissolveOffset(revision, offset);
}

/** Relates each curve to its copy. The first pair keeps the dimension, and the others keep up with it. */
function dissolveOffset(revision: Revision, offset: DocumentConstraint): void {
  const {
    id,
    on,
    value,
    side: _side,
    contact: _contact,
    placement: _place,
    type: _type,
    ...rest
  } = offset;
  const originals = on.slice(0, on.length / 2);
  const copies = on.slice(originals.length);
  keepSmooth(
    revision,
    copies.filter((copy) => revision.typeOf(copy)),
  );

  let first: string[] | undefined;
  originals.forEach((original, k) => {
    const pair = [original, copies[k]];
    const types = pair.map((ref) => revision.typeOf(ref));
    if (!types.every(isStraight) && !types.every(isRound)) return;
    const [base, ended] = hasEnds(revision.figure(copies[k])) ? pair : pair.toReversed();
    if (!hasEnds(revision.figure(ended))) return;
    const gap = [`${ended}.start`, base];
    const relation = isRound(types[0]) ? 'concentric' : 'parallel';
    if (first) {
      revision.offer(relation, pair);
      revision.offer('equalDistance', [...gap, ...first]);
    } else {
      const size = typeof value === 'number' ? Math.abs(value) : value;
      revision.draft.constrain(relation, pair);
      revision.draft.constrain('distance', gap, {
        ...rest,
        id,
        ...(size !== undefined && { value: size }),
      });
      first = gap;
    }
  });
}

/** Copies that an offset kept smooth now need to be told so. */
function keepSmooth(revision: Revision, copies: string[]): void {
  const joins = new Joins(revision);
  copies.forEach((copy, k) => {
    const pair = [copy, copies[(k + 1) % copies.length]];
    if (pair[0] === pair[1] || !pair.every((id) => hasEnds(revision.figure(id)))) return;
    const [own, next] = pair.map((id) => endNames.map((end) => `${id}.${end}`));
    const joint = own.find((end) => next.some((other) => joins.areJoined(end, other)));
    const [a, b] = pair.map((id) => revision.path(id));
    if (joint && areSmoothAt(a, b, revision.position(joint))) revision.offer('tangent', pair);
  });
}
