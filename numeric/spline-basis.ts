/** The rational B-spline basis of a NURBS curve: everything about it but its control points. */
export class SplineBasis {
  /** The distinct knots of the domain, its ends included. */
  readonly breaks: number[];
  /** After `evaluate`: the k-th derivative of the j-th function of the span is `values[k][j]`. */
  readonly values: Float64Array[] = [];

  /** All of them. Those of a closed basis go on by `degree` beyond each end of its period. */
  readonly knots: readonly number[];
  private readonly lastSpan: number;
  private readonly table: Float64Array[];
  private readonly weightSums: number[] = [];

  /**
   * An open basis takes count + degree + 1 knots. A closed one takes the count + 1 knots of one
   * period; control points j to j + degree (mod count) then shape the span from knot j.
   */
  constructor(
    readonly count: number,
    readonly degree: number,
    knots: readonly number[],
    readonly closed: boolean,
    private readonly weights?: readonly number[],
  ) {
    this.knots = closed ? unroll(knots, degree) : [...knots];
    this.lastSpan = this.knots.length - degree - 2;
    this.breaks = [...new Set(this.knots.slice(degree, this.lastSpan + 2))];
    this.table = Array.from({ length: degree + 1 }, () => new Float64Array(degree + 1));
  }

  /** The default knots: uniform on [0, 1], and clamped unless closed. */
  static uniformKnots(count: number, degree: number, closed: boolean): number[] {
    if (closed) return Array.from({ length: count + 1 }, (_, k) => k / count);
    const share = (k: number): number => Math.min(Math.max((k - degree) / (count - degree), 0), 1);
    return Array.from({ length: count + degree + 1 }, (_, k) => share(k));
  }

  get start(): number {
    return this.breaks[0];
  }

  get end(): number {
    return this.breaks[this.breaks.length - 1];
  }

  /**
   * Fills `values` up to the derivative of `order`, and returns the span's first control point; later
   * ones wrap round at `count`. Outside its domain, an open curve continues its end span.
   */
  evaluate(parameter: number, order: number): number {
    const { degree, knots, table, values, start, end } = this;
    const t = this.closed
      ? parameter - (end - start) * Math.floor((parameter - start) / (end - start))
      : parameter;
    const span = this.findSpan(t);
    while (values.length <= order) values.push(new Float64Array(degree + 1));

    // Cox–de Boor: table[d][j] is the function of degree d that starts at knot span − d + j.
    table[0][0] = 1;
    for (let d = 1; d <= degree; d++) {
      table[d].fill(0);
      for (let j = 0; j < d; j++) {
        const low = knots[span - d + j + 1];
        const rise = (t - low) / (knots[span + j + 1] - low);
        table[d][j] += (1 - rise) * table[d - 1][j];
        table[d][j + 1] += rise * table[d - 1][j];
      }
    }
    // The k-th derivative is the functions of degree − k, differenced k times.
    for (let k = 0; k <= order; k++) {
      const row = values[k];
      row.fill(0);
      if (k > degree) continue;
      for (let j = 0; j <= degree - k; j++) row[j] = table[degree - k][j];
      for (let d = degree - k + 1; d <= degree; d++) {
        for (let j = d - 1; j >= 0; j--) {
          const slope = (d * row[j]) / (knots[span + j + 1] - knots[span - d + j + 1]);
          row[j + 1] += slope;
          row[j] = -slope;
        }
      }
    }
    if (this.weights) this.weigh(this.weights, span - degree, order);
    return span - degree;
  }

  /** R = wN / W, so by Leibniz R⁽ᵏ⁾ = (wN⁽ᵏ⁾ − Σᵢ C(k, i) W⁽ⁱ⁾ R⁽ᵏ⁻ⁱ⁾) / W. */
  private weigh(weights: readonly number[], first: number, order: number): void {
    const { values, weightSums, degree } = this;
    for (let k = 0; k <= order; k++) {
      weightSums[k] = 0;
      for (let j = 0; j <= degree; j++) {
        values[k][j] *= weights[(first + j) % this.count];
        weightSums[k] += values[k][j];
      }
      for (let j = 0; j <= degree; j++) {
        for (let i = 1, binomial = k; i <= k; binomial = (binomial * (k - i)) / ++i) {
          values[k][j] -= binomial * weightSums[i] * values[k - i][j];
        }
        values[k][j] /= weightSums[0];
      }
    }
  }

  /** The last span of some length that starts at or before t, or else the first. */
  private findSpan(t: number): number {
    const { knots } = this;
    const clamped = t > this.start ? t : this.start;
    let low = this.degree;
    let high = this.lastSpan;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (knots[middle] <= clamped && knots[middle] < this.end) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** Continues the knots of one period by `degree` more at each end. */
function unroll(knots: readonly number[], degree: number): number[] {
  const count = knots.length - 1;
  const period = knots[count] - knots[0];
  return Array.from({ length: count + 2 * degree + 1 }, (_, k) => {
    const turns = Math.floor((k - degree) / count);
    return k - degree === count ? knots[count] : knots[k - degree - turns * count] + turns * period;
  });
}
