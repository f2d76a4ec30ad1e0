/** Tangent and perpendicular constraints, and the point that they and angles may act at. */
import { Unsupported } from '../unsupported.js';
import type { Draft, Relation } from './draft.js';
import type { ConstraintRecord, Operand } from './records.js';

export function contact(type: string, record: ConstraintRecord, draft: Draft): Relation[] {
  const [first, second] = record.operands;
  if (record.operands.length === 3) return atPoint({ type }, record, draft);
  if (draft.typeOf(first) === 'point') return atKnot(type, record, draft);
  const namesAxisPoint = record.operands.some(
    (operand) => operand.position !== 'whole' && draft.typeOf(operand) === 'line',
  );
  if (namesAxisPoint) return atAxisPoint(type, first, second, draft);
  return [{ type, on: [draft.reference(first), draft.reference(second)] }];
}

/** Two curves, then a point. Only on a spline does FreeCAD also hold the point. */
export function atPoint(
  relation: Omit<Relation, 'on'>,
  record: ConstraintRecord,
  draft: Draft,
): Relation[] {
  const [first, second, third] = record.operands;
  const point = draft.point(third);
  const splines = [first, second].filter(
    (curve) => record.driving && draft.typeOf(curve) === 'spline' && !isHeldOn(third, curve, draft),
  );
  return [
    { ...relation, on: [draft.whole(first), draft.whole(second), point] },
    ...splines.map((spline) => ({ type: 'coincident', on: [point, draft.whole(spline)] })),
  ];
}

function isHeldOn(point: Operand, curve: Operand, draft: Draft): boolean {
  if (point.index === curve.index) return true;
  const holding = ['Coincident', 'PointOnObject', 'InternalAlignment'];
  return draft
    .recordsOn(curve)
    .some(
      ({ type, operands }) =>
        holding.includes(type) &&
        operands.some(
          ({ index, position }) => index === point.index && position === point.position,
        ),
    );
}

/** The first operand is the point at a spline's knot, which the second touches. */
function atKnot(type: string, record: ConstraintRecord, draft: Draft): Relation[] {
  const [knot, other] = record.operands;
  const alignment = draft.recordsOn(knot).find((each) => each.alignment === 'SplineKnot');
  if (!alignment?.operands[1]) throw new Unsupported('it names a point where a curve belongs');
  const point = draft.point(knot);
  return [
    { type, on: [draft.whole(alignment.operands[1]), draft.whole(other), point] },
    { type: 'coincident', on: [point, draft.reference(other)] },
  ];
}

/** Our axes have no ends, so the join and the direction are stated apart. */
function atAxisPoint(type: string, first: Operand, second: Operand, draft: Draft): Relation[] {
  const point = draft.point(first);
  return [
    { type, on: [draft.whole(first), draft.whole(second), point] },
    { type: 'coincident', on: [point, draft.reference(second)] },
  ];
}
