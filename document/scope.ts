import { Cell, type Plan } from './cell.js';
import { dimensionKind, isDriven, type ValueField } from './dimensions.js';
import { atPlace, InputError, quote } from './errors.js';
import { runProgram, type Compiler } from './expressions/program.js';
import { quantity, valueAs, type Kind, type Quantity } from './expressions/quantity.js';
import { builtInNames } from './expressions/units.js';
import { Names, type Dimension } from './names.js';
import { constraintPlace, parameterPlace } from './places.js';
import type { DocumentConstraint, DocumentSketch, TangencyDocument, Value } from './types.js';

/** Where an expression stands, and what it has to come to. */
interface Site {
  name: string;
  place: string;
  home?: DocumentSketch;
  kind?: Kind;
}

/** The parameters and dimensions of a document, each evaluated when it is first needed. */
export class Scope {
  readonly parameters = new Map<string, Cell<Quantity>>();
  private readonly dimensions = new Map<DocumentConstraint, Cell<Quantity>>();
  private readonly names: Names;

  /** @param measure Gives the value of a dimension that is read off its solved sketch. */
  constructor(
    document: TangencyDocument,
    private readonly compile: Compiler,
    private readonly measure: (dimension: Dimension) => Cell<Quantity>,
  ) {
    this.names = new Names(document);
    for (const [name, value] of Object.entries(document.parameters ?? {})) {
      this.parameters.set(name, this.expression(value, { name, place: parameterPlace(name) }));
    }
  }

  /** What is written in a field of a constraint, in the unit of that constraint. */
  field({ sketch, constraint }: Dimension, field: ValueField): Cell<Quantity> {
    const place = constraintPlace(sketch.id, constraint.id, field);
    const kind = dimensionKind(constraint);
    if (!kind) {
      throw new InputError(
        `${constraint.type} is not a dimension, so it takes no ${field}.`,
        place,
      );
    }
    const name = `${sketch.id}.${constraint.id}`;
    return this.expression(constraint[field] ?? '', { name, place, home: sketch, kind });
  }

  /** A size of a feature, in millimetres or degrees. Nothing depends on one. */
  size(value: Value, kind: Kind, place: string): number {
    return this.expression(value, { name: place, place, kind }).get().value;
  }

  /** An expression that stands nowhere in the document. */
  evaluate(value: Value, home?: DocumentSketch): Quantity {
    const name = { name: String(value), place: quote(String(value)) };
    return new Cell(name, () => this.plan(value, { ...name, home })).get();
  }

  /** What a dimension stands for in an expression. */
  private dimension(dimension: Dimension): Cell<Quantity> {
    const { constraint } = dimension;
    const cell =
      this.dimensions.get(constraint) ??
      (isDriven(constraint) ? this.field(dimension, 'value') : this.measure(dimension));
    this.dimensions.set(constraint, cell);
    return cell;
  }

  private expression(value: Value, site: Site): Cell<Quantity> {
    const place = `${site.place} = ${quote(String(value))}`;
    return new Cell(site, () => {
      const { inputs, compute } = atPlace(place, () => this.plan(value, site));
      return { inputs, compute: () => atPlace(place, compute) };
    });
  }

  private plan(value: Value, { home, kind }: Site): Plan<Quantity> {
    const program = this.compile(value);
    const meanings = program.flatMap((step) =>
      step.kind === 'name' ? this.resolve(step.name, home) : [],
    );
    const valueOf = (name: string): Quantity => {
      const meaning = this.resolve(name, home);
      return meaning instanceof Cell ? meaning.get() : meaning;
    };
    return {
      inputs: meanings.filter((meaning) => meaning instanceof Cell),
      compute(): Quantity {
        const result = runProgram(program, valueOf);
        return kind ? quantity(valueAs(result, kind), kind) : result;
      },
    };
  }

  /** A parameter comes first, so that the dimension `width` can have the value `width`. */
  private resolve(name: string, home?: DocumentSketch): Cell<Quantity> | Quantity {
    const parameter = this.parameters.get(this.names.findParameter(name) ?? name);
    if (parameter) return parameter;
    const dimension = this.names.findDimension(name, home);
    if (dimension) return this.dimension(dimension);
    const builtIn = builtInNames.get(name);
    if (builtIn) return builtIn;
    if (/^(nan|inf|infinity)$/i.test(name)) throw new InputError(`${name} is not a finite number.`);
    throw new InputError(this.names.explainUnknown(name, home, [...builtInNames.keys()]));
  }
}
