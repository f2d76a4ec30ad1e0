import { Cluster, inNameOrder } from './cluster.js';
import type { Equation, Source } from './equation.js';
import { dependentGroups, factorAtTypicalPose } from './rank.js';

/** The distinct named sources behind some equations. */
export function namedSources(equations: readonly Equation[]): Source[] {
  const sources = new Set<Source>();
  for (const { source } of equations) if (source?.name !== undefined) sources.add(source);
  return [...sources];
}

/** The groups of a solved cluster's sources that agree but repeat each other, by name. */
export function findRedundancy(solved: Cluster): string[][] {
  const cluster = new Cluster(solved.tape, inNameOrder(solved.sources));
  const system = cluster.systemWithoutImplied(
    cluster.equations.filter((equation) => !equation.tacit),
    cluster.equations.filter((equation) => equation.tacit),
    factorAtTypicalPose,
  );
  const groups = new Map<string, string[]>();
  for (const equations of dependentGroups(system)) {
    const sources = inNameOrder(namedSources(equations));
    if (sources.length === 0 || (sources.length === 1 && sources[0].overstates)) continue;
    const names = sources.map((source) => source.name!);
    groups.set(JSON.stringify(names), names);
  }
  return [...groups.values()];
}
