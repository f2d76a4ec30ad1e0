import type { Scalar, Tape } from './tape.js';

/** A function of the unknowns. It must read the same ones, in the same order, on every call. */
export type Measure = (tape: Tape) => Scalar;

/** The second unknown of a link that pins its first. */
export const GROUND = -1;

/** `value` less the nearest multiple of `period`. A period of 0 leaves it alone. */
export function wrap(value: number, period: number): number {
  return period === 0 ? value : value - period * Math.round(value / period);
}

/** measure = target. A link, x[first] − x[second] = target, is substituted instead of iterated. */
export class Equation {
  /** The target that last held. It tells which way round an angle travels to a new one. */
  settled = NaN;
  /** A tacit equation gives way silently where others already imply it. */
  tacit = false;
  /** An error that alone is no reason to move anything. */
  slack = 0;
  source: Source | undefined = undefined;

  private constructor(
    readonly measure: Measure | undefined,
    readonly first: number,
    readonly second: number,
    public target: number,
    readonly period: number,
  ) {}

  /** With a `period`, the measure is an angle in radians, and whole periods do not count. */
  static of(measure: Measure, target = 0, period = 0): Equation {
    return new Equation(measure, GROUND, GROUND, target, period);
  }

  static link(first: number, second: number, target = 0): Equation {
    return new Equation(undefined, first, second, target, 0);
  }

  record(tape: Tape): Scalar {
    if (this.measure) return this.measure(tape);
    const first = tape.read(this.first);
    return this.second === GROUND ? first : tape.subtract(first, tape.read(this.second));
  }

  valueOn(tape: Tape): number {
    return tape.value(this.record(tape.clear()));
  }

  /** The same measure with another target, as an equation that is never substituted. */
  aimedAt(target: number): Equation {
    const equation = Equation.of((tape) => this.record(tape), target, this.period);
    equation.source = this.source;
    return equation;
  }
}

/** min ≤ measure ≤ max. The equation's own target is not used. */
export interface Limit {
  equation: Equation;
  min: number;
  max: number;
}

/**
 * State that follows the unknowns from step to step, such as a count of whole turns, or the base
 * rotation about which a body's three small angles are measured.
 */
export interface Chart {
  /** The constants that hold the state. They are saved and restored with the unknowns. */
  readonly state: readonly number[];
  /** Brings the state up to date. No measure may change in value. */
  recenter(values: Float64Array): void;
}

/** `strained` is allowed if nothing better can be found, and `broken` never is. */
export type Verdict = 'fine' | 'strained' | 'broken';

/** Watches over a property that equations do not state, such as a positive radius. */
export interface Guard {
  /** Judges a change. Lengths below `tiny` count as nothing. */
  judge(before: Float64Array, after: Float64Array, tiny: number): Verdict;
  /** Equations that keep the property as it now is. */
  holds(tape: Tape): Equation[];
  /** The bounds at which a drag stops. */
  stops(tape: Tape): Limit[];
}

/** A better way to reach a source's equations from far off. */
export interface Detour {
  /** Equations with the same solutions, to be used instead. */
  equations: readonly Equation[];
  /** Equations to keep on the way, where there is freedom to. */
  holds: Equation[];
}

/** Equations that stand or fall together: those of one constraint, or of one piece of geometry. */
export interface Source {
  /** The name under which diagnosis reports it. Geometry has none, and is never blamed. */
  readonly name: string | undefined;
  /** Every unknown that is read or guarded. */
  readonly unknowns: readonly number[];
  readonly equations: readonly Equation[];
  readonly limits?: readonly Limit[];
  readonly chart?: Chart;
  readonly guard?: Guard;
  /** Whether the equations may repeat each other, which is then no fault of the user's. */
  readonly overstates?: boolean;
  detour?(): Detour | undefined;
  /** The source as it would be written if only the named sources were there. */
  among?(names: ReadonlySet<string>): Source;
}
