import type { Unknowns } from './unknowns.js';

/** A value on a tape. */
export type Scalar = number & { readonly brand: 'scalar' };

/**
 * Exact derivatives by reverse accumulation. An equation is written once, as calls on a tape: each
 * call computes a value and notes its partial derivatives, and one sweep backwards then gives the
 * whole gradient. Values are indices into typed arrays, so nothing is allocated.
 */
export class Tape {
  /** The unknowns that were read, in order, and the node that each became. */
  readonly leafUnknown: number[] = [];
  private readonly leafNode: number[] = [];
  leafCount = 0;

  private values: Float64Array = new Float64Array(64);
  private adjoints: Float64Array = new Float64Array(64);
  private nodeCount = 0;

  /** Pairs of (result, argument), and the derivative of the one by the other. */
  private edgeEnds: Int32Array = new Int32Array(256);
  private edgePartial: Float64Array = new Float64Array(128);
  private edgeCount = 0;

  constructor(readonly unknowns: Unknowns) {}

  clear(): this {
    this.nodeCount = 0;
    this.edgeCount = 0;
    this.leafCount = 0;
    return this;
  }

  /** Where the tape now ends, for `rewind`. */
  mark(): readonly [nodes: number, edges: number, leaves: number] {
    return [this.nodeCount, this.edgeCount, this.leafCount];
  }

  /** Forgets all that was recorded since a mark. */
  rewind(mark: ReturnType<Tape['mark']>): void {
    [this.nodeCount, this.edgeCount, this.leafCount] = mark;
  }

  value(scalar: Scalar): number {
    return this.values[scalar];
  }

  /** A new value: a constant, until `depend` says otherwise. Successive nodes are adjacent. */
  node(value: number): Scalar {
    if (this.nodeCount === this.values.length) this.growNodes();
    this.values[this.nodeCount] = value;
    return this.nodeCount++ as Scalar;
  }

  /** Notes ∂result/∂argument. It must come before any use of `result` as an argument. */
  depend(result: Scalar, argument: Scalar, partial: number): void {
    if (this.edgeCount === this.edgePartial.length) this.growEdges();
    const edge = this.edgeCount++;
    this.edgeEnds[2 * edge] = result;
    this.edgeEnds[2 * edge + 1] = argument;
    this.edgePartial[edge] = partial;
  }

  read(unknown: number): Scalar {
    const node = this.node(this.unknowns.values[unknown]);
    this.leafUnknown[this.leafCount] = unknown;
    this.leafNode[this.leafCount++] = node;
    return node;
  }

  /** A function of one argument, given its value and derivative. */
  unary(value: number, a: Scalar, byA: number): Scalar {
    const result = this.node(value);
    this.depend(result, a, byA);
    return result;
  }

  /** A function of two arguments, given its value and derivatives. */
  binary(value: number, a: Scalar, byA: number, b: Scalar, byB: number): Scalar {
    const result = this.node(value);
    this.depend(result, a, byA);
    this.depend(result, b, byB);
    return result;
  }

  /** p·a + q·b */
  combine(p: number, a: Scalar, q: number, b: Scalar): Scalar {
    return this.binary(p * this.values[a] + q * this.values[b], a, p, b, q);
  }

  add(a: Scalar, b: Scalar): Scalar {
    return this.combine(1, a, 1, b);
  }

  subtract(a: Scalar, b: Scalar): Scalar {
    return this.combine(1, a, -1, b);
  }

  /** factor·a + offset */
  scale(a: Scalar, factor: number, offset = 0): Scalar {
    return this.unary(factor * this.values[a] + offset, a, factor);
  }

  multiply(a: Scalar, b: Scalar): Scalar {
    return this.binary(this.values[a] * this.values[b], a, this.values[b], b, this.values[a]);
  }

  divide(a: Scalar, b: Scalar): Scalar {
    const quotient = this.values[a] / this.values[b];
    return this.binary(quotient, a, 1 / this.values[b], b, -quotient / this.values[b]);
  }

  sqrt(a: Scalar): Scalar {
    const root = Math.sqrt(this.values[a]);
    return this.unary(root, a, root === 0 ? 0 : 0.5 / root);
  }

  sin(a: Scalar): Scalar {
    return this.unary(Math.sin(this.values[a]), a, Math.cos(this.values[a]));
  }

  cos(a: Scalar): Scalar {
    return this.unary(Math.cos(this.values[a]), a, -Math.sin(this.values[a]));
  }

  /** Sweeps backwards from `result`, after which `partial` gives its derivatives. */
  differentiate(result: Scalar): void {
    const { adjoints, edgeEnds, edgePartial } = this;
    for (let node = 0; node < this.nodeCount; node++) adjoints[node] = 0;
    adjoints[result] = 1;
    for (let edge = this.edgeCount - 1; edge >= 0; edge--) {
      adjoints[edgeEnds[2 * edge + 1]] += adjoints[edgeEnds[2 * edge]] * edgePartial[edge];
    }
  }

  partial(leaf: number): number {
    return this.adjoints[this.leafNode[leaf]];
  }

  private growNodes(): void {
    const values = new Float64Array(2 * this.nodeCount);
    values.set(this.values);
    this.values = values;
    this.adjoints = new Float64Array(values.length);
  }

  private growEdges(): void {
    const ends = new Int32Array(4 * this.edgeCount);
    const partials = new Float64Array(2 * this.edgeCount);
    ends.set(this.edgeEnds);
    partials.set(this.edgePartial);
    this.edgeEnds = ends;
    this.edgePartial = partials;
  }
}
