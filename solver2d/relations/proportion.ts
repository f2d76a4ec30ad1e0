import { Equation } from '../../numeric/equation.js';
import { finite } from '../fields.js';
import { measureOf, type Size } from '../geometry/item.js';
import { DEGREE } from '../plane.js';
import type { Writer } from '../writer.js';

/** first = ratio × second + difference. With a `period`, they are angles. */
export function holdInProportion(write: Writer, first: Size, second: Size, period = 0): void {
  const { json } = write;
  const ratio = finite(json, 'ratio', json.ratio ?? 1);
  const difference = finite(json, 'difference', json.difference ?? 0) * (period ? DEGREE : 1);
  if (typeof first === 'number' && typeof second === 'number' && ratio === 1) {
    write.add(Equation.link(first, second, difference));
    return;
  }
  const [a, b] = [measureOf(first), measureOf(second)];
  write.add(Equation.of((tape) => tape.combine(1, a(tape), -ratio, b(tape)), difference, period));
}
