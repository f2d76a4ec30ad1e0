import type { Measure } from '../../numeric/equation.js';
import type { Straight } from '../geometry/straight.js';
import * as is from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import { TURN } from '../plane.js';
import { angleBetween } from '../relations/directions.js';
import type { Writer } from '../writer.js';

/**
 * The third straight is the mirror between the first two, also where those are parallel. Side 1 runs
 * along the sum of their directions, and side -1 along the difference.
 */
function bisect(write: Writer, a: Straight, b: Straight, middle: Straight): void {
  const [before, after] = [angleBetween(a, middle), angleBetween(middle, b)];
  const imbalance: Measure = (tape) => tape.subtract(before(tape), after(tape));
  const side = write.side(0, () => Math.cos(write.now(imbalance)));
  write.angle(imbalance, side > 0 ? 0 : Math.PI, TURN);
  write.tacitly(() =>
    write.zero((tape) => {
      const point = middle.middle(tape);
      return tape.combine(1, a.offsetOf(tape, point), side, b.offsetOf(tape, point));
    }),
  );
}

export const bisector: ConstraintKind = {
  type: 'bisector',
  accepts: 'two segments or lines, then the one that bisects them',
  forms: [form([is.straight, is.straight, is.straight], bisect)],
};
