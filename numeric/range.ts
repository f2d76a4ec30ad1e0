import type { Cluster } from './cluster.js';
import type { Equation } from './equation.js';
import { solveCluster } from './solve.js';

/** A length that can change by this many times the model's size has no bound. */
const BOUNDLESS = 1e4;
const PRECISION = 1e-9;
/** An end this near to a length of zero is taken as zero. Nearer, geometry collapses and solves slowly. */
const NEAR_ZERO = 1e-5;

/**
 * The least and the greatest target that one equation of a solved cluster can be taken to, slowly,
 * with the other targets as they are. The values are left alone.
 */
export function targetRange(
  cluster: Cluster,
  equation: Equation,
  isAngle: boolean,
): [number, number] {
  const { system } = cluster;
  const { target, settled } = equation;
  const start = system.save();
  system.columns.measure();
  const size = isAngle ? 1 : Math.max(system.columns.size, Math.abs(target));
  const farthest = (isAngle ? 2 * Math.PI : BOUNDLESS) * size;

  const explore = (sign: number): number => {
    let pose = start;
    let good = 0;
    let bad = Infinity;
    while (bad - good > PRECISION * size) {
      if (good > farthest) return sign * Infinity;
      const toZero = -sign * target;
      if (!isAngle && good < toZero && toZero <= bad && bad - good < NEAR_ZERO * size) return 0;
      const trial =
        bad < Infinity ? (good + bad) / 2 : good + Math.max(size / 4, isAngle ? 0 : good);
      system.restore(pose);
      equation.settled = target + sign * good;
      equation.target = target + sign * trial;
      if (solveCluster(cluster, 'path').solved) [good, pose] = [trial, system.save()];
      else bad = trial;
    }
    return target + (good > 8 * PRECISION * size ? sign * good : 0);
  };
  try {
    return [explore(-1), explore(1)];
  } finally {
    Object.assign(equation, { target, settled });
    system.restore(start);
  }
}
