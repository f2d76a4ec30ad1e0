import type { ConstraintJSON, Report, Sketch, SketchJSON } from '../solver2d/index.js';
import { Cell, type CellName } from './cell.js';
import { dimensionKind, valueFields } from './dimensions.js';
import { InputError, quote } from './errors.js';
import { createCompiler, loadParserFor, type Compiler } from './expressions/program.js';
import { quantity, type Quantity } from './expressions/quantity.js';
import { inSketch, isSupported, loadSketch } from './load-sketch.js';
import { mapSizes } from './model.js';
import type { Dimension } from './names.js';
import { applyOverrides } from './overrides.js';
import { constraintPlace, sketchPlace } from './places.js';
import { Scope } from './scope.js';
import type { DocumentSketch, Overrides, TangencyDocument, Value } from './types.js';

export interface Solution {
  solver: Sketch;
  report: Report;
}

interface SketchCells {
  numbers: Cell<SketchJSON>;
  solution: Cell<Solution>;
}

/**
 * The order of a rebuild. Values and solved sketches are cells in one graph, so a sketch is solved
 * after its values are known and before anything that uses one of its measurements.
 */
export class Evaluation {
  readonly warnings: string[] = [];
  private sizes?: TangencyDocument;
  private readonly scope: Scope;
  private readonly cells = new Map<string, SketchCells>();

  /** @param before The same document without the overrides. */
  private constructor(
    readonly document: TangencyDocument,
    compile: Compiler,
    private readonly before?: Evaluation,
  ) {
    this.scope = new Scope(document, compile, (dimension) => this.measurement(dimension));
    for (const sketch of document.sketches ?? []) {
      const numbers = this.numbersCell(sketch);
      this.cells.set(sketch.id, { numbers, solution: this.solutionCell(sketch, numbers) });
    }
  }

  /** Evaluates every expression, used or not. A sketch is solved only if one needs that. */
  static async of(document: TangencyDocument, overrides: Overrides = {}): Promise<Evaluation> {
    await loadParserFor([...expressionsIn(document), ...Object.values(overrides)]);
    return Evaluation.now(document, overrides);
  }

  /** The same at once, for a caller that has seen to `loadParserFor`. */
  static now(document: TangencyDocument, overrides: Overrides = {}): Evaluation {
    const changed = applyOverrides(document, overrides);
    const compile = createCompiler();
    const hasOverrides = Object.keys(overrides).length > 0;
    const before = hasOverrides ? new Evaluation(document, compile) : undefined;
    const evaluation = new Evaluation(changed, compile, before);
    for (const parameter of evaluation.scope.parameters.values()) parameter.get();
    for (const { numbers } of evaluation.cells.values()) numbers.get();
    void evaluation.sized;
    return evaluation;
  }

  /** The document with the sizes of its features, and its sketches' offsets, as numbers. */
  get sized(): TangencyDocument {
    return (this.sizes ??= mapSizes(this.document, (value, kind, place) =>
      typeof value === 'number' ? value : this.scope.size(value, kind, place),
    ));
  }

  /** The sketch as drawn, with its values as numbers. */
  numbers(id: string): SketchJSON {
    return this.cellsOf(id).numbers.get();
  }

  solution(id: string): Solution {
    return this.cellsOf(id).solution.get();
  }

  /** What an expression comes to. In the sketch `home`, its dimensions go by their own names. */
  evaluate(value: Value, home?: string): Quantity {
    return this.scope.evaluate(
      value,
      this.document.sketches?.find(({ id }) => id === home),
    );
  }

  private cellsOf(id: string): SketchCells {
    const cells = this.cells.get(id);
    if (!cells) throw new Error(`There is no sketch ${quote(id)}.`);
    return cells;
  }

  private numbersCell(sketch: DocumentSketch): Cell<SketchJSON> {
    const name = { name: `the values of ${sketch.id}`, place: sketchPlace(sketch.id) };
    return new Cell(name, () => {
      const expressions = sketch.constraints.flatMap((constraint, index) =>
        valueFields
          .filter((field) => typeof constraint[field] === 'string')
          .map((field) => ({
            index,
            field,
            cell: this.scope.field({ sketch, constraint }, field),
          })),
      );
      const compute = (): SketchJSON => {
        const constraints = [...sketch.constraints];
        for (const { index, field, cell } of expressions) {
          constraints[index] = { ...constraints[index], [field]: cell.get().value };
        }
        return { ...sketch, constraints: constraints as ConstraintJSON[] };
      };
      return { inputs: expressions.map(({ cell }) => cell), compute };
    });
  }

  private solutionCell({ id }: DocumentSketch, numbers: Cell<SketchJSON>): Cell<Solution> {
    const solve = (): Solution => {
      const solver = loadSketch(numbers.get(), this.numbersBefore(id));
      return { solver, report: solver.diagnose() };
    };
    return new Cell({ name: `solving ${id}`, place: sketchPlace(id) }, () => ({
      inputs: [numbers],
      compute: () => inSketch(id, solve),
    }));
  }

  /** Gives nothing if the old values are refused: the overrides may be there to mend that. */
  private numbersBefore(id: string): SketchJSON | undefined {
    try {
      return this.before?.numbers(id);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private measurement({ sketch, constraint }: Dimension): Cell<Quantity> {
    const name = `${sketch.id}.${constraint.id}`;
    const label: CellName = {
      name,
      place: constraintPlace(sketch.id, constraint.id),
      advice: `${name} is measured after its sketch is solved, so that sketch cannot depend on it.`,
    };
    if (!isSupported(sketch)) {
      if (constraint.value === undefined) {
        throw new InputError(`${quote(name)} cannot be measured, as its sketch is unsupported.`);
      }
      this.warnings.push(`${name} keeps its stored value, as its sketch is unsupported.`);
      return this.scope.field({ sketch, constraint }, 'value');
    }
    const { solution } = this.cellsOf(sketch.id);
    const compute = (): Quantity => {
      const { solver, report } = solution.get();
      if (report.status !== 'solved') {
        this.warnings.push(`${name} is measured as drawn, as its sketch does not solve.`);
      }
      return quantity(solver.measure(constraint.id), dimensionKind(constraint));
    };
    return new Cell(label, () => ({ inputs: [solution], compute }));
  }
}

function expressionsIn(document: TangencyDocument): Value[] {
  const values = Object.values(document.parameters ?? {});
  for (const sketch of document.sketches ?? []) {
    for (const constraint of sketch.constraints) {
      for (const field of valueFields) {
        const value = constraint[field];
        if (typeof value === 'string') values.push(value);
      }
    }
  }
  mapSizes(document, (value) => values.push(value));
  return values;
}
