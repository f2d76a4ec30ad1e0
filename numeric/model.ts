import { Cluster } from './cluster.js';
import { findConflicts } from './conflicts.js';
import { DisjointSets } from './disjoint-sets.js';
import type { Source } from './equation.js';
import { factorAtTypicalPose, Mobility, type Combination } from './rank.js';
import { findRedundancy } from './redundancy.js';
import { solveCluster } from './solve.js';
import { HOLDS } from './system.js';
import { Tape } from './tape.js';
import { Unknowns } from './unknowns.js';
import { dot, groupByKey } from './vectors.js';

/** A connected component of the model, and what is known of it until it next changes. */
export class Component extends Cluster {
  /** The freedoms that it takes away. */
  removed = 0;
  isSolved = false;
  /** Whether it was left within its equations' slack, a hair away from the exact solution. */
  isRough = false;
  conflicts: string[][] | undefined;
  redundancy: string[][] | undefined;
  mobility: Mobility | undefined;

  forget(): void {
    this.conflicts = this.redundancy = this.mobility = undefined;
  }
}

function restsOnSlack({ equations, limits, system }: Cluster): boolean {
  if (limits.length > 0 || !equations.some(({ slack }) => slack > 0)) return false;
  system.refresh();
  return system.holds(HOLDS, true) && !system.holds(HOLDS);
}

/**
 * The unknowns and sources of one sketch or assembly. Components are found, solved and analysed only
 * when something has touched them.
 */
export class Model {
  readonly unknowns = new Unknowns();
  readonly tape = new Tape(this.unknowns);

  private readonly components = new Set<Component>();
  private readonly componentAt: (Component | undefined)[] = [];
  /** Components whose sources have only constants, and so cannot be found by an unknown. */
  private readonly detached = new Map<Source, Component>();
  /** Sources that wait to be sorted into components. */
  private pending: Source[] = [];
  private readonly withdrawn = new Set<Source>();
  /** Components whose equations may not hold. */
  private readonly unsettled = new Set<Component>();
  private removed = 0;

  /** The degrees of freedom at the latest solve. */
  get freedoms(): number {
    return this.unknowns.freeCount - this.removed;
  }

  add(source: Source): void {
    for (const equation of source.equations) equation.source = source;
    if (source.limits) for (const { equation } of source.limits) equation.source = source;
    if (this.components.size > 0) this.dissolveAround(source);
    if (!this.withdrawn.delete(source)) this.pending.push(source);
  }

  /** Call this before retiring any of the source's unknowns. */
  remove(source: Source): void {
    this.dissolveAround(source);
    this.withdrawn.add(source);
  }

  /** Notes that a target of the source has changed. */
  retarget(source: Source): void {
    const component = this.componentOf(source);
    if (component) this.unsettle(component);
  }

  /** Notes that an unknown has been given a new value from outside. */
  displace(unknown: number): void {
    const component = this.componentAt[unknown];
    if (component) this.unsettle(component);
  }

  /** Solves what has changed. If any of it fails, nothing moves. */
  solve(): boolean {
    this.sortPending();
    const attempts = Array.from(this.unsettled, (component) => ({
      component,
      start: component.system.save(),
    }));
    let isSolved = false;
    try {
      for (const { component, start } of attempts) this.solveComponent(component, start);
      isSolved = attempts.every(({ component }) => component.isSolved);
    } finally {
      if (!isSolved) for (const { component, start } of attempts) component.system.restore(start);
    }
    if (!isSolved) return false;
    for (const component of this.unsettled) {
      for (const equation of component.equations) equation.settled = equation.target;
    }
    this.unsettled.clear();
    return true;
  }

  /** After a solve: the groups that cannot all hold. */
  conflicts(): string[][] {
    return [...this.unsettled]
      .filter((component) => !component.isSolved)
      .flatMap((component) => (component.conflicts ??= findConflicts(component)));
  }

  /** After a solve: the groups that repeat each other, in the components that solve. */
  redundancy(components: Iterable<Component> = this.components): string[][] {
    return [...components].flatMap((component) => {
      const { equations, removed, auxiliaryCount } = component;
      if (!component.isSolved || removed + auxiliaryCount === equations.length) return [];
      return (component.redundancy ??= this.whileSolved(component, findRedundancy));
    });
  }

  /** After a solve: whether a combination of the unknowns of one piece of geometry can change. */
  canChange(combination: Combination): boolean {
    const terms = combination.filter(([unknown]) => !this.unknowns.isConstant(unknown));
    if (terms.length === 0) return false;
    const component = this.componentAt[terms[0][0]];
    return !component || this.mobility(component).canChange(terms);
  }

