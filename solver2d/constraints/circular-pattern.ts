import { Equation, GROUND } from '../../numeric/equation.js';
import type { Tape } from '../../numeric/tape.js';
import { PER_SYSTEM_SIZE } from '../../numeric/unknowns.js';
import { leastBy, type Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import * as is from '../is.js';
import { listForm, type ConstraintKind } from '../kind.js';
import * as plane from '../plane.js';
import { centroidOf, holdInstances, instancesOf } from '../relations/pattern.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import type { Writer } from '../writer.js';

/** The step is counter-clockwise, or clockwise on side -1. */
function repeat(write: Writer, figures: (Point | Curve)[], center: Point): void {
  const instances = instancesOf(write, figures);
  const arms = instances[0].map((original, k) =>
    [original, instances[1][k]].map((figure) =>
      plane.minus(centroidOf([figure]), center.position()),
    ),
  );
  const [from, to] = leastBy(arms, ([arm]) => -plane.length(arm))!;
  const drawn = plane.angleBetween(from, to);
  const side = write.side(0, () => drawn);
  const step = write.auxiliary('step', () => plane.positiveAngle(side * drawn), PER_SYSTEM_SIZE);
  write.measured = Equation.link(step, GROUND);
  holdInstances(write, instances, (steps) => {
    const direction = (tape: Tape, a: Vec): Vec =>
      vec.inFrame(tape, vec.polar(tape, tape.scale(tape.read(step), side * steps)), a);
    const point = (tape: Tape, a: Vec): Vec => {
      const pivot = center.on(tape);
      return vec.plus(tape, pivot, direction(tape, vec.minus(tape, a, pivot)));
    };
    return { direction, point };
  });
}

export const circularPattern: ConstraintKind = {
  type: 'circularPattern',
  accepts: 'the centre point, then the items of each instance in turn',
  quantity: 'angle',
  binds: true,
  overstates: true,
  fields: ['count'],
  forms: [listForm([is.point], is.figure, repeat)],
};
