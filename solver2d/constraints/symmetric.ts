import type { Tape } from '../../numeric/tape.js';
import type { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import type { Straight } from '../geometry/straight.js';
import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import { holdImages, paired, type Motion } from '../relations/images.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import type { Writer } from '../writer.js';

function mirrorIn(axis: Straight): Motion {
  const direction = (tape: Tape, a: Vec): Vec => {
    const unit = vec.unit(tape, axis.direction(tape));
    return vec.combine(tape, 2, vec.times(tape, unit, vec.dot(tape, unit, a)), -1, a);
  };
  const point = (tape: Tape, a: Vec): Vec => {
    const origin = axis.middle(tape);
    return vec.plus(tape, origin, direction(tape, vec.minus(tape, a, origin)));
  };
  return { point, direction, mirrors: true };
}

function halfTurnAbout(center: Point): Motion {
  return {
    point: (tape, a) => vec.combine(tape, 2, center.on(tape), -1, a),
    direction: (tape, a) => vec.scaled(tape, a, -1),
  };
}

function hold(write: Writer, a: Point | Curve, b: Point | Curve, motion: Motion): void {
  holdImages(write, [paired(write, 0, a, b, motion)], motion);
}

/** The axis bisects the pair at right angles. */
function mirrorPoints(write: Writer, a: Point, b: Point, axis: Straight): void {
  write.zero((tape) => axis.offsetOf(tape, vec.middle(tape, a.on(tape), b.on(tape))));
  write.zero((tape) =>
    vec.along(tape, axis.direction(tape), vec.minus(tape, b.on(tape), a.on(tape))),
  );
}

export const symmetric: ConstraintKind = {
  type: 'symmetric',
  accepts: 'two points or two curves of one kind, then a segment, a line or a point',
  overstates: true,
  forms: [
    form([is.point, is.point, is.straight], mirrorPoints),
    form([is.figure, is.figure, is.straight], (write, a, b, axis) =>
      hold(write, a, b, mirrorIn(axis)),
    ),
    form([is.figure, is.figure, is.point], (write, a, b, center) =>
      hold(write, a, b, halfTurnAbout(center)),
    ),
  ],
};
