import * as is from '../is.js';
import { form, type ConstraintKind, type End } from '../kind.js';
import { alignTangents, joinEnds, onwardSign } from '../relations/joins.js';
import type { Writer } from '../writer.js';

/** G2. A curve that runs the other way turns the other way. */
function smooth(write: Writer, a: End, b: End): void {
  const [first, second] = joinEnds(write, a, b);
  const side = write.tacitly(() =>
    alignTangents(write, first, second, [a.curve, b.curve], onwardSign(a, b)),
  );
  write.zero((tape) => tape.combine(1, first.curvature(tape), -side, second.curvature(tape)));
}

export const curvature: ConstraintKind = {
  type: 'curvature',
  accepts: 'two curve ends',
  forms: [form([is.end, is.end], smooth, (a, b) => [[a.point, b.point]])],
};
