/** Says in plain words why constraints clash or repeat. Joins are left for the drawing to show. */
import { dimensionKind } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import { count, list } from '../../document/wording.js';
import type { ActiveSketch } from '../editor/active-sketch.js';
import { isJoin } from './anchors.js';
import { capitalized, mention, typeName } from './names.js';

/** A dimension's value in words, if it is to be shown. */
export type ValueText = (constraint: DocumentConstraint) => string | undefined;

const mostNamed = 3;
/** In characters. Of a longer list, only the first is named. */
const longestList = 100;

/**
 * The members of a group that are worth naming, the likeliest cause first: those just `changed`,
 * then dimensions, and the newer before the older.
 */
export function principalsOf(
  { links, scene }: ActiveSketch,
  ids: readonly string[],
  changed: ReadonlySet<string> = new Set(),
): DocumentConstraint[] {
  const members = ids.flatMap((id) => links.constraint(id) ?? []).toReversed();
  const named = members.filter((member) => changed.has(member.id) || !isJoin(scene, member));
  const weight = (member: DocumentConstraint): number =>
    (changed.has(member.id) ? 2 : 0) + (dimensionKind(member) ? 1 : 0);
  return (named.length > 0 ? named : members).toSorted((a, b) => weight(b) - weight(a));
}

/** `the length of Line 1 (60 mm) and Width (40 mm), given the vertical constraints`. */
function others(sketch: ActiveSketch, members: DocumentConstraint[], valueOf?: ValueText): string {
  const dimensions = members.filter(dimensionKind);
  const named = dimensions.length > 0 && members.length > 2 ? dimensions : members;
  const names = named.map((member) => withValue(sketch, member, valueOf));
  const context = members.filter((member) => !named.includes(member));
  const kinds = [...new Set(context.map(({ type }) => typeName(type).toLowerCase()))];
  const given =
    kinds.length > mostNamed
      ? count(context.length, 'other constraint')
      : `the ${list(kinds)} ${context.length === 1 ? 'constraint' : 'constraints'}`;
  const isLong = names.length > mostNamed || (names.length > 2 && list(names).length > longestList);
  const brief = isLong ? [names[0], `${names.length - 1} others`] : names;
  return list(brief) + (context.length > 0 ? `, given ${given}` : '');
}

function withValue(sketch: ActiveSketch, member: DocumentConstraint, valueOf?: ValueText): string {
  const value = valueOf?.(member);
  return mention(sketch, member) + (value ? ` (${value})` : '');
}

/** A name that a person chose keeps its case at the start of a sentence. */
function opening(text: string): string {
  return text.startsWith('the ') ? capitalized(text) : text;
}

export function conflictSentence(
  sketch: ActiveSketch,
  [first, ...rest]: DocumentConstraint[],
  valueOf?: ValueText,
): string {
  const subject = opening(withValue(sketch, first, valueOf));
  if (rest.length === 0) return `${subject} cannot hold with the curves as they are.`;
  return `${subject} contradicts ${others(sketch, rest, valueOf)}.`;
}

/** `constraint` need not be in the sketch. */
export function repeatSentence(
  sketch: ActiveSketch,
  constraint: DocumentConstraint,
  heldBy: readonly string[],
): string {
  const subject = opening(mention(sketch, constraint));
  const holders = heldBy.flatMap((id) => sketch.links.constraint(id) ?? []);
  if (holders.length === 0) return `${subject} holds already.`;
  const named = holders.filter((holder) => !isJoin(sketch.scene, holder));
  const cause = named.length > 0 ? others(sketch, named) : 'the way the curves are joined';
  return cause === mention(sketch, constraint)
    ? `There is already a ${subject.replace(/^The /, '')}.`.replace(/ a (?=[aeiou])/i, ' an ')
    : `${subject} already follows from ${cause}.`;
}
