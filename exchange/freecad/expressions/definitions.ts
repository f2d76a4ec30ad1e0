import { dimensionKind } from '../../../document/dimensions.js';
import { quote } from '../../../document/errors.js';
import type { Kind } from '../../../document/expressions/quantity.js';
import type { DocumentConstraint, DocumentSketch, Value } from '../../../document/index.js';
import { Sketch, type SketchJSON } from '../../../solver2d/index.js';
import { bindingsOf, type FreeCadFile, type FreeCadObject } from '../model.js';
import { constraintId } from '../sketch/records.js';
import { attempt, Unsupported } from '../unsupported.js';
import { nameVariables } from './naming.js';
import { readPath, type Path } from './path.js';
import { Tokens } from './tokens.js';
import { isSpreadsheet, readVariables, type Variable } from './variables.js';

/** A variable or a dimension: something that an expression can drive or name. */
export interface Definition {
  /** Ours: a parameter, or `Sketch.Constraint3`. */
  name: string;
  owner: FreeCadObject;
  /** In FreeCAD's syntax. */
  expression?: string;
  stored?: Value;
  variable?: Variable;
  dimension?: DocumentConstraint;
  kind?: Kind;
  /** A reference dimension is read off its sketch, and so depends on all that drive the sketch. */
  measurement?: { drivers: Definition[]; read(): number };
}

/** What a FreeCAD file defines, found the way its expressions refer to it. */
export class Definitions {
  readonly all: Definition[] = [];
  /** Those that an expression names. */
  readonly named = new Set<Definition>();
  private readonly byLabel = new Map<string, FreeCadObject>();
  /** For each object: variables by key and alias; dimensions by `[id]` and `Constraints.label`. */
  private readonly members = new Map<FreeCadObject, Map<string, Definition>>();

  constructor(
    private readonly file: FreeCadFile,
    sketches: DocumentSketch[],
  ) {
    const objects = [...file.objects.values()];
    for (const object of objects) this.byLabel.set(object.label, object);
    const variables = objects.flatMap(readVariables);
    const names = nameVariables(variables);
    for (const variable of variables) {
      const { owner, key, alias, expression, stored } = variable;
      const name = names.get(variable) ?? key;
      this.add({ name, owner, expression, stored, variable }, [key, alias]);
    }
    for (const sketch of sketches) {
      const owner = file.objects.get(sketch.id);
      if (owner) this.addDimensions(owner, sketch);
    }
  }

  /** What `path` means in an expression of `context`. Throws `Unsupported` if it is not here. */
  find(path: Path, context: FreeCadObject): Definition {
    if (path.file !== undefined && !this.file.names.includes(path.file)) {
      throw new Unsupported(`it refers to another file, ${quote(path.file)}`);
    }
    const object = this.objectOf(path);
    const owner = object ?? context;
    const steps = path.steps.slice(object ? 1 : 0).map((step) => step.name);
    // `.Value` takes a quantity's number, in the millimetres and degrees that we count in anyway.
    if (steps.length > 1 && steps[0] !== 'Constraints' && steps.at(-1) === 'Value') steps.pop();
    const property = steps.join('.');
    const indexed = property === 'Constraints' && path.index !== undefined;
    const key = indexed ? `[${constraintId(path.index ?? 0)}]` : property;
    const found = this.members
      .get(owner)
      ?.get(isSpreadsheet(owner) ? key.replaceAll('$', '') : key);
    if (found && (indexed || path.index === undefined)) return found;
    const written =
      path.steps.map((step) => step.name).join('.') + (indexed ? `[${path.index}]` : '');
    const linkedFile = owner.properties.get('LinkedObject')?.children()[0]?.optionalText('file');
    if (linkedFile) throw new Unsupported(`it refers to another file, ${quote(linkedFile)}`);
    throw new Unsupported(`${quote(written)} is not a numeric cell, a variable or a dimension`);
  }

  /** What an object's own property is, by a path such as `Length` or `Constraints[3]`. */
  at(owner: FreeCadObject, path: string): Definition | undefined {
    const found = attempt(() => this.find({ ...readPath(new Tokens(path)), local: true }, owner));
    return found instanceof Unsupported ? undefined : found;
  }

  /** The numeric cells of a sheet in the rectangle between two cells. */
  between(from: string, to: string, sheet: FreeCadObject): Definition[] {
    const members = this.members.get(sheet) ?? new Map<string, Definition>();
    const corners = [from, to].map((name) => addressOf(members.get(name)?.variable?.key ?? name));
    return [...new Set(members.values())].filter(({ variable }) => {
      const cell = addressOf(variable?.key ?? '');
      return cell.every((at, axis) => (at - corners[0][axis]) * (at - corners[1][axis]) <= 0);
    });
  }

  /** The object that a path begins with, unless it begins with a property. */
  private objectOf({ local, steps }: Path): FreeCadObject | undefined {
    if (local || steps.length === 1) return undefined;
    const [{ name, quoted }] = steps;
    return (quoted ? undefined : this.file.objects.get(name)) ?? this.byLabel.get(name);
  }

  private add(definition: Definition, keys: (string | undefined)[]): void {
    const members = this.members.get(definition.owner) ?? new Map<string, Definition>();
    this.members.set(definition.owner, members);
    for (const key of keys) if (key !== undefined) members.set(key, definition);
    this.all.push(definition);
  }

  private addDimensions(owner: FreeCadObject, sketch: DocumentSketch): void {
    const drivers: Definition[] = [];
    for (const dimension of sketch.constraints) {
      const { id, label, value, driving } = dimension;
      if (value === undefined) continue;
      const name = `${sketch.id}.${id}`;
      const definition: Definition = {
        name,
        owner,
        stored: value,
        dimension,
        kind: dimensionKind(dimension),
      };
      if (driving !== false) drivers.push(definition);
      else if (!sketch.unsupported)
        definition.measurement = { drivers, read: () => measure(sketch, id) };
      this.add(definition, [`[${id}]`, label && `Constraints.${label}`]);
    }
    for (const { path, expression } of bindingsOf(owner)) {
      const target = this.at(owner, path);
      if (target && target.dimension?.driving !== false) target.expression = expression;
    }
  }
}

/** The sketch's values are still numbers at this stage. */
function measure(sketch: DocumentSketch, id: string): number {
  return Sketch.fromJSON(sketch as SketchJSON).measure(id);
}

function addressOf(cell: string): [column: number, row: number] {
  const match = /^\$?([A-Z]{1,2})\$?(\d+)$/.exec(cell);
  if (!match) throw new Unsupported(`${quote(cell)} is not the address of a cell`);
  // Any numbering that keeps the order A, …, Z, AA will do.
  return [Number.parseInt(match[1], 36), Number(match[2])];
}
