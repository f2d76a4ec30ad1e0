import type { Vector } from './json.js';

/** A fixed curve that the host evaluates. */
export interface HostCurve {
  /** The parameters of its start and its end. It may be evaluated a little beyond them. */
  domain: [number, number];
  closed?: boolean;
  point(parameter: number): Vector;
  /** A derivative of order 1 or more. Where there is none, it is taken by differences. */
  derivative?(parameter: number, order: number): Vector | undefined;
}

/** What a dimension's value is: millimetres, degrees, or a plain number. */
export type Quantity = 'length' | 'angle' | 'number';

/** A function of the numbers of a host constraint's operands, laid end to end. */
export interface HostFunction {
  value(numbers: readonly number[]): number;
  /** The derivative by each number. Without it, they are taken by differences. */
  gradient?(numbers: readonly number[]): readonly number[];
}

/** A kind of constraint that the host defines. */
export interface HostConstraintKind {
  type: string;
  /**
   * What it takes. A point gives the numbers x, y; a segment those of its start, then of its end; a
   * circle (or arc) x, y, radius; and a variable its value.
   */
  on: readonly ('point' | 'segment' | 'circle' | 'variable')[];
  /** Functions that the solver keeps at zero. */
  equations?: readonly HostFunction[];
  /** For a dimension: what it measures. */
  measure?: HostFunction & { quantity: Quantity };
}

export interface SketchOptions {
  /** The curves of the items of type `parametric`, by id. */
  curves?: Record<string, HostCurve>;
  constraintKinds?: readonly HostConstraintKind[];
  /** Records every call that can change the sketch: see `Sketch.journal`. */
  journal?: boolean;
}
