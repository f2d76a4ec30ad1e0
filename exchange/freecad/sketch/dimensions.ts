/** Dimensions keep FreeCAD's value and sign, so that a new value means what it means there. */
import { atPoint } from './contact.js';
import type { Draft, Relation } from './draft.js';
import type { ConstraintRecord } from './records.js';
import { toDegrees } from './shape.js';

function valueFields(
  record: ConstraintRecord,
  value = record.value,
): Pick<Relation, 'value' | 'driving'> {
  return record.driving ? { value } : { value, driving: false };
}

export function size(type: string, record: ConstraintRecord, draft: Draft): Relation[] {
  return [{ type, on: [draft.whole(record.operands[0])], ...valueFields(record) }];
}

export function distance(record: ConstraintRecord, draft: Draft): Relation[] {
  if (record.operands.length === 1) return size('length', record, draft);
  const on = record.operands.slice(0, 2).map((operand) => draft.reference(operand));
  return [{ type: 'distance', on, ...valueFields(record) }];
}

/** Between two points; along a segment; or from the origin to one point. */
export function axisDistance(type: string, record: ConstraintRecord, draft: Draft): Relation[] {
  const [first, second] = record.operands;
  let on: string[];
  if (first.position === 'whole') {
    on = [draft.point({ ...first, position: 'start' }), draft.point({ ...first, position: 'end' })];
  } else {
    on = second ? [draft.point(first), draft.point(second)] : ['origin', draft.point(first)];
  }
  return [{ type, on, ...valueFields(record) }];
}

export function angle(record: ConstraintRecord, draft: Draft): Relation[] {
  const [first, second, third] = record.operands;
  const degrees = toDegrees(record.value);
  const fields = valueFields(record, degrees);
  if (third) return atPoint({ type: 'angle', ...fields }, record, draft);
  if (second) {
    // Each line points away from the end that is named. Reversing both changes nothing.
    const reversed = (first.position === 'end') !== (second.position === 'end');
    const on = [draft.whole(first), draft.whole(second)];
    return [{ type: 'angle', on, ...fields, ...(reversed && { side: -1 }) }];
  }
  const on = [draft.whole(first)];
  if (draft.typeOf(first) !== 'arc') return [{ type: 'angle', on, ...fields }];
  // FreeCAD holds the angle between the two radii, which repeats with every turn.
  const sweep = degrees > 0 && degrees <= 360 ? degrees : degrees - 360 * Math.floor(degrees / 360);
  return [{ type: 'sweep', on, ...valueFields(record, sweep) }];
}
