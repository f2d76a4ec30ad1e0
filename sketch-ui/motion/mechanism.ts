import { dimensionKind, isDriven } from '../../document/dimensions.js';
import { Evaluation } from '../../document/evaluation.js';
import { isBare, type Kind } from '../../document/expressions/quantity.js';
import type { TangencyDocument } from '../../document/index.js';
import { Names } from '../../document/names.js';
import { Sketch } from '../../solver2d/index.js';
import { withSketch } from '../editor/rebuild.js';
import { withParameter } from '../parameters/edits.js';
import { LiveValues } from '../parameters/live-values.js';
import { withUnit } from '../parameters/quantities.js';

/** Degrees. An angle that changed by half a turn or more at once could go either way round. */
const longestTurn = 10;
/** A length moves in steps too, as a leap past a lock may land on another branch. */
const mostStrides = 16;
/** Each halves the gap to a lock, and the last is then given back. */
const lockTrials = 14;
/**
 * Where two branches meet, the solver cannot tell by which to leave. So a move stops short of its
 * target by this share of the value, or of a right angle, which no drawing shows.
 */
const shortfall = 1e-6;

/** A solved sketch that one of its dimensions moves. The dimensions that depend on that one follow. */
export class Mechanism {
  readonly solver: Sketch;
  readonly kind: Kind;
  /** In millimetres or degrees. */
  value: number;
  /** The locks found so far. A solve that fails is slow, so none is looked for twice. */
  private readonly locks = { below: -Infinity, above: Infinity };
  private readonly live: LiveValues;
  private readonly variant: (value: number) => TangencyDocument;

  /** @param solver One that stands as the document has it. By default, a new one. */
  constructor(document: TangencyDocument, sketchId: string, driverId: string, solver?: Sketch) {
    const evaluation = Evaluation.now(document);
    const numbers = evaluation.numbers(sketchId);
    const sketch = document.sketches!.find(({ id }) => id === sketchId)!;
    const place = sketch.constraints.findIndex(({ id }) => id === driverId);
    const driver = sketch.constraints[place];
    this.solver = solver ?? Sketch.fromJSON(numbers);
    this.kind = dimensionKind(driver)!;
    this.value = isDriven(driver)
      ? numbers.constraints[place].value!
      : this.solver.measure(driverId);
    this.live = new LiveValues(this.solver, evaluation, sketchId);

    if (!isDriven(driver)) {
      this.solver.remove(driverId);
      this.solver.addConstraint({
        ...numbers.constraints[place],
        driving: true,
        value: this.value,
      });
    }

    // A dimension that is just a parameter moves that parameter, and so all else that uses it.
    const written = isDriven(driver) ? String(driver.value).trim() : '';
    const parameter = new Names(document).findParameter(written);
    const unit = parameter && !isBare(evaluation.evaluate(parameter)) ? this.kind : 'number';
    this.variant = (value) =>
      parameter === undefined
        ? withSketch(document, {
            ...sketch,
            constraints: sketch.constraints.with(place, { ...driver, driving: true, value }),
          })
        : withParameter(document, parameter, withUnit(value, unit, 'mm'));
  }

  /** Goes there without leaving its branch. If it locks on the way, it stays there and says false. */
  moveTo(target: number): boolean {
    const { value: start, locks } = this;
    const gap = shortfall * (this.kind === 'angle' ? 90 : Math.abs(target));
    const wanted =
      Math.abs(target - start) > gap ? target - Math.sign(target - start) * gap : start;
    const end = Math.min(locks.above, Math.max(locks.below, wanted));
    const way = end - start;
    const stride = Math.max(Math.abs(start), Math.abs(way)) / mostStrides;
    const steps = Math.ceil(Math.abs(way) / (this.kind === 'angle' ? longestTurn : stride));
    for (let step = 1; step <= steps; step++) {
      const next = start + (way * step) / steps;
      if (this.tryValue(next) || this.creepTo(next)) continue;
      locks[way > 0 ? 'above' : 'below'] = this.value;
      return false;
    }
    return end === wanted;
  }

  /** In ever shorter steps, which find a lock or else pass a place that is only hard to solve. */
  private creepTo(target: number): boolean {
    const start = this.value;
    let blocked = target;
    for (let trial = 0; trial < lockTrials; trial++) {
      const middle = (this.value + blocked) / 2;
      if (!this.tryValue(middle)) blocked = middle;
    }
    if (blocked === target && this.tryValue(target)) return true;
    if (this.value !== start) this.tryValue(2 * this.value - blocked);
    return false;
  }

  private tryValue(value: number): boolean {
    const isSolved = this.live.show(this.variant(value));
    if (isSolved) this.value = value;
    return isSolved;
  }
}
