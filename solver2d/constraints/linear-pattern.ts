import { Equation, GROUND } from '../../numeric/equation.js';
import { Role } from '../../numeric/unknowns.js';
import type { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import * as is from '../is.js';
import type { Directed } from '../is.js';
import { listForm, type ConstraintKind } from '../kind.js';
import * as plane from '../plane.js';
import { centroidOf, holdInstances, instancesOf } from '../relations/pattern.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';

/** Side 1 runs the way of the guide. */
function repeat(write: Writer, figures: (Point | Curve)[], guide: Directed): void {
  const instances = instancesOf(write, figures);
  const heading: vec.VecMeasure = (tape) => vec.unit(tape, guide.direction(tape));
  const step = plane.minus(centroidOf(instances[1]), centroidOf(instances[0]));
  const drawn = plane.dot(step, write.vectorNow(heading));
  const side = write.side(0, () => drawn);
  const spacing = write.auxiliary('spacing', () => side * drawn, 1, Role.length);
  write.measured = Equation.link(spacing, GROUND);
  holdInstances(write, instances, (steps) => ({
    direction: (_, a) => a,
    point: (tape, a) =>
      vec.combine(tape, 1, a, side * steps, vec.times(tape, heading(tape), tape.read(spacing))),
  }));
}

export const linearPattern: ConstraintKind = {
  type: 'linearPattern',
  accepts: 'a segment or a line for the direction, then the items of each instance in turn',
  quantity: 'length',
  binds: true,
  overstates: true,
  fields: ['count'],
  forms: [listForm([is.directed], is.figure, repeat)],
};
