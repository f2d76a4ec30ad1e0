/** A sketch's constraints as FreeCAD stores them. */
import { listItems, type FreeCadObject } from '../model.js';
import type { Element } from '../xml.js';

/** In the order of FreeCAD's numbers for them. */
const typeNames = [
  'None',
  'Coincident',
  'Horizontal',
  'Vertical',
  'Parallel',
  'Tangent',
  'Distance',
  'DistanceX',
  'DistanceY',
  'Angle',
  'Perpendicular',
  'Radius',
  'Equal',
  'PointOnObject',
  'Symmetric',
  'InternalAlignment',
  'SnellsLaw',
  'Block',
  'Diameter',
  'Weight',
  'Group',
  'Text',
] as const;

/** In the order of FreeCAD's numbers for them. */
const alignmentNames = [
  'None',
  'EllipseMajor',
  'EllipseMinor',
  'EllipseFocus1',
  'EllipseFocus2',
  'HyperbolaMajor',
  'HyperbolaMinor',
  'HyperbolaFocus',
  'ParabolaFocus',
  'SplinePole',
  'SplineKnot',
  'ParabolaAxis',
] as const;

const positionNames = ['whole', 'start', 'end', 'center'] as const;

export type ConstraintType = (typeof typeNames)[number] | `number ${number}`;
export type Alignment = (typeof alignmentNames)[number];

export interface Operand {
  /** From 0 up, the sketch's own; -1 and -2, its axes; from -3 down, external geometry. */
  index: number;
  position: (typeof positionNames)[number];
}

export interface ConstraintRecord {
  id: string;
  /** What the user called it; often empty. */
  name: string;
  type: ConstraintType;
  operands: Operand[];
  /** In millimetres or radians. */
  value: number;
  driving: boolean;
  active: boolean;
  /** For `InternalAlignment`: what the first operand is to the second, and for which pole or knot. */
  alignment: Alignment;
  alignmentIndex: number;
}

/** The index in an operand that is not used. */
const unused = -2000;

export function constraintId(index: number): string {
  return `Constraint${index + 1}`;
}

export function readRecords(sketch: FreeCadObject): ConstraintRecord[] {
  return listItems(sketch, 'Constraints', 'Constrain').map((element, index) => {
    const id = constraintId(index);
    return readRecord(element.at(`${element.place}, ${id}`), id);
  });
}

function readRecord(element: Element, id: string): ConstraintRecord {
  const type = element.integer('Type');
  return {
    id,
    name: element.optionalText('Name') ?? '',
    type: typeNames[type] ?? `number ${type}`,
    operands: readOperands(element),
    value: element.number('Value', 0),
    driving: element.integer('IsDriving', 1) !== 0,
    active: element.integer('IsActive', 1) !== 0,
    alignment: alignmentNames[element.integer('InternalAlignmentType', 0)] ?? 'None',
    alignmentIndex: element.integer('InternalAlignmentIndex', -1),
  };
}

/** Since 1.1 operands are stored as lists; before, as `First`, `Second` and `Third`. */
function readOperands(element: Element): Operand[] {
  const listed = element.optionalText('ElementIds') !== undefined;
  const slots = ['First', 'Second', 'Third'];
  const indices = listed
    ? readIntegers(element, 'ElementIds')
    : slots.map((slot) => element.integer(slot, unused));
  const positions = listed
    ? readIntegers(element, 'ElementPositions')
    : slots.map((slot) => element.integer(`${slot}Pos`, 0));
  return indices.flatMap((index, slot) => {
    if (index === unused) return [];
    const position = positionNames[positions[slot]];
    return [{ index, position: position ?? element.refuse('names an unknown point of a curve') }];
  });
}

function readIntegers(element: Element, attribute: string): number[] {
  const values = (element.text(attribute).match(/\S+/g) ?? []).map(Number);
  if (values.every(Number.isInteger)) return values;
  return element.refuse(`has ${attribute} that are not whole numbers`);
}
