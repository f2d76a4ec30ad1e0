import { Equation, GROUND, type Guard, type Limit, type Verdict } from '../../numeric/equation.js';
import type { Tape } from '../../numeric/tape.js';

/** The share of its size at the start below which a drag does not take a radius. */
export const LEAST_SHARE = 1e-3;

/** Keeps radii above zero. */
export class PositiveRadii implements Guard {
  constructor(private readonly radii: readonly number[]) {}

  judge(before: Float64Array, after: Float64Array, tiny: number): Verdict {
    const isLost = (radius: number): boolean => after[radius] <= Math.min(tiny, before[radius] / 2);
    return this.radii.some(isLost) ? 'broken' : 'fine';
  }

  holds({ unknowns }: Tape): Equation[] {
    return this.radii.map((radius) => Equation.link(radius, GROUND, unknowns.values[radius]));
  }

  stops(tape: Tape): Limit[] {
    return this.radii.map((radius) => ({
      equation: Equation.link(radius, GROUND),
      min: LEAST_SHARE * tape.unknowns.values[radius],
      max: Infinity,
    }));
  }
}

/** Keeps radii above zero, and an arc's sweep between nothing and `most`. */
export class ArcGuard extends PositiveRadii {
  /** The sweep is `ahead` less `behind`, which may be the ground. `sweep` measures the same. */
  constructor(
    radii: readonly number[],
    private readonly ahead: number,
    private readonly behind: number,
    private readonly most: number,
    private readonly sweep: Equation,
  ) {
    super(radii);
  }

  override judge(before: Float64Array, after: Float64Array, tiny: number): Verdict {
    const sweep = this.sweepIn(after);
    const isTurnedOver =
      sweep <= Math.min(1e-9, this.sweepIn(before) / 2) || sweep > this.most + 1e-9;
    return isTurnedOver ? 'broken' : super.judge(before, after, tiny);
  }

  override holds(tape: Tape): Equation[] {
    return [...super.holds(tape), this.sweep.aimedAt(this.sweep.valueOn(tape))];
  }

  override stops(tape: Tape): Limit[] {
    const sweep = this.sweep.valueOn(tape);
    const min = Math.min(sweep, LEAST_SHARE);
    const max = Math.max(sweep, this.most - LEAST_SHARE);
    return [...super.stops(tape), { equation: this.sweep, min, max }];
  }

  private sweepIn(values: Float64Array): number {
    return values[this.ahead] - (this.behind === GROUND ? 0 : values[this.behind]);
  }
}
