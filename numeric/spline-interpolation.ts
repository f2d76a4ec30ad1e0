import { SplineBasis } from './spline-basis.js';

/** p·a + q·b, for whatever the points are. */
type Combine<T> = (p: number, a: T, q: number, b: T) => T;

/**
 * The spline through points at given parameters. Its control points are a fixed linear function of
 * those points, which is kept as the steps of a banded elimination.
 */
export class SplineInterpolation {
  readonly basis: SplineBasis;
  /** Each step replaces value[target] by p·value[target] + q·value[source]. */
  private readonly steps: [target: number, p: number, source: number, q: number][] = [];
  private readonly rowOfControl: number[] = [];

  /** A closed spline has one more parameter than points: that of its return to the first. */
  constructor(parameters: readonly number[], degree: number, closed: boolean) {
    const count = parameters.length - (closed ? 1 : 0);
    const knots = closed ? closedKnots(parameters, degree) : averagedKnots(parameters, degree);
    this.basis = new SplineBasis(count, degree, knots, closed);

    const rows: Map<number, number>[] = [];
    for (let row = 0; row < count; row++) rows.push(this.eliminate(row, parameters[row], rows));
    for (let row = count - 1; row >= 0; row--) {
      let diagonal = 1;
      for (const [control, entry] of rows[row]) {
        if (this.rowOfControl[control] === row) diagonal = entry;
        else this.steps.push([row, 1, this.rowOfControl[control], -entry]);
      }
      this.steps.push([row, 1 / diagonal, row, 0]);
    }
  }

  controlPoints<T>(points: readonly T[], combine: Combine<T>): T[] {
    const values = [...points];
    for (const [target, p, source, q] of this.steps) {
      values[target] = combine(p, values[target], q, values[source]);
    }
    return this.rowOfControl.map((row) => values[row]);
  }

  /** Reduces one row of the collocation matrix by those before it, and picks its pivot. */
  private eliminate(
    row: number,
    parameter: number,
    rows: Map<number, number>[],
  ): Map<number, number> {
    const { basis, rowOfControl } = this;
    const entries = new Map<number, number>();
    const add = (control: number, amount: number): void => {
      if (Math.abs(amount) > 1e-18) entries.set(control, (entries.get(control) ?? 0) + amount);
    };
    const first = basis.evaluate(parameter, 0);
    basis.values[0].forEach((value, j) => add((first + j) % basis.count, value));
    for (;;) {
      const [control] = [...entries.keys()]
        .filter((key) => rowOfControl[key] !== undefined)
        .toSorted((a, b) => rowOfControl[a] - rowOfControl[b]);
      if (control === undefined) break;
      const earlier = rows[rowOfControl[control]];
      const factor = entries.get(control)! / earlier.get(control)!;
      for (const [key, entry] of earlier) add(key, -factor * entry);
      entries.delete(control);
      this.steps.push([row, 1, rowOfControl[control], -factor]);
    }
    // An open spline's matrix is totally positive, so its diagonal is a safe pivot.
    const [[strongest]] = [...entries].toSorted((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
    rowOfControl[basis.closed ? strongest : row] = row;
    return entries;
  }
}

/** Each inner knot is the mean of `degree` parameters (de Boor), which keeps the system regular. */
function averagedKnots(parameters: readonly number[], degree: number): number[] {
  const knots: number[] = Array(degree + 1).fill(parameters[0]);
  for (let j = 1; j < parameters.length - degree; j++) {
    knots.push(parameters.slice(j, j + degree).reduce((sum, t) => sum + t) / degree);
  }
  return knots.concat(Array(degree + 1).fill(parameters.at(-1)));
}

/** Knots at the points for an odd degree, and half way between them for an even one. */
function closedKnots(parameters: readonly number[], degree: number): number[] {
  if (degree % 2 === 1) return [...parameters];
  const middles = parameters.slice(1).map((t, k) => (t + parameters[k]) / 2);
  return [...middles, middles[0] + parameters.at(-1)! - parameters[0]];
}
