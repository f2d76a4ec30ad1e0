import { MOST_TURN } from './newton.js';
import { rowDot } from './sparse.js';
import { HOLDS, type System } from './system.js';
import { dot, largest, norm, scatter } from './vectors.js';

const MOST_ITERATIONS = 200;
/** The sum of squares has stopped falling when a step takes less than this share off it. */
const STAGNANT = 1e-7;
const LEAST_DAMPING = 1e-16;
/** How far a singular pose is pushed, as a share of the model's size. */
const NUDGE = 0.01;

/**
 * Levenberg–Marquardt: goes downhill on the sum of squared residuals, for starts from which no path
 * leads. Returns whether the equations then hold. If not, the pose is a least-squares compromise.
 */
export function descend(system: System): boolean {
  const { jacobian, columns } = system;
  columns.shift(columns.substitution.leastShift(columns.share), 1);
  columns.substitution.snap();
  system.recenter();
  system.refresh();

  const change = new Float64Array(jacobian.rowCount);
  const step = new Float64Array(columns.count);
  const before = system.save();
  const measureCost = (): number => {
    for (let row = 0; row < change.length; row++) change[row] = -jacobian.residual(row);
    return dot(change, change);
  };
  let cost = measureCost();
  let damping = 1e-3;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    if (!(largest(change) > columns.roundoff) || damping > 1e8) break;
    system.factorComponents(0, Math.sqrt(damping)).solve(change, step);
    let expected = cost;
    for (let row = 0; row < change.length; row++) {
      expected -= (change[row] - rowDot(jacobian, row, step)) ** 2;
    }
    const isShort = norm(step) < 1e-4 * columns.size;
    jacobian.mark();
    columns.move(step, 1);
    jacobian.evaluateAll(false);
    const gained = cost - measureCost();
    if (gained > 0 && (isShort || jacobian.largestTurn() <= MOST_TURN)) {
      system.recenter();
      system.unknowns.readInto(system.slots, before);
      if (gained < STAGNANT * cost && damping < 1) break;
      damping = Math.max(damping * (gained > 0.5 * expected ? 0.1 : 2), LEAST_DAMPING);
    } else {
      system.restore(before);
      if (expected < STAGNANT ** 2 * cost) break;
      damping *= 10;
    }
    jacobian.evaluateAll(false);
    cost = measureCost();
  }
  system.refresh();
  return system.holds(HOLDS);
}

/**
 * Pushes a pose off a singularity at which no linear step can meet the equations, such as a point at
 * the top of a circle that must slide down it. The push follows the curvature of the rows that are in
 * each other's way, so it moves nothing else. Returns whether there was anything to push.
 */
export function nudge(system: System): boolean {
  const { jacobian, columns } = system;
  system.refresh();
  const linear = system.factorComponents(1e-4, 0);
  const before = system.save();
  columns.shift(columns.substitution.leastShift(columns.share), 1);
  const change = jacobian.value.map(
    (_, row) => -jacobian.residual(row) - jacobian.drift(row, before),
  );
  system.restore(before);

  // What no step can remove, taken as a load on the dependent rows, which the others then balance.
  const direction = new Float64Array(columns.count);
  linear.solve(change, direction);
  const load = change.map((wanted, row) =>
    linear.isDependent(row) ? wanted - rowDot(jacobian, row, direction) : 0,
  );
  const strain = largest(load);
  if (!(strain > HOLDS * columns.size)) return false;
  const force = new Float64Array(columns.count);
  jacobian.addPresentForce(load, -1, force);
  linear.balance(force, load);

  const push = new Float64Array(columns.count);
  system.addCurvature(jacobian, load, linear.project(scatter(direction, 0)), push, before);
  const strength = largest(linear.project(push));
  if (!(strength * columns.size > 1e-4 * strain)) return false;
  const first = push.find((part) => Math.abs(part) > strength / 2)!;
  columns.move(push, (Math.sign(first) * NUDGE * columns.size) / strength);
  system.recenter();
  return true;
}
