import { inNameOrder, type Cluster } from './cluster.js';
import type { Detour, Equation, Limit, Source, Verdict } from './equation.js';
import { excess } from './limits.js';
import { followPath } from './path.js';
import { AT_REST, HOLDS, type System } from './system.js';
import { descend, nudge } from './trust-region.js';

/** A length below this share of the model's size has collapsed. */
const COLLAPSED = 1e-8;

/** Only along a path from the present pose, or also by a descent, which may land on another branch. */
type Means = 'path' | 'any';

export interface Outcome {
  solved: boolean;
  /** The system last tried: the cluster's equations, and the limits that were reached. */
  system: System;
  /** The geometry that the only solution found would break. */
  broken: Source[];
}

/** Meets a system's equations from the present pose, by the gentlest means that works. */
function reach(system: System, means: Means): boolean {
  let isAtEnd = false;
  const arrives = (): boolean => {
    isAtEnd = followPath(system);
    if (!isAtEnd) return false;
    system.columns.measure();
    return system.holds(HOLDS);
  };
  system.refresh();
  if (system.holds(AT_REST)) return true;
  const start = system.save();
  if (arrives()) return true;

  const stuck = system.save();
  system.restore(start);
  if (nudge(system)) {
    system.refresh();
    if (arrives()) return true;
  }
  system.restore(stuck);
  // At the end of the path, a descent only takes up what dependent rows are still off by.
  if (means === 'path') return isAtEnd && descend(system);
  if (descend(system) || (nudge(system) && descend(system))) return true;
  system.restore(start);
  return descend(system);
}

/**
 * Solves a cluster within its limits. A limit that a solution passes becomes an equation, and the
 * solve starts again. On failure the pose is left where the last attempt ended.
 */
export function solveCluster(cluster: Cluster, means: Means = 'any'): Outcome {
  const { system, limits, tape } = cluster;
  const { before, values } = tape.unknowns;
  for (const slot of system.slots) before[slot] = values[slot];
  const start = system.save();
  let outcome = keepIntent(cluster, [], start, means);
  if (!outcome.solved || limits.length === 0) return outcome;

  const unlimited = system.save();
  // All the passed limits at once is quickest; where they clash, one at a time tells which binds.
  for (const batch of [Infinity, 1]) {
    const stops = new Map<Limit, Equation>();
    system.restore(unlimited);
    for (let round = 0; round <= 2 * limits.length; round++) {
      const passed = passedLimits(cluster, stops).slice(0, batch);
      if (passed.length === 0) return { ...outcome, solved: true };
      for (const [limit, stop] of passed) stops.set(limit, stop);
      outcome = keepIntent(cluster, [...stops.values()], start, means);
      if (outcome.solved) continue;
      if (stops.size === 1) return outcome;
      if (batch > 1 || !keepIntent(cluster, [passed[0][1]], start, means).solved) break;
      stops.clear();
      stops.set(...passed[0]);
    }
  }
  return { ...outcome, solved: false };
}

/** The limits that are passed, worst first, each with the equation that stops at it. */
function passedLimits(cluster: Cluster, stops: Map<Limit, Equation>): [Limit, Equation][] {
  const slack = 8 * cluster.system.columns.roundoff;
  return cluster.limits
    .filter((limit) => !stops.has(limit))
    .map((limit) => ({ limit, by: excess(limit, limit.equation.valueOn(cluster.tape)) }))
    .filter(({ by }) => Math.abs(by) > slack)
    .toSorted((a, b) => Math.abs(b.by) - Math.abs(a.by))
    .map(({ limit, by }) => [limit, limit.equation.aimedAt(by > 0 ? limit.max : limit.min)]);
}

/**
 * Solves without spoiling the drawing: by the sources' detours if they have any, and holding on to
 * whatever a first solution turns out to collapse or reverse.
 */
function keepIntent(
  cluster: Cluster,
  stops: Equation[],
  start: Float64Array,
  means: Means,
): Outcome {
  const equations = stops.length ? cluster.equations.concat(stops) : cluster.equations;
  const system = stops.length ? cluster.systemOf(equations) : cluster.system;
  const restart = (): void => cluster.system.restore(start);
  const solved: Outcome = { solved: true, system, broken: [] };
  const reachHolding = (required: readonly Equation[], holds: Equation[]): boolean => {
    const held = cluster.systemWithoutImplied(required, holds, (trial) => {
      trial.refresh();
      trial.factor();
    });
    return reach(held, means) && reach(system, means);
  };

  restart();
  const detour = planDetour(cluster, stops);
  if (detour && reachHolding(detour.equations, detour.holds)) {
    if (judge(cluster, 'broken').length === 0) return solved;
  }
  if (detour) restart();
  if (!reach(system, means)) return { ...solved, solved: false };
  let troubled = judge(cluster, 'strained');
  if (troubled.length === 0) return solved;

  const broken = judge(cluster, 'broken');
  const plain = cluster.system.save();
  const held = new Set<Source>();
  while (troubled.some((source) => !held.has(source))) {
    for (const source of troubled) held.add(source);
    restart();
    const holds = [...held].flatMap((source) => source.guard!.holds(cluster.tape));
    if (!reachHolding(equations, holds)) break;
    troubled = judge(cluster, 'strained');
    const isFinal = troubled.every((source) => held.has(source));
    if (isFinal && judge(cluster, 'broken').length === 0) return solved;
  }
  cluster.system.restore(plain);
  return { solved: broken.length === 0, system, broken };
}

function planDetour(
  cluster: Cluster,
  stops: Equation[],
): { equations: Equation[]; holds: Equation[] } | undefined {
  const detours = new Map<Source, Detour>();
  for (const source of cluster.sources) {
    const detour = source.detour?.();
    if (detour) detours.set(source, detour);
  }
  if (detours.size === 0) return undefined;
  const equations = cluster.sources.flatMap((source) => (detours.get(source) ?? source).equations);
  return {
    equations: equations.concat(stops),
    // Of holds that imply each other the last gives way, which must not depend on the order given.
    holds: inNameOrder([...detours.keys()]).flatMap((source) => detours.get(source)!.holds),
  };
}

/** The sources whose guards find the change since the start at least as bad as `verdict`. */
export function judge(cluster: Cluster, verdict: Verdict, collapsed = COLLAPSED): Source[] {
  const { before, values } = cluster.tape.unknowns;
  const { size, roundoff } = cluster.system.columns;
  const tiny = collapsed * size + 8 * roundoff;
  return cluster.sources.filter(({ guard }) => {
    const found = guard ? guard.judge(before, values, tiny) : 'fine';
    return found === verdict || found === 'broken';
  });
}
