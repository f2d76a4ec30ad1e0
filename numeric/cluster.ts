import type { Chart, Equation, Limit, Source } from './equation.js';
import { dependentGroups } from './rank.js';
import { System } from './system.js';
import type { Tape } from './tape.js';
import { Nature } from './unknowns.js';

/** Sources that are solved together. */
export class Cluster {
  /** The unknowns that are not constant. */
  readonly movable: number[] = [];
  readonly equations: Equation[] = [];
  readonly limits: Limit[] = [];
  readonly auxiliaryCount: number = 0;
  private readonly charts: Chart[] = [];
  private plain: System | undefined;

  constructor(
    readonly tape: Tape,
    readonly sources: readonly Source[],
  ) {
    const { local, nature } = tape.unknowns;
    for (const source of sources) {
      for (const unknown of source.unknowns) {
        if (local[unknown] >= 0 || nature[unknown] === Nature.constant) continue;
        local[unknown] = this.movable.push(unknown);
        if (nature[unknown] === Nature.auxiliary) this.auxiliaryCount++;
      }
      for (const equation of source.equations) this.equations.push(equation);
      if (source.limits) for (const limit of source.limits) this.limits.push(limit);
      if (source.chart) this.charts.push(source.chart);
    }
    for (const unknown of this.movable) local[unknown] = -1;
    this.movable.sort((a, b) => a - b);
  }

  /** The system of the cluster's own equations. It is made once. */
  get system(): System {
    return (this.plain ??= this.systemOf(this.equations));
  }

  /** A system of other equations over the same unknowns. */
  systemOf(equations: readonly Equation[], watched?: readonly (readonly Equation[])[]): System {
    return new System(this.tape, this.movable, equations, this.charts, watched);
  }

  /**
   * The system of `required` and of as many of `optional` as the rest do not imply. `factor`
   * evaluates and factors a system at the pose where that is to be judged.
   */
  systemWithoutImplied(
    required: readonly Equation[],
    optional: readonly Equation[],
    factor: (system: System) => void,
  ): System {
    const kept = new Set(optional);
    for (;;) {
      const system = this.systemOf([...required, ...kept]);
      factor(system);
      const dropped = new Set<Equation>();
      for (const group of kept.size > 0 ? dependentGroups(system) : []) {
        if (group.some((equation) => dropped.has(equation))) continue;
        const implied = group.findLast((equation) => kept.has(equation));
        if (implied) dropped.add(implied);
      }
      if (dropped.size === 0) return system;
      for (const equation of dropped) kept.delete(equation);
    }
  }
}

/** Sorts sources by name, nameless ones first, so that no report depends on the order given. */
export function inNameOrder(sources: readonly Source[]): Source[] {
  return sources.toSorted(({ name: a = '' }, { name: b = '' }) => (a < b ? -1 : a > b ? 1 : 0));
}
