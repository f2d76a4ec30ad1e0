import { Cluster, inNameOrder } from './cluster.js';
import { wrap, type Source } from './equation.js';
import { excess } from './limits.js';
import { followPath } from './path.js';
import { loadedEquations } from './rank.js';
import { namedSources } from './redundancy.js';
import { solveCluster, type Outcome } from './solve.js';
import { HOLDS, type System } from './system.js';
import { descend } from './trust-region.js';
import { dot, largest } from './vectors.js';

const MOST_GROUPS = 100;
/** A larger group with a single dependency is minimal to first order, and is not tried further. */
const MOST_TRIED = 48;

/**
 * The minimal groups of a cluster's sources that cannot all hold, by name: one for each cause.
 *
 * The factorisation gives the suspects, and solving decides: a group is one that does not solve from
 * the present pose, and that does without any one member. The values are left alone.
 */
export function findConflicts(cluster: Cluster): string[][] {
  const search = new ConflictSearch(cluster);
  try {
    return search.findAll();
  } finally {
    search.restart();
  }
}

class ConflictSearch {
  private readonly start: Float64Array;
  private readonly named: Source[];
  private readonly sourcesAt = new Map<number, Source[]>();
  /** How far each source is from holding at the start. */
  private readonly strain = new Map<Source, number>();

  constructor(private readonly cluster: Cluster) {
    this.start = cluster.system.save();
    this.named = inNameOrder(cluster.sources).filter(({ name }) => name !== undefined);
    cluster.system.refresh();
    for (const source of cluster.sources) {
      this.strain.set(source, this.violation(source));
      for (const unknown of source.unknowns) {
        if (cluster.tape.unknowns.isConstant(unknown)) continue;
        const list = this.sourcesAt.get(unknown);
        if (list) list.push(source);
        else this.sourcesAt.set(unknown, [source]);
      }
    }
  }

  restart(): void {
    this.cluster.system.restore(this.start);
  }

  findAll(): string[][] {
    const groups: string[][] = [];
    let working = this.named;
    while (groups.length < MOST_GROUPS) {
      const outcome = this.solve(working);
      if (outcome.solved) break;
      const group = this.shrink(this.grow(this.suspects(outcome, working), working));
      if (group.length === 0) break;
      groups.push(inNameOrder(group).map((source) => source.name!));
      // Without the member most likely at fault, whatever still clashes has another cause.
      const culprit = group.at(-1);
      working = working.filter((source) => source !== culprit);
    }
    return groups;
  }

  /** Solves some named sources alone, with the geometry that they touch. */
  private solve(named: readonly Source[]): Outcome {
    this.restart();
    const names = new Set(named.map((source) => source.name!));
    const restated = inNameOrder(named).map((source) => source.among?.(names) ?? source);
    const geometry = this.neighbours(named).filter(({ name }) => name === undefined);
    return solveCluster(new Cluster(this.cluster.tape, geometry.concat(restated)));
  }

  private suspects({ system, broken }: Outcome, working: Source[]): Source[] {
    let found = this.neighbours(broken);
    if (broken.length === 0) {
      this.restart();
      system.refresh();
      found = (followPath(system) && smallestClash(system)) || stressedSources(system);
    }
    const names = new Set(found.map((source) => source.name));
    return working.filter((source) => names.has(source.name));
  }

  /** Adds to the suspects whatever their own solution violates, until they have none. */
  private grow(suspects: Source[], working: Source[]): Source[] {
    const group = new Set(suspects);
    const allowed = new Set(working);
    for (let round = 0; group.size < working.length; round++) {
      if (!this.solve([...group]).solved) break;
      const isNew = (source: Source): boolean => allowed.has(source) && !group.has(source);
      let added = this.neighbours([...group]).filter(isNew);
      const violated = added.filter((source) => this.violation(source) > 0);
      if (violated.length > 0 && round < 8) added = violated;
      for (const source of added.length > 0 && round < 16 ? added : working) group.add(source);
    }
    return [...group];
  }

  /** Drops members while the rest still clash. The result is in order of rising strain. */
  private shrink(clashing: Source[]): Source[] {
    const strain = (source: Source): number => this.strain.get(source)!;
    let group = inNameOrder(clashing).toSorted((a, b) => strain(a) - strain(b));
    for (let chunk = Math.max(1, group.length >> 2); ; chunk = Math.max(1, chunk >> 1)) {
      const before = group.length;
      for (let from = 0; from < group.length;) {
        if (chunk < group.length / 16 && this.isLargeCircuit(group, from)) return group;
        const rest = group.toSpliced(from, chunk);
        if (this.solve(rest).solved) from += chunk;
        else group = rest;
      }
      if (chunk === 1 && group.length === before) return group;
    }
  }

  /** Checked once a pass: whether a large group has one dependency, in which every member is. */
  private isLargeCircuit(group: Source[], from: number): boolean {
    if (from > 0 || group.length <= MOST_TRIED) return false;
    const outcome = this.solve(group);
    const { system } = outcome;
    system.refresh();
    if (system.jacobian.rowCount - system.factor().rank > 1) return false;
    return this.suspects(outcome, group).length === group.length;
  }

  private neighbours(sources: readonly Source[]): Source[] {
    const found = new Set<Source>();
    for (const unknown of new Set(sources.flatMap((source) => source.unknowns))) {
      for (const source of this.sourcesAt.get(unknown) ?? []) found.add(source);
    }
    return [...found];
  }

  /** How far a source is from holding, as a length; 0 if it holds. */
  private violation({ equations, limits = [] }: Source): number {
    const { tape } = this.cluster;
    const { size, roundoff } = this.cluster.system.columns;
    let most = 0;
    for (const equation of equations) {
      const error = wrap(equation.valueOn(tape) - equation.target, equation.period);
      most = Math.max(most, Math.abs(error) * (equation.period ? size : 1));
    }
    for (const limit of limits) {
      most = Math.max(most, Math.abs(excess(limit, limit.equation.valueOn(tape))));
    }
    return most > HOLDS * size + 8 * roundoff ? most : 0;
  }
}

function residuals({ jacobian }: System): Float64Array {
  return jacobian.value.map((_, row) => jacobian.residual(row));
}

/** Where only dependent rows are off: the smallest dependency that the targets contradict. */
function smallestClash(system: System): Source[] | undefined {
  system.refresh();
  const residual = residuals(system);
  const { size } = system.columns;
  let smallest: Source[] | undefined;
  for (const load of system.factor().dependencies()) {
    if (Math.abs(dot(load, residual)) <= 0.1 * HOLDS * size * largest(load)) continue;
    const sources = namedSources(loadedEquations(system, load));
    if (!smallest || sources.length < smallest.length) smallest = sources;
  }
  return smallest;
}

/** At a least-squares compromise, the residuals are a load that the clashing rows carry. */
function stressedSources(system: System): Source[] {
  descend(system);
  return namedSources(loadedEquations(system, residuals(system), 1e-3));
}
