import { DisjointSets } from './disjoint-sets.js';
import { GROUND, type Equation } from './equation.js';
import type { Unknowns } from './unknowns.js';
import { filled, groupByKey, type Lists } from './vectors.js';

/**
 * Links merge unknowns into trees, each of which moves as one column or is pinned to the ground.
 * A link that would close a cycle stays an ordinary row, so diagnosis still sees it.
 *
 * Unknowns are numbered locally here; `unknowns.local` must hold that numbering during construction.
 */
export class Substitution {
  /** The equations that remain. */
  readonly rows: Equation[] = [];
  /** For each unknown its column, or -1 if it is pinned. */
  readonly columnOf: number[];
  /** The unknowns of each column. */
  readonly members: Lists;
  readonly columnCount: number;

  private readonly links: Equation[] = [];
  /** The unknowns that hang from a link, parents first, with that link and the parent. */
  private readonly child: number[] = [];
  private readonly linkAbove: Equation[] = [];
  private readonly parent: number[] = [];

  constructor(
    private readonly unknowns: Unknowns,
    private readonly indices: readonly number[],
    equations: readonly Equation[],
  ) {
    const ground = indices.length;
    const nodeOf = (unknown: number): number =>
      unknown === GROUND || unknowns.isConstant(unknown) ? ground : unknowns.local[unknown];
    const trees = new DisjointSets(ground + 1);
    const ends: number[] = [];
    for (const equation of equations) {
      if (!equation.measure && trees.join(nodeOf(equation.first), nodeOf(equation.second))) {
        this.links.push(equation);
        ends.push(nodeOf(equation.first), nodeOf(equation.second));
      } else {
        this.rows.push(equation);
      }
    }

    const unvisited = -2;
    const adjacent = groupByKey(ends, ground + 1);
    const columnOf = filled(ground + 1, unvisited);
    const grow = (root: number, column: number): void => {
      columnOf[root] = column;
      let next = this.child.length;
      for (let node = root; ; node = this.child[next++]) {
        for (let k = adjacent.start[node]; k < adjacent.start[node + 1]; k++) {
          const end = adjacent.items[k];
          const other = ends[end ^ 1];
          if (columnOf[other] !== unvisited) continue;
          columnOf[other] = column;
          this.child.push(other);
          this.linkAbove.push(this.links[end >> 1]);
          this.parent.push(node);
        }
        if (next === this.child.length) return;
      }
    };
    grow(ground, -1);
    let count = 0;
    for (let node = 0; node < ground; node++) {
      if (columnOf[node] === unvisited)
        grow(node, unknowns.isConstant(indices[node]) ? -1 : count++);
    }
    columnOf.pop();
    this.columnOf = columnOf;
    this.columnCount = count;
    this.members = groupByKey(columnOf, count);
  }

  get linkCount(): number {
    return this.links.length;
  }

  /** The most by which a link is off. */
  largestGap(): number {
    let most = 0;
    for (const link of this.links) most = Math.max(most, Math.abs(this.gap(link)));
    return most;
  }

  /** The least move that makes every link hold: each tree's mean, by `weight`, stays put. */
  leastShift(weight: Float64Array): Float64Array {
    const { child, linkAbove, parent, indices, members } = this;
    const shift = new Float64Array(indices.length + 1);
    for (let k = 0; k < child.length; k++) {
      const link = linkAbove[k];
      const sign = link.first === indices[child[k]] ? -1 : 1;
      shift[child[k]] = shift[parent[k]] + sign * this.gap(link);
    }
    for (let column = 0; column < this.columnCount; column++) {
      const first = members.start[column];
      const end = members.start[column + 1];
      let mean = 0;
      for (let k = first; k < end; k++) mean += weight[members.items[k]] * shift[members.items[k]];
      for (let k = first; k < end; k++) shift[members.items[k]] -= mean;
    }
    return shift;
  }

  /** Sets each unknown from its parent, so that the links hold to the last bit. */
  snap(): void {
    const { values } = this.unknowns;
    for (let k = 0; k < this.child.length; k++) {
      const { first, second, target } = this.linkAbove[k];
      if (first !== this.indices[this.child[k]]) values[second] = values[first] - target;
      else values[first] = second === GROUND ? target : values[second] + target;
    }
  }

  /**
   * Given a force on each unknown, finds the links that carry more than `threshold` of it: the part
   * that substitution hid of a dependency among rows. `force` has one spare place, and is used up.
   */
  loadedLinks(force: Float64Array, threshold: number, found: Equation[]): void {
    for (let k = this.child.length - 1; k >= 0; k--) {
      const load = force[this.child[k]];
      if (Math.abs(load) > threshold) found.push(this.linkAbove[k]);
      force[this.parent[k]] += load;
    }
  }

  private gap({ first, second, target }: Equation): number {
    const { values } = this.unknowns;
    return values[first] - (second === GROUND ? 0 : values[second]) - target;
  }
}
