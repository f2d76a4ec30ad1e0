import type { Point } from '../geometry/item.js';
import * as is from '../is.js';
import type { Sign, Vector } from '../json.js';
import { form, type ConstraintKind } from '../kind.js';
import * as plane from '../plane.js';
import { curveGap, pointGap } from '../relations/gap.js';
import * as vec from '../vec.js';
import type { Writer } from '../writer.js';

function between(write: Writer, a: Point, b: Point): void {
  const { value = 1, side, driving } = write.json;
  write.changesAtZero = true;
  if (driving !== false && (value <= 0 || side === -1 || write.remembers('headingX'))) {
    throughZero(write, a, b);
  } else {
    write.dimension((tape) => vec.distance(tape, a.on(tape), b.on(tape)));
  }
}

/**
 * A distance that may be zero or negative. It remembers the direction in which it is positive, so one
 * point can pass through the other. At zero the points are simply joined.
 */
function throughZero(write: Writer, a: Point, b: Point): void {
  const offset = (): Vector => plane.minus(b.position(), a.position());
  const drawn = plane.times(plane.unit(offset()), write.json.side === -1 ? -1 : 1);
  const state = ['headingX', 'headingY'].map((key, axis) =>
    write.remembered(key, () => drawn[axis]),
  );
  const signOf = (vector: Vector): Sign => {
    const { values } = write.tape.unknowns;
    return plane.signOf(plane.dot(vector, [values[state[0]], values[state[1]]]));
  };
  write.stored = () => ({ side: signOf(offset()) });
  write.reading = () => signOf(offset()) * plane.length(offset());
  if (write.json.value === 0) return write.join(a, b);

  write.dimension((tape) => {
    const { values } = tape.unknowns;
    const vector = vec.minus(tape, b.on(tape), a.on(tape));
    const length = vec.length(tape, vector);
    if (tape.value(length) > 0) return tape.scale(length, signOf(vec.valueOf(tape, vector)));
    return vec.dot(tape, vec.constant(tape, values[state[0]], values[state[1]]), vector);
  });
  write.chart = {
    state,
    recenter(values) {
      const vector = offset();
      if (plane.length(vector) <= 1e-9 * Math.abs(write.json.value ?? 0)) return;
      [values[state[0]], values[state[1]]] = plane.times(plane.unit(vector), signOf(vector));
    },
  };
}

export const distance: ConstraintKind = {
  type: 'distance',
  accepts: 'two points; a point and a curve; or two curves',
  quantity: 'length',
  commutes: true,
  fields: ['far'],
  forms: [
    form([is.point, is.point], between),
    form([is.point, is.curve], (write, point, curve) =>
      write.dimension(pointGap(write, point, curve)),
    ),
    form([is.curve, is.curve], (write, a, b) => write.dimension(curveGap(write, a, b, false))),
  ],
};
