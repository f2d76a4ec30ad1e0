import type { Measure } from '../../numeric/equation.js';
import { Point } from '../geometry/item.js';
import { Round } from '../geometry/round.js';
import type { Straight } from '../geometry/straight.js';
import * as is from '../is.js';
import { form, type Acceptor, type ConstraintKind } from '../kind.js';
import { sided } from '../relations/gap.js';
import { holdInProportion } from '../relations/proportion.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';

type Target = Point | Straight | Round;

const target: Acceptor<Target> = (operand) =>
  operand.point ?? is.straight(operand) ?? is.round(operand);

function distanceTo(write: Writer, index: number, from: Point, to: Target): Measure {
  if (to instanceof Point) return (tape) => vec.distance(tape, from.on(tape), to.on(tape));
  if (to instanceof Round)
    return sided(write, index, (tape) => to.clearanceOf(tape, from.on(tape)));
  return sided(write, index, (tape) => to.offsetOf(tape, from.on(tape)));
}

export const equalDistance: ConstraintKind = {
  type: 'equalDistance',
  accepts: 'two pairs, each a point, then a point, a segment, a line, a circle or an arc',
  fields: ['ratio', 'difference'],
  forms: [
    form([is.point, target, is.point, target], (write, a, b, c, d) =>
      holdInProportion(write, distanceTo(write, 0, a, b), distanceTo(write, 1, c, d)),
    ),
  ],
};