  /**
   * After a solve: entry (i, j) is how far combination i moves under a unit pull on combination j.
   * The range of this matrix is the set of ways in which they can move together.
   */
  compliance(combinations: readonly Combination[]): number[][] {
    const parts = combinations.map((combination) => {
      const terms = combination.filter(([unknown]) => !this.unknowns.isConstant(unknown));
      const component = terms.length > 0 ? this.componentAt[terms[0][0]] : undefined;
      return { terms, component, motion: component && this.mobility(component).response(terms) };
    });
    return parts.map((a) =>
      parts.map((b) => {
        if (a.motion && b.motion) return a.component === b.component ? dot(a.motion, b.motion) : 0;
        let sum = 0;
        for (const [first, p] of a.terms) {
          for (const [second, q] of b.terms) if (first === second) sum += p * q;
        }
        return sum;
      }),
    );
  }

  /** After a solve: the components that hold some unknowns. */
  componentsAt(unknowns: readonly number[]): Component[] {
    return [...new Set(unknowns.flatMap((unknown) => this.componentAt[unknown] ?? []))];
  }

  componentOf(source: Source): Component | undefined {
    const unknown = source.unknowns.find((index) => !this.unknowns.isConstant(index));
    return unknown === undefined ? this.detached.get(source) : this.componentAt[unknown];
  }

  /** Whether a component's equations hold at the present values. */
  isSettled(component: Component): boolean {
    return this.components.has(component) && !this.unsettled.has(component);
  }

  private solveComponent(component: Component, start: Float64Array): void {
    const { system } = component;
    component.mobility = undefined;
    component.isRough = restsOnSlack(component);
    component.isSolved = !component.conflicts && solveCluster(component).solved;
    if (!component.isSolved) system.restore(start);
    this.analyse(component);
    if (component.isRough) system.restore(start);
    const removed = system.rank - component.auxiliaryCount;
    this.removed += removed - component.removed;
    component.removed = removed;
  }

  private analyse({ system, isSolved }: Component): void {
    if (isSolved) return factorAtTypicalPose(system);
    system.refresh();
    system.factor();
  }

  private mobility(component: Component): Mobility {
    return (component.mobility ??= this.whileSolved(component, () => {
      this.analyse(component);
      return new Mobility(component.system);
    }));
  }

  /** Runs an analysis at a component's exact solution, even if the component was not moved there. */
  private whileSolved<T>(component: Component, analysis: (cluster: Cluster) => T): T {
    const isElsewhere = component.isRough || this.unsettled.has(component);
    if (!component.isSolved || !isElsewhere) return analysis(component);
    const start = component.system.save();
    try {
      solveCluster(component);
      return analysis(component);
    } finally {
      component.system.restore(start);
    }
  }

  private unsettle(component: Component): void {
    component.forget();
    this.unsettled.add(component);
  }

  private dissolveAround(source: Source): void {
    const own = this.detached.get(source);
    if (own) this.dissolve(own);
    this.detached.delete(source);
    for (const unknown of source.unknowns) {
      const component = this.componentAt[unknown];
      if (component) this.dissolve(component);
    }
  }

  private dissolve(component: Component): void {
    this.components.delete(component);
    this.unsettled.delete(component);
    this.removed -= component.removed;
    for (const unknown of component.movable) this.componentAt[unknown] = undefined;
    for (const source of component.sources) this.pending.push(source);
  }

  /** Splits the pending sources into components that share no unknown. */
  private sortPending(): void {
    if (this.pending.length === 0) return;
    const { unknowns, withdrawn } = this;
    const { local } = unknowns;
    const sources = withdrawn.size
      ? this.pending.filter((source) => !withdrawn.has(source))
      : this.pending;
    this.pending = [];
    withdrawn.clear();

    const sets = new DisjointSets(sources.length);
    sources.forEach((source, index) => {
      for (const unknown of source.unknowns) {
        if (local[unknown] >= 0) sets.join(local[unknown], index);
        else if (!unknowns.isConstant(unknown)) local[unknown] = index;
      }
    });
    for (const source of sources) for (const unknown of source.unknowns) local[unknown] = -1;
    while (this.componentAt.length < local.length) this.componentAt.push(undefined);

    const roots = sources.map((_, index) => sets.find(index));
    const { start, items } = groupByKey(roots, sources.length);
    for (let root = 0; root < sources.length; root++) {
      if (start[root] === start[root + 1]) continue;
      const members = items.slice(start[root], start[root + 1]).map((index) => sources[index]);
      const component = new Component(this.tape, members);
      for (const unknown of component.movable) this.componentAt[unknown] = component;
      if (component.movable.length === 0) this.detached.set(members[0], component);
      this.components.add(component);
      this.unsettled.add(component);
    }
  }
}
