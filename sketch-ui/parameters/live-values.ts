import { Cell } from '../../document/cell.js';
import { dimensionKind, isDriven } from '../../document/dimensions.js';
import type { Evaluation } from '../../document/evaluation.js';
import { createCompiler } from '../../document/expressions/program.js';
import { quantity, type Quantity } from '../../document/expressions/quantity.js';
import { InputError, type TangencyDocument } from '../../document/index.js';
import { isSupported } from '../../document/load-sketch.js';
import type { Dimension } from '../../document/names.js';
import { Scope } from '../../document/scope.js';
import { type Sketch, SketchError } from '../../solver2d/index.js';

/** Takes one sketch's solver through variants of its document, fast enough for each frame. */
export class LiveValues {
  private readonly compile = createCompiler();
  /** What the solver's driving dimensions are set to. */
  private readonly values: Map<string, number>;

  /** `solver` must stand at the values of `evaluation`. */
  constructor(
    private readonly solver: Sketch,
    private readonly evaluation: Evaluation,
    private readonly sketchId: string,
  ) {
    const driven = evaluation.numbers(sketchId).constraints.filter(isDriven);
    this.values = new Map(driven.map(({ id, value }) => [id, value!]));
  }

  /** Whether the sketch solves with the values of `variant`. If not, it has not moved. */
  show(variant: TangencyDocument): boolean {
    const { solver, values } = this;
    const changed = new Map<string, number>();
    try {
      for (const [id, value] of this.valuesIn(variant)) {
        if (value === values.get(id)) continue;
        solver.setValue(id, value);
        changed.set(id, value);
      }
      if (solver.trySolve()) {
        for (const [id, value] of changed) values.set(id, value);
        return true;
      }
    } catch (error) {
      if (!(error instanceof InputError || error instanceof SketchError)) throw error;
    }
    for (const id of changed.keys()) solver.setValue(id, values.get(id) ?? solver.measure(id));
    solver.trySolve();
    return false;
  }

  private valuesIn(variant: TangencyDocument): [id: string, value: number][] {
    const scope = new Scope(variant, this.compile, (dimension) => this.measurement(dimension));
    const sketch = variant.sketches!.find(({ id }) => id === this.sketchId)!;
    return sketch.constraints.filter(isDriven).map((constraint) => {
      const { id, value } = constraint;
      if (typeof value === 'number') return [id, value];
      return [id, scope.field({ sketch, constraint }, 'value').get().value];
    });
  }

  /** Other sketches are not solved again, so what they measure stays as it is. */
  private measurement({ sketch, constraint }: Dimension): Cell<Quantity> {
    const { id, value } = constraint;
    const compute = (): Quantity => {
      if (!isSupported(sketch)) return this.evaluation.evaluate(value!, sketch.id);
      const { solver } = this.evaluation.solution(sketch.id);
      return quantity(solver.measure(id), dimensionKind(constraint));
    };
    return new Cell({ name: id, place: sketch.id }, () => ({ inputs: [], compute }));
  }
}
