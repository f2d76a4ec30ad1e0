import type { Jacobian } from './jacobian.js';
import { addRow, rowDot } from './sparse.js';
import type { System } from './system.js';
import { addScaled, dot, norm, rescale, scatter } from './vectors.js';

const MOST_ITERATIONS = 40;
/** A straight step that would be this many times the trusted radius is nearing a singular pose. */
const MOST_LEVERAGE = 200;

/**
 * A quadratic model, within a system's null space, of half the squared distance of some goal rows A
 * from their targets. Its Hessian is AᵀA, to which a `curved` model adds the bending of the
 * equations under the pull. That matters only when the targets are out of reach.
 */
export class Pull {
  /** Each goal's target less its value. */
  readonly shortfall: Float64Array;
  /** The direction of steepest descent. */
  readonly descent: Float64Array;
  readonly step: Float64Array;
  /** The multiplier of each equation; positive where the pull would increase its measure. */
  readonly load: Float64Array;
  curved = false;
  /** Whether a step has gained much less, or more, than was expected. */
  hasMisled = false;

  private readonly residual: Float64Array;
  private readonly direction: Float64Array;
  private readonly product: Float64Array;
  private readonly goalLoad: Float64Array;
  private readonly snapshot: Float64Array;

  constructor(
    private readonly system: System,
    private readonly goals: Jacobian,
  ) {
    const vector = (): Float64Array => new Float64Array(system.columns.count);
    this.descent = vector();
    this.step = vector();
    this.residual = vector();
    this.direction = vector();
    this.product = vector();
    this.shortfall = new Float64Array(goals.rowCount);
    this.goalLoad = new Float64Array(goals.rowCount);
    this.load = new Float64Array(system.jacobian.rowCount);
    this.snapshot = system.save();
  }

  /** Builds the model at the present pose, where the system has just been factored. */
  update(): void {
    const { goals, descent } = this;
    goals.aimAtTargets();
    goals.evaluateAll(false);
    descent.fill(0);
    for (let row = 0; row < goals.rowCount; row++) {
      this.goalLoad[row] = goals.residual(row);
      this.shortfall[row] = -this.goalLoad[row];
      addRow(goals, row, this.shortfall[row], descent);
    }
    this.load.fill(0);
    this.system.linear.balance(descent, this.load);
    this.system.linear.project(descent);
  }

  /** How much nearer the present pose is than that of `update`, in half squared distance. */
  gain(): number {
    this.goals.evaluateAll(false);
    let sum = 0;
    for (let row = 0; row < this.goals.rowCount; row++) {
      const now = -this.goals.residual(row);
      sum += (this.shortfall[row] - now) * (this.shortfall[row] + now);
    }
    return sum / 2;
  }

  /**
   * Sets `step` to one within `radius`, and returns the gain expected. While the targets seem in
   * reach, it heads straight for them. Otherwise the model turns `curved`, and gives its best.
   */
  plan(radius: number): number {
    if (!this.curved) {
      this.iterate(this.descent, Infinity);
      const length = norm(this.step);
      const wanted = dot(this.shortfall, this.shortfall);
      const isInReach = dot(this.step, this.descent) > 0.99 * wanted;
      this.curved = length > MOST_LEVERAGE * radius || (this.hasMisled && !isInReach);
      if (length > radius) rescale(this.step, radius / length);
    }
    if (this.curved) this.iterate(this.descent, radius);
    this.multiply(this.step);
    return dot(this.step, this.descent) - dot(this.step, this.product) / 2;
  }

  /**
   * At a standstill, such as a straight arm pushed end on: sets `step` to a direction that bends
   * downhill, and returns the gain expected; 0 if this is a true minimum.
   */
  planEscape(radius: number): number {
    this.curved = true;
    this.multiply(this.system.linear.project(scatter(this.step, 0)));
    if (this.iterate(this.product.slice(), Infinity) > -1e-6) return 0;
    this.step.set(this.direction);
    rescale(this.step, radius / norm(this.step));
    this.multiply(this.step);
    return -dot(this.step, this.product) / 2;
  }

  /** Conjugate gradients up to `radius`. Returns the curvature along the last direction. */
  private iterate(right: Float64Array, radius: number): number {
    const { step, residual, direction, product } = this;
    step.fill(0);
    residual.set(right);
    direction.set(right);
    let squares = dot(residual, residual);
    const enough = squares * (this.curved ? 1e-8 : 1e-22);
    let curvature = 0;
    for (let iteration = 0; iteration < MOST_ITERATIONS && squares > enough; iteration++) {
      this.multiply(direction);
      const length = dot(direction, direction);
      curvature = dot(direction, product) / length;
      const along = dot(step, direction) / length;
      const toEdge = Math.sqrt(along ** 2 + (radius ** 2 - dot(step, step)) / length) - along;
      const amount = squares / (curvature * length);
      if (!(curvature > 0 && amount < toEdge)) {
        if (Number.isFinite(toEdge)) addScaled(step, toEdge, direction);
        break;
      }
      addScaled(step, amount, direction);
      addScaled(residual, -amount, product);
      const next = dot(residual, residual);
      rescale(direction, next / squares);
      addScaled(direction, 1, residual);
      squares = next;
    }
    return curvature;
  }

  /** product = Hessian × vector */
  private multiply(vector: Float64Array): void {
    const { system, goals, product } = this;
    product.fill(0);
    for (let row = 0; row < goals.rowCount; row++) {
      addRow(goals, row, rowDot(goals, row, vector), product);
    }
    if (this.curved) {
      system.addCurvature(system.jacobian, this.load, vector, product, this.snapshot);
      system.addCurvature(goals, this.goalLoad, vector, product, this.snapshot);
    }
    system.linear.project(product);
  }
}
