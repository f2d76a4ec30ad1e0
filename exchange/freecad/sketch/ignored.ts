import type { GeometryJSON } from '../../../solver2d/json.js';
import type { Draft } from './draft.js';
import type { ConstraintRecord } from './records.js';

/** Curves of one family take the same constraints. */
const families: Partial<Record<GeometryJSON['type'], string>> = {
  line: 'straight',
  segment: 'straight',
  circle: 'round',
  arc: 'round',
  ellipticalArc: 'ellipse',
};

/**
 * Editing can leave a constraint on curves that FreeCAD has no equation for, such as a segment equal
 * to an arc. FreeCAD passes over it, so the drawing does not meet it.
 */
export function isIgnored({ type, operands }: ConstraintRecord, draft: Draft): boolean {
  const wholeCurves = operands.every((each) => each.position === 'whole' && draft.has(each));
  if (operands.length === 0 || !wholeCurves) return false;
  const types = operands.map((operand) => draft.typeOf(operand));
  const kinds = types.map((each) => families[each] ?? each);
  const onlyOn = (...allowed: string[]): boolean => kinds.every((kind) => allowed.includes(kind));
  switch (type) {
    case 'Equal':
      return !onlyOn(kinds[0]) || onlyOn('spline');
    case 'Horizontal':
    case 'Vertical':
    case 'Parallel':
    case 'DistanceX':
    case 'DistanceY':
      return !onlyOn('straight');
    case 'Radius':
    case 'Diameter':
    case 'Weight':
      return !onlyOn('round');
    case 'Perpendicular':
      return !onlyOn('straight', 'round') || onlyOn('round');
    case 'Distance':
    case 'Angle':
      return operands.length === 1 && !onlyOn('straight') && types[0] !== 'arc';
    default:
      return false;
  }
}
