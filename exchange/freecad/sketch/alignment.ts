/** FreeCAD ties guide geometry to the axes, foci, poles and knots of a curve. Here it shares them. */
import type { GeometryJSON, PointField, Vector } from '../../../solver2d/json.js';
import { Unsupported } from '../unsupported.js';
import type { Draft, Relation } from './draft.js';
import type { ConstraintRecord } from './records.js';

export function align(record: ConstraintRecord, draft: Draft): Relation[] {
  const [guide, curve] = record.operands.map((operand) => draft.item(operand));
  const part = (name: string): string => `${curve.id}.${name}`;
  switch (record.alignment) {
    case 'EllipseMajor':
      return shareAxis(guide, axisOf(curve, 0), part('major1'), part('major2'));
    case 'EllipseMinor':
    case 'HyperbolaMinor':
      return shareAxis(guide, axisOf(curve, 90), part('minor1'), part('minor2'));
    case 'HyperbolaMajor': {
      // The line runs from the vertex to that of the other branch, which is no part of our curve.
      const [near, far] = endsAlong(guide, axisOf(curve, 0));
      const mirror = {
        type: 'symmetric',
        on: [part('vertex'), `${guide.id}.${far}`, part('center')],
      };
      return [mirror, ...share(guide, near, part('vertex'))];
    }
    case 'ParabolaAxis':
      return [...share(guide, 'start', part('vertex')), ...share(guide, 'end', part('focus'))];
    case 'EllipseFocus1':
      return share(guide, 'at', part('focus1'));
    case 'EllipseFocus2':
      return share(guide, 'at', part('focus2'));
    case 'HyperbolaFocus':
    case 'ParabolaFocus':
      return share(guide, 'at', part('focus'));
    case 'SplinePole':
      if (curve.type !== 'spline' || !curve.controlPoints?.[record.alignmentIndex]) throw misfit();
      return share(guide, 'center', part(`point${record.alignmentIndex}`));
    case 'SplineKnot':
      return [{ type: 'pointAt', on: [guide.id, curve.id], parameter: knotOf(curve, record) }];
    default:
      throw new Unsupported('it aligns geometry in an unknown way');
  }
}

type PointName = 'at' | 'center' | 'start' | 'end';

function share(guide: GeometryJSON, name: PointName, reference: string): Relation[] {
  const points = guide as Partial<Record<PointName, PointField>>;
  if (points[name] === undefined) throw misfit();
  if (typeof points[name] === 'string')
    return [{ type: 'coincident', on: [points[name], reference] }];
  points[name] = reference;
  return [];
}

function shareAxis(guide: GeometryJSON, axis: Vector, ahead: string, behind: string): Relation[] {
  const [leading, trailing] = endsAlong(guide, axis);
  return [...share(guide, leading, ahead), ...share(guide, trailing, behind)];
}

/** The ends of a segment, with the one further along `axis` first. FreeCAD allows either order. */
function endsAlong(guide: GeometryJSON, axis: Vector): [PointName, PointName] {
  if (guide.type !== 'segment') throw misfit();
  const { start, end } = guide;
  if (typeof start === 'string' || typeof end === 'string') throw misfit();
  const advance = (end[0] - start[0]) * axis[0] + (end[1] - start[1]) * axis[1];
  return advance > 0 ? ['end', 'start'] : ['start', 'end'];
}

/** The direction `turn` degrees on from a conic's major axis. */
function axisOf(curve: GeometryJSON, turn: number): Vector {
  if (!('majorRadius' in curve)) throw misfit();
  const radians = ((curve.angle + turn) * Math.PI) / 180;
  return [Math.cos(radians), Math.sin(radians)];
}

/** FreeCAD counts a repeated knot once. */
function knotOf(curve: GeometryJSON, record: ConstraintRecord): number {
  const knots = curve.type === 'spline' ? [...new Set(curve.knots)] : [];
  if (knots[record.alignmentIndex] === undefined) throw misfit();
  return knots[record.alignmentIndex];
}

function misfit(): Unsupported {
  return new Unsupported('it aligns geometry that does not fit together');
}
