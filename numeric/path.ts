import { wrap } from './equation.js';
import { MOST_TURN, Newton } from './newton.js';
import type { System } from './system.js';
import { largest } from './vectors.js';

const MOST_ATTEMPTS = 4000;
/** A model that grows by more than this factor is running off to infinity. */
const MOST_GROWTH = 1e7;
/** Shares of the distance to the nearer end of the path: see `followPath`. */
const HOP = 1e-3;
const DEAD_END = 1e-5;

/**
 * Slides every target from what the present pose measures to what is wanted, and takes the solution
 * along, so that it arrives where a slow change would. It tries the whole way in one step, and
 * halves any step that it cannot trust. A singular pose that the path really passes through is
 * crossed by a short hop; a fold, beyond which there is no solution, ends it.
 *
 * The system must be freshly evaluated. Returns whether the end was reached; dependent rows may still
 * be off there. Otherwise the pose is the last good one.
 */
export function followPath(system: System): boolean {
  const { jacobian, columns } = system;
  const shift = columns.substitution.leastShift(columns.share);
  if (jacobian.rowCount === 0) {
    columns.shift(shift, 1);
    columns.substitution.snap();
    system.recenter();
    return true;
  }

  const travel = new Float64Array(jacobian.rowCount);
  let reach = Math.max(columns.size, largest(shift));
  let longestStep = 1;
  jacobian.equations.forEach(({ target, settled, period }, row) => {
    const from = Number.isNaN(settled) ? target : settled;
    travel[row] = target - from - wrap(jacobian.value[row] - from, period);
    if (period === 0) reach = Math.max(reach, Math.abs(travel[row] * jacobian.weight[row]));
    else longestStep = Math.min(longestStep, MOST_TURN / Math.abs(travel[row]));
  });

  const newton = new Newton(system);
  const before = system.save();
  let done = 0;
  let step = longestStep;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const next = done + step > 1 - 1e-14 ? 1 : done + step;
    const room = Math.max(Math.min(done, 1 - done), 1e-7);
    system.factor();
    columns.shift(shift, next - done);
    if (next === 1) columns.substitution.snap();
    for (let row = 0; row < jacobian.rowCount; row++) {
      jacobian.goal[row] = jacobian.equations[row].target - (1 - next) * travel[row];
    }
    if (newton.advance(before, step > HOP * room)) {
      system.recenter();
      if (next === 1) return true;
      system.unknowns.readInto(system.slots, before);
      done = next;
      step = Math.min(2 * step, longestStep, 1 - done);
    } else {
      system.restore(before);
      step /= done === 0 ? 4 : 2;
    }
    system.refresh();
    if (step < DEAD_END * room || columns.size > MOST_GROWTH * reach) return false;
  }
  return false;
}
