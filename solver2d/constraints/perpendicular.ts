import { leastBy, type Curve } from '../geometry/curve.js';
import { Point } from '../geometry/item.js';
import type { Round } from '../geometry/round.js';
import { Straight } from '../geometry/straight.js';
import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import * as plane from '../plane.js';
import { holdAngle } from '../relations/directions.js';
import { holdTangents, joinForms } from '../relations/joins.js';
import { angleAt, atPoint, sliding, type Site } from '../relations/site.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';

/** Side 1 turns left from the first tangent to the second. */
function holdSquare(write: Writer, a: Site, b: Site, curves: Curve[]): void {
  const side = write.side(0, () => Math.sin(write.now(angleAt(a, b))));
  holdTangents(write, a, b, curves, (side * Math.PI) / 2);
}

/** Circles cross at right angles when their radii and the line of centres make a right triangle. */
function crossRounds(write: Writer, a: Round, b: Round): void {
  write.zero((tape) => {
    const legs = vec.of(tape, tape.read(a.radius), tape.read(b.radius));
    const centers = vec.distance(tape, a.center.on(tape), b.center.on(tape));
    return tape.subtract(centers, vec.length(tape, legs));
  });
}

/** Where the curves are known to meet, or else where they come nearest. */
function crossCurves(write: Writer, first: Curve, second: Curve): void {
  const [meeting] = write.meetingPoints(first, second);
  if (meeting && !write.hasContact) {
    const sites = [atPoint(write, first, meeting), atPoint(write, second, meeting)] as const;
    write.angle(angleAt(...sites), Math.PI / 2, Math.PI);
    return;
  }
  const [a, b] = first instanceof Straight ? [second, first] : [first, second];
  const gap = (t: number): number => plane.distance(a.at(t), b.at(b.nearest(a.at(t))));
  const site = sliding(write, a, () => leastBy(a.stations(...a.domain()), gap)!);
  const other = sliding(write, b, () => b.foot(write.vectorNow(site.point)));
  write.place(Point.derived(write.tape, [], site.point), other.point);
  write.angle(angleAt(site, other), Math.PI / 2, Math.PI);
}

export const perpendicular: ConstraintKind = {
  type: 'perpendicular',
  accepts: 'two curves; two curve ends; an end and a curve; or two curves, then a point',
  commutes: true,
  forms: [
    form([is.straight, is.straight], (write, a, b) => holdAngle(write, a, b, Math.PI / 2)),
    form([is.straight, is.round], (write, straight, round) =>
      write.zero((tape) => straight.offsetOf(tape, round.center.on(tape))),
    ),
    form([is.round, is.round], crossRounds),
    form([is.curve, is.curve], crossCurves),
    ...joinForms(holdSquare),
  ],
};
