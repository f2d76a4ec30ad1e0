import { leastBy } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import * as plane from '../plane.js';
import { holdInLine } from '../relations/directions.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';

/** The two points that are farthest apart give the line, and the third is put on it. */
function inLine(write: Writer, ...points: [Point, Point, Point]): void {
  const turns = [0, 1, 2].map((k) => [points[k], points[(k + 1) % 3], points[(k + 2) % 3]]);
  const [a, b, between] = leastBy(turns, ([p, q]) => -plane.distance(p.position(), q.position()))!;
  write.zero((tape) => {
    const from = a.on(tape);
    return vec.across(
      tape,
      vec.minus(tape, b.on(tape), from),
      vec.minus(tape, between.on(tape), from),
    );
  });
}

export const collinear: ConstraintKind = {
  type: 'collinear',
  accepts: 'two segments or lines, or three points',
  forms: [
    form([is.straight, is.straight], holdInLine),
    form([is.point, is.point, is.point], inLine),
  ],
};
