import type { Point } from '../geometry/item.js';
import * as is from '../is.js';
import type { Directed } from '../is.js';
import { form, type ConstraintKind } from '../kind.js';
import { TURN } from '../plane.js';
import { angleBetween } from '../relations/directions.js';
import { atPoint } from '../relations/site.js';
import { swing } from '../relations/turning.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';

const X_AXIS: Directed = { direction: (tape) => vec.constant(tape, 1, 0) };

function ray(from: Point, to: Point): Directed {
  return { direction: (tape) => vec.minus(tape, to.on(tape), from.on(tape)) };
}

/** Side -1 reverses the second direction. */
function between(write: Writer, a: Directed, b: Directed): void {
  const measure = angleBetween(a, b);
  const isReversed = [write.json.side].flat()[0] === -1;
  write.dimension(isReversed ? (tape) => tape.scale(measure(tape), 1, Math.PI) : measure, TURN);
  swing(write, () => write.measured, [a, b]);
}

export const angle: ConstraintKind = {
  type: 'angle',
  accepts:
    'two segments or lines; one, for its angle to the x axis; three or four points; ' +
    'or two curves, then a point',
  quantity: 'angle',
  forms: [
    form([is.directed, is.directed], between),
    form([is.directed], (write, item) => between(write, X_AXIS, item)),
    form([is.point, is.point, is.point], (write, a, vertex, b) =>
      between(write, ray(vertex, a), ray(vertex, b)),
    ),
    form([is.point, is.point, is.point, is.point], (write, a, b, c, d) =>
      between(write, ray(a, b), ray(c, d)),
    ),
    form([is.curve, is.curve, is.point], (write, a, b, point) =>
      between(
        write,
        { direction: atPoint(write, a, point).tangent },
        { direction: atPoint(write, b, point).tangent },
      ),
    ),
  ],
};
