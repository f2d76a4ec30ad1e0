/** What people call items and constraints. An id that someone chose is a name; a counted one is not. */
import { dimensionKind } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import { list } from '../../document/wording.js';
import type { ActiveSketch } from '../editor/active-sketch.js';

/** Where the type itself, set in words, is not the name. */
const typeNames: Record<string, string> = {
  fixed: 'Fix',
  pointAt: 'Pin to curve',
  derivative: 'Hold end tangent',
  rigid: 'Rigid group',
  distanceX: 'Horizontal distance',
  distanceY: 'Vertical distance',
  distanceAlong: 'Distance along',
  sweep: 'Arc angle',
  pointAlong: 'Position along',
  linear: 'Sum',
  segment: 'Line',
  line: 'Guide line',
};

const builtInNames = new Map([
  ['origin', 'Origin'],
  ['xAxis', 'X axis'],
  ['yAxis', 'Y axis'],
]);

const inWords = (camelCase: string): string =>
  camelCase.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `Equal angle`, `Elliptical arc`. */
export function typeName(type: string): string {
  return typeNames[type] ?? capitalized(inWords(type));
}

/** `Line 3` for `segment3`, and `Edge 3` for an imported `Edge3`. */
function itemName({ scene }: ActiveSketch, id: string): string {
  const item = scene.item(id);
  if (!item) return builtInNames.get(id) ?? id;
  if (item.label) return item.label;
  const [, stem, number] = /^([A-Za-z]+)(\d+)$/.exec(id) ?? [];
  return stem === item.type || /^(External)?(Edge|Point)$/.test(stem)
    ? `${stem === item.type ? typeName(stem) : capitalized(inWords(stem).trim())} ${number}`
    : id;
}

/** `Line 3 end`, `Spline 1 point 2`. */
export function referenceName(sketch: ActiveSketch, ref: string): string {
  const owner = sketch.links.ownerOf(ref);
  const part = ref
    .slice(owner.length + 1)
    .replace('center', 'centre')
    .replace(/^point(\d+)$/, (_, index: string) => `point ${Number(index) + 1}`)
    .replace(/(?<=[a-z])\d$/, ' $&');
  return `${itemName(sketch, owner)} ${part}`.trim();
}

/** A label, or the id of a dimension if someone chose it: expressions call the dimension by that. */
export function givenName(constraint: DocumentConstraint): string | undefined {
  const { id, type, label } = constraint;
  const isCounted = [type, 'Constraint'].includes(id.replace(/\d+(_\d+)?$/, '')) && /\d$/.test(id);
  return label || (dimensionKind(constraint) && !isCounted ? id : undefined);
}

export function constraintName(constraint: DocumentConstraint): string {
  return givenName(constraint) ?? typeName(constraint.type);
}

/** `Line 1 and Line 3`. Past `most`, the rest are counted. */
export function operandNames(
  sketch: ActiveSketch,
  { type, on }: DocumentConstraint,
  most = 3,
): string {
  const owner = sketch.links.ownerOf(on[0]);
  if (on.length === 2 && on.toSorted().join() === `${owner}.end,${owner}.start`) {
    return `${itemName(sketch, owner)} ends`;
  }
  // At a join, these are about the curves, and the drawing shows where those meet.
  const isOfCurves = on.length === 2 && ['tangent', 'perpendicular', 'curvature'].includes(type);
  const refs = isOfCurves ? on.map((ref) => sketch.links.ownerOf(ref)) : on;
  const names = refs.map((ref, index) => (index < most ? referenceName(sketch, ref) : ref));
  return list(names, 'and', most);
}

/** For use in a sentence: `Width`, `Horizontal on Line 2`, `the length of Line 1`. */
export function mention(sketch: ActiveSketch, constraint: DocumentConstraint): string {
  const given = givenName(constraint);
  if (given) return given;
  const [name, operands] = [typeName(constraint.type), operandNames(sketch, constraint)];
  if (!dimensionKind(constraint)) return `${name} on ${operands}`;
  return `the ${name.toLowerCase()} ${constraint.on.length === 2 ? 'between' : 'of'} ${operands}`;
}
