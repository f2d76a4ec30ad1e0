import type { ConstraintJSON } from '../../../solver2d/json.js';
import { Unsupported } from '../unsupported.js';
import { align } from './alignment.js';
import { contact } from './contact.js';
import { angle, axisDistance, distance, size } from './dimensions.js';
import type { Draft, Relation } from './draft.js';
import type { ConstraintRecord, ConstraintType } from './records.js';

type Translate = (record: ConstraintRecord, draft: Draft) => Relation[];

/** The same operands under our name for the constraint. */
function renamed(type: string): Translate {
  return (record, draft) => [
    { type, on: record.operands.map((operand) => draft.reference(operand)) },
  ];
}

/** For constraints on whole curves, where FreeCAD ignores any point that an operand names. */
function onCurves(type: string): Translate {
  return (record, draft) => [{ type, on: record.operands.map((operand) => draft.whole(operand)) }];
}

function segmentOrPoints(type: string): Translate {
  return (record, draft) =>
    (record.operands.length === 1 ? onCurves : renamed)(type)(record, draft);
}

function pointOnObject({ operands: [point, curve] }: ConstraintRecord, draft: Draft): Relation[] {
  return [{ type: 'coincident', on: [draft.point(point), draft.whole(curve)] }];
}

/** For each type, the least number of operands and what it becomes. */
const kinds: Partial<Record<ConstraintType, [operands: number, translate: Translate]>> = {
  Coincident: [2, renamed('coincident')],
  PointOnObject: [2, pointOnObject],
  Horizontal: [1, segmentOrPoints('horizontal')],
  Vertical: [1, segmentOrPoints('vertical')],
  Parallel: [2, onCurves('parallel')],
  Equal: [2, onCurves('equal')],
  Symmetric: [3, renamed('symmetric')],
  Block: [1, onCurves('fixed')],
  Tangent: [2, (record, draft) => contact('tangent', record, draft)],
  Perpendicular: [2, (record, draft) => contact('perpendicular', record, draft)],
  Distance: [1, distance],
  DistanceX: [1, (record, draft) => axisDistance('distanceX', record, draft)],
  DistanceY: [1, (record, draft) => axisDistance('distanceY', record, draft)],
  Angle: [1, angle],
  Radius: [1, (record, draft) => size('radius', record, draft)],
  Diameter: [1, (record, draft) => size('diameter', record, draft)],
  // A pole's weight is drawn as the radius of a circle about it.
  Weight: [1, (record, draft) => size('radius', record, draft)],
  InternalAlignment: [2, align],
};

/** Where one constraint becomes several, the first has its id and name. */
export function translateConstraint(record: ConstraintRecord, draft: Draft): ConstraintJSON[] {
  if (record.type === 'None') return [];
  const kind = kinds[record.type];
  if (!kind) throw new Unsupported(`its type (${record.type}) has no counterpart here`);
  const [operands, translate] = kind;
  if (record.operands.length < operands) throw new Unsupported('it lacks an operand');
  return translate(record, draft).map((relation, order) =>
    order === 0
      ? { id: record.id, ...relation, ...(record.name !== '' && { label: record.name }) }
      : { id: `${record.id}_${order + 1}`, ...relation },
  );
}
