import {
  type DocumentConstraint,
  type DocumentGeometry,
  type DocumentSketch,
  type Reference,
  withSolution,
} from '../../document/index.js';
import type { Sketch, SketchJSON } from '../../solver2d/index.js';
import type { NewItem } from '../../kernel/plane/items.js';
import { Links } from './links.js';
import { isSame } from './sameness.js';
import { isBuiltIn } from './shapes.js';

export type ConstraintFields = Partial<Omit<DocumentConstraint, 'type' | 'on'>>;

/** A constraint that is not yet in a sketch. */
export type NewConstraint = Pick<DocumentConstraint, 'type' | 'on'> & ConstraintFields;

/**
 * A copy of a sketch for one edit to change. Nothing is checked or solved until the edit ends, so the
 * steps may come in any order. Its entries are the document's own: replace them, never change them.
 */
export class Draft {
  geometry = new Map<string, DocumentGeometry>();
  constraints = new Map<string, DocumentConstraint>();
  private suggestions: DocumentConstraint[] = [];
  /** No id is given out twice, or is one that the sketch had before the edit. */
  private readonly taken = new Set<string>();
  private readonly lastNumber = new Map<string, number>();

  /** @param evaluate Gives a version of the sketch with its expressions as numbers. */
  constructor(
    private sketch: DocumentSketch,
    private readonly evaluate: (sketch: DocumentSketch) => SketchJSON,
    private readonly load: (numbers: SketchJSON) => Sketch,
  ) {
    this.take(sketch);
  }

  /** `prefix` and a number. */
  newId(prefix: string): string {
    let number = this.lastNumber.get(prefix) ?? 1;
    while (this.taken.has(`${prefix}${number}`)) number++;
    this.lastNumber.set(prefix, number);
    this.taken.add(`${prefix}${number}`);
    return `${prefix}${number}`;
  }

  /**
   * Adds an item, or replaces the one with its id. Returns the id. A copy or a piece of a projection
   * no longer follows the solid.
   */
  add({ id: given, construction, from, ...fields }: NewItem & { from?: Reference }): string {
    const id = given ?? this.newId(fields.type);
    const old = this.geometry.get(id);
    const isKept = old && isSame({ ...old, construction }, { id, ...fields, construction, from });
    this.geometry.set(id, {
      id,
      ...fields,
      ...(construction && { construction }),
      ...(isKept && from !== undefined && { from }),
    });
    return id;
  }

  /** Adds a constraint, even one that repeats or contradicts others. Returns its id. */
  constrain(type: string, on: string[], fields: ConstraintFields = {}): string {
    const { id = this.newId(type), ...rest } = fields;
    this.constraints.set(id, { id, type, on, ...rest });
    return id;
  }

  /**
   * Adds a constraint after all the sure ones, if it then neither repeats nor contradicts any.
   * Earlier suggestions win. Returns the id that it has if it is added.
   */
  suggest(type: string, on: string[], fields: ConstraintFields = {}): string {
    const { id = this.newId(type), ...rest } = fields;
    this.suggestions.push({ id, type, on, ...rest });
    return id;
  }

  /** Changes fields of a constraint. One that is given as undefined is removed. */
  update(id: string, fields: Partial<DocumentConstraint>): void {
    const merged = Object.entries({ ...this.constraints.get(id), ...fields });
    const defined = Object.fromEntries(merged.filter(([, value]) => value !== undefined));
    this.constraints.set(id, defined as unknown as DocumentConstraint);
  }

  /** Removes items with their constraints. A point that another item shares passes to that one. */
  removeItems(ids: readonly string[]): void {
    if (ids.length > 0) this.withSolver((solver) => solver.remove(...ids));
  }

  /** Runs `work` on a solver for the draft as it stands, and takes back what that changed. */
  withSolver<Result>(work: (solver: Sketch) => Result): Result {
    const sketch = this.current();
    const solver = this.load(this.evaluate(sketch));
    const result = work(solver);
    this.take(withSolution(sketch, solver.toJSON()));
    return result;
  }

  /** The sketch, with those suggestions that fit. */
  finish(): DocumentSketch {
    const { suggestions } = this;
    if (suggestions.length === 0) return this.current();
    this.suggestions = [];
    const sure = this.current();
    const all = { ...sure, constraints: [...sure.constraints, ...suggestions] };
    const numbers = this.evaluate(all);
    const proposals = numbers.constraints.splice(sure.constraints.length);

    // Only the part of the sketch that they are tied to has a say.
    const links = new Links(all);
    const owners = suggestions.flatMap(({ on }) => on.map((ref) => links.ownerOf(ref)));
    const part = links.followers(owners, (id) => !isBuiltIn(id));
    const solver = this.load({
      geometry: numbers.geometry.filter(({ id }) => part.has(id)),
      variables: numbers.variables,
      constraints: numbers.constraints.filter(({ on }) =>
        on.some((ref) => part.has(links.ownerOf(ref))),
      ),
    });
    const fitting = suggestions.filter((_, index) => {
      const fits = solver.check(proposals[index]).verdict === 'fits';
      if (fits) solver.addConstraint(proposals[index]);
      return fits;
    });
    return { ...sure, constraints: [...sure.constraints, ...fitting] };
  }

  private current(): DocumentSketch {
    const geometry = [...this.geometry.values()];
    return { ...this.sketch, geometry, constraints: [...this.constraints.values()] };
  }

  private take(sketch: DocumentSketch): void {
    const { geometry, constraints, variables = [] } = (this.sketch = sketch);
    this.geometry = new Map(geometry.map((item) => [item.id, item]));
    this.constraints = new Map(constraints.map((constraint) => [constraint.id, constraint]));
    for (const { id } of [...geometry, ...constraints, ...variables]) this.taken.add(id);
  }
}
