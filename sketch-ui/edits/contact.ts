/** Where on a curve a constraint acts. */
import type { DocumentConstraint } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import { crossings } from '../../kernel/plane/crossings.js';
import { gapTo, isRound, isStraight, toleranceOf } from './parts.js';
import type { Revision } from './revision.js';
import { areSmoothAt } from './smooth.js';

/**
 * The place between a curve's ends at which a constraint touches it. There is none for a constraint on
 * the whole line, circle or conic, nor for one that touches it beyond its ends.
 */
export function contactOn(
  revision: Revision,
  constraint: DocumentConstraint,
  id: string,
): Vector | undefined {
  const { type, on } = constraint;
  const figure = revision.figure(id);
  const path = revision.path(id);
  const tolerance = 10 * toleranceOf(figure);
  if (type === 'tangent' && figure.type === 'spline' && constraint.contact?.length === 1) {
    return path.at(constraint.contact[0]);
  }
  const point = on.find((ref) => revision.isPoint(ref));
  if (point !== undefined) {
    const at = revision.position(point);
    if (figure.type === 'spline') return path.at(path.nearest(at));
    const isAtPoint = ['tangent', 'perpendicular', 'angle', 'direction', 'coincident'].includes(
      type,
    );
    return isAtPoint && gapTo(path, at) <= tolerance ? at : undefined;
  }

  const other = on.find((ref) => ref !== id);
  if (other === undefined || (type !== 'tangent' && type !== 'perpendicular')) return undefined;
  const types = [figure.type, revision.typeOf(other)];
  const areSimple = types.every((each) => isStraight(each) || isRound(each));
  if (types.every(isStraight) || (areSimple && type !== 'tangent')) return undefined;
  const otherPath = revision.path(other);
  return crossings(path, otherPath, tolerance)
    .map(({ at }) => at)
    .find((at) => areSmoothAt(path, otherPath, at) === (type === 'tangent'));
}
