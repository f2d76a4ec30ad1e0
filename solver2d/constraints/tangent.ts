import { leastBy, type Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import { Round } from '../geometry/round.js';
import { Straight } from '../geometry/straight.js';
import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import * as plane from '../plane.js';
import { holdInLine } from '../relations/directions.js';
import { areApart, curveGap } from '../relations/gap.js';
import { alignTangents, holdTangents, joinForms } from '../relations/joins.js';
import { atPoint } from '../relations/site.js';
import type { Writer } from '../writer.js';

/**
 * Curves that meet at a kink of this many radians overlap by under 1e-9 of their radius. Solvers that
 * hold the gap alone leave such kinks, and their sketches count as solved.
 */
const UNSEEN_KINK = 3e-5;

/** Two straights that share a point need only be parallel. */
function touchStraights(write: Writer, a: Straight, b: Straight): void {
  const isJoined = write.meetingPoints(a, b).length > 0;
  holdInLine(write, a, b);
  if (isJoined) write.equations.pop();
}

/**
 * Where the curves are already held together, a gap of zero would be a double root, so the tangency
 * is an angle there instead. The stored side means the same either way.
 */
function touch(write: Writer, a: Curve, b: Curve): void {
  const meeting = joinToSmooth(write, a, b);
  if (!meeting) {
    write.zero(curveGap(write, a, b, true));
    return;
  }
  const [first, second] = [atPoint(write, a, meeting), atPoint(write, b, meeting)];
  if (a instanceof Round && b instanceof Round) {
    holdTangents(write, first, second, [], areApart(write, a, b) ? Math.PI : 0);
  } else {
    alignTangents(write, first, second, [a, b], 1);
  }
  write.equations.at(-1)!.slack = UNSEEN_KINK;
}

function joinToSmooth(write: Writer, a: Curve, b: Curve): Point | undefined {
  const kink = (point: Point): number => {
    const [first, second] = [a, b].map((curve) => curve.at(curve.foot(point.position()), 1));
    return Math.abs(plane.cross(plane.unit(first), plane.unit(second)));
  };
  const points = write.meetingPoints(a, b);
  const meeting = points.length > 1 ? leastBy(points, kink) : points[0];
  const touchOnce = [a, b].every((curve) => curve instanceof Round || curve instanceof Straight);
  if (!meeting || touchOnce) return meeting;
  // Other curves can meet at one place and touch at another.
  return !write.hasContact && kink(meeting) < Math.SQRT1_2 ? meeting : undefined;
}

export const tangent: ConstraintKind = {
  type: 'tangent',
  accepts: 'two curves; two curve ends; an end and a curve; or two curves, then a point',
  commutes: true,
  forms: [
    form([is.straight, is.straight], touchStraights),
    form([is.curve, is.curve], touch),
    ...joinForms(alignTangents),
  ],
};
