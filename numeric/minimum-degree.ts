import { filled } from './vectors.js';

/** One step of an elimination: some nodes go, and those that they touched become one clique. */
export interface Elimination {
  pivots: number[];
  /** The nodes of the new clique. */
  border: number[];
  /** The given cliques that this step takes in. */
  cliques: number[];
  /** The earlier steps whose cliques it takes in. */
  children: number[];
}

/**
 * A fill-reducing order for a graph that is a union of cliques, by approximate minimum degree
 * (Amestoy, Davis and Duff): the graph is never formed, nodes that cannot be told apart go together,
 * and a clique inside a new one is absorbed.
 */
export function eliminateByMinimumDegree(nodeCount: number, cliques: number[][]): Elimination[] {
  return new QuotientGraph(nodeCount, cliques).eliminateAll();
}

class QuotientGraph {
  private readonly steps: Elimination[] = [];
  private readonly givenCount: number;
  /** By clique, given ones first: its nodes, and their number with twins counted (-1: absorbed). */
  private readonly nodesOf: number[][];
  private readonly cliqueSize: number[];
  /** By clique: how many of its nodes lie outside the newest one, and when that was counted. */
  private readonly outside: number[];
  private readonly countedAt: number[];
  private readonly cliquesOf: number[][] = [];
  /** By node: how many it stands for, 0 once gone. Its twins follow it in a ring. */
  private readonly weight: number[];
  private readonly nextTwin: number[] = [];
  private readonly seenAt: number[];
  private readonly hash: number[];
  private readonly queue: DegreeQueue;

  constructor(
    private readonly nodeCount: number,
    cliques: number[][],
  ) {
    this.givenCount = cliques.length;
    this.nodesOf = cliques.slice();
    this.cliqueSize = cliques.map((nodes) => nodes.length);
    this.outside = filled(cliques.length, 0);
    this.countedAt = filled(cliques.length, -1);
    this.weight = filled(nodeCount, 1);
    this.seenAt = filled(nodeCount, -1);
    this.hash = filled(nodeCount, 0);
    this.queue = new DegreeQueue(nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      this.cliquesOf.push([]);
      this.nextTwin.push(node);
    }
    cliques.forEach((nodes, clique) => {
      for (const node of nodes) this.cliquesOf[node].push(clique);
    });
    for (let node = nodeCount - 1; node >= 0; node--) {
      let degree = 0;
      for (const clique of this.cliquesOf[node]) degree += this.cliqueSize[clique] - 1;
      this.queue.add(node, Math.min(degree, nodeCount));
    }
  }

  eliminateAll(): Elimination[] {
    for (let left = this.nodeCount; left > 0;) {
      left -= this.eliminate(this.queue.takeLeast()).pivots.length;
    }
    return this.steps;
  }

  private eliminate(pivot: number): Elimination {
    const { weight, seenAt, cliqueSize, queue } = this;
    const now = this.steps.length;
    const step: Elimination = { pivots: [], border: [], cliques: [], children: [] };
    this.steps.push(step);
    this.remove(pivot, step);

    const touched: number[] = [];
    for (const clique of this.cliquesOf[pivot]) {
      if (cliqueSize[clique] < 0) continue;
      for (const node of this.nodesOf[clique]) {
        if (weight[node] === 0 || seenAt[node] === now) continue;
        seenAt[node] = now;
        touched.push(node);
        queue.remove(node);
      }
      this.absorb(clique, step);
    }
    this.countOutside(touched, now);
    for (const node of touched) this.prune(node, step);
    this.mergeTwins(touched);

    const border = touched.filter((node) => weight[node] > 0);
    for (const node of border) this.listTwins(node, step.border);
    for (const node of border) {
      let degree = step.border.length - weight[node];
      for (const clique of this.cliquesOf[node]) degree += this.outside[clique];
      this.cliquesOf[node].push(this.nodesOf.length);
      queue.add(node, Math.min(degree, this.nodeCount));
    }
    this.nodesOf.push(border);
    cliqueSize.push(step.border.length);
    this.outside.push(0);
    this.countedAt.push(-1);
    return step;
  }

  private countOutside(touched: number[], now: number): void {
    const { outside, countedAt, cliqueSize } = this;
    for (const node of touched) {
      for (const clique of this.cliquesOf[node]) {
        if (countedAt[clique] !== now) outside[clique] = cliqueSize[clique];
        countedAt[clique] = now;
        outside[clique] -= this.weight[node];
      }
    }
  }

  /** Drops a node's absorbed cliques. If none is left, the node can go with the pivot at no cost. */
  private prune(node: number, step: Elimination): void {
    const cliques = this.cliquesOf[node];
    let kept = 0;
    let hash = 0;
    for (const clique of cliques) {
      if (this.cliqueSize[clique] < 0) continue;
      if (this.outside[clique] === 0) {
        this.absorb(clique, step);
      } else {
        cliques[kept++] = clique;
        hash = (hash + clique) & 0xfffffff;
      }
    }
    while (cliques.length > kept) cliques.pop();
    this.hash[node] = hash;
    if (kept === 0) this.remove(node, step);
  }

  private mergeTwins(touched: number[]): void {
    const { weight, hash, cliquesOf, nextTwin } = this;
    for (let i = 0; i < touched.length; i++) {
      const a = touched[i];
      for (let j = i + 1; weight[a] > 0 && j < touched.length; j++) {
        const b = touched[j];
        if (hash[a] !== hash[b] || weight[b] === 0 || !same(cliquesOf[a], cliquesOf[b])) continue;
        weight[a] += weight[b];
        weight[b] = 0;
        [nextTwin[a], nextTwin[b]] = [nextTwin[b], nextTwin[a]];
      }
    }
  }

  private absorb(clique: number, step: Elimination): void {
    this.cliqueSize[clique] = -1;
    if (clique < this.givenCount) step.cliques.push(clique);
    else step.children.push(clique - this.givenCount);
  }

  private remove(node: number, step: Elimination): void {
    this.weight[node] = 0;
    this.listTwins(node, step.pivots);
  }

  private listTwins(node: number, list: number[]): void {
    let twin = node;
    do {
      list.push(twin);
      twin = this.nextTwin[twin];
    } while (twin !== node);
  }
}

/** Both lists are in ascending order. */
function same(a: number[], b: number[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Nodes in one doubly linked list for each degree. */
class DegreeQueue {
  private readonly head: number[];
  private readonly next: number[];
  private readonly previous: number[];
  private readonly degree: number[];
  private least = 0;

  constructor(nodeCount: number) {
    this.head = filled(nodeCount + 1, -1);
    this.next = filled(nodeCount, -1);
    this.previous = filled(nodeCount, -1);
    this.degree = filled(nodeCount, 0);
  }

  add(node: number, degree: number): void {
    const first = this.head[degree];
    if (first >= 0) this.previous[first] = node;
    this.next[node] = first;
    this.previous[node] = -1;
    this.head[degree] = node;
    this.degree[node] = degree;
    this.least = Math.min(this.least, degree);
  }

  remove(node: number): void {
    const next = this.next[node];
    const previous = this.previous[node];
    if (next >= 0) this.previous[next] = previous;
    if (previous >= 0) this.next[previous] = next;
    else this.head[this.degree[node]] = next;
  }

  takeLeast(): number {
    while (this.head[this.least] < 0) this.least++;
    const node = this.head[this.least];
    this.remove(node);
    return node;
  }
}
