import { dimensionKind, isDriven } from './dimensions.js';
import type { DocumentConstraint, Value } from './types.js';
import { list, showNumber } from './wording.js';

/** A sketch of a document or of the solver. */
interface Constrained {
  constraints: readonly DocumentConstraint[];
}

type Groups = readonly (readonly string[])[];

const mostNamed = 8;

/** A sentence for each of a report's `conflicts`, which says what is wrong and what to do. */
export function describeConflicts(sketch: Constrained, groups: Groups): string[] {
  return membersOf(sketch, groups).map((members) => {
    const names = members.map(describe);
    const dimensions = members.filter(isDriven).length;
    if (members.length === 1) {
      return `${names[0]} cannot hold. ${dimensions ? 'Change its value, or remove' : 'Remove'} it.`;
    }
    const fault =
      members.length === 2
        ? `${names[0]} contradicts ${names[1]}.`
        : `${list(names, 'and', mostNamed)} cannot all hold.`;
    if (dimensions === 0) return `${fault} Remove one.`;
    if (dimensions === 2 && members.length === 2) {
      return `${fault} Remove one, or make it a measurement.`;
    }
    return `${fault} Remove one, or change a dimension or make it a measurement.`;
  });
}

/** A sentence for each of a report's `redundant` groups. */
export function describeRedundancies(sketch: Constrained, groups: Groups): string[] {
  return membersOf(sketch, groups).map((members) => {
    const names = list(members.map(describe), 'and', mostNamed);
    return members.length === 1
      ? `${names} adds nothing. It can be removed.`
      : `${names} agree, but repeat each other.`;
  });
}

/** Dimensions come first: they are what a person is most likely to change. */
function membersOf(sketch: Constrained, groups: Groups): DocumentConstraint[][] {
  if (groups.length === 0) return [];
  const byId = new Map(sketch.constraints.map((constraint) => [constraint.id, constraint]));
  return groups.map((group) =>
    group
      .flatMap((id) => byId.get(id) ?? [])
      .toSorted((a, b) => Number(isDriven(b)) - Number(isDriven(a))),
  );
}

/** `Width (60)`, `reach (at least 10)`, `level (horizontal)`. */
function describe(constraint: DocumentConstraint): string {
  const { id, label, type, value, min, max } = constraint;
  const degrees = dimensionKind(constraint) === 'angle' ? '°' : '';
  const show = (prefix: string, amount?: Value): string[] => {
    if (amount === undefined) return [];
    return [prefix + (typeof amount === 'number' ? showNumber(amount) + degrees : amount)];
  };
  const details = [...show('', value), ...show('at least ', min), ...show('at most ', max)];
  return `${label || id} (${details.join(', ') || type})`;
}
