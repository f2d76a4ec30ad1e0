import type { Model } from '../numeric/model.js';
import { Nature } from '../numeric/unknowns.js';
import { SketchError } from './errors.js';
import { describe, expected, finite, isVector, show, type Owner } from './fields.js';
import { Curve } from './geometry/curve.js';
import { geometryKinds } from './geometry/index.js';
import { offsetEquation, Point, type GeometryKind, type Item } from './geometry/item.js';
import { Line } from './geometry/line.js';
import { PointItem } from './geometry/point.js';
import { Variable } from './geometry/variable.js';
import type { GeometryJSON, VariableJSON } from './json.js';
import type { Acceptor, Operand } from './kind.js';
import type { SketchOptions } from './options.js';
import { record } from './topology.js';

const KINDS = new Map(geometryKinds.map((kind) => [kind.type as string, kind]));
const BUILT_IN = ['origin', 'xAxis', 'yAxis'];
/** The deepest chain of items each of which hangs on a computed point of the next. */
const MOST_NESTING = 64;

/** An item of the sketch, with its stored form. */
export interface Entry {
  json: GeometryJSON;
  kind: GeometryKind;
  /** The points of its fields, as far as they are known. */
  points: Point[];
  item: Item | undefined;
}

/** The geometry and variables of a sketch, by reference. */
export class Drawing {
  readonly entries = new Map<string, Entry>();
  readonly variables = new Map<string, { json: VariableJSON; item: Variable }>();
  private readonly lines: Line[] = [];
  private readonly builtIns = new Map<string, Operand>();
  /** For each point that stands in for a computed one, in a field: that one. */
  private readonly standsFor = new Map<Point, Point>();
  /** For the ids that hold a dot: by what stands before the last one, what follows it. */
  private readonly suffixes = new Map<string, Set<string>>();
  private nesting = 0;

  constructor(
    private readonly model: Model,
    private readonly options: SketchOptions,
  ) {}

  /** Unknowns that are no freedoms: a line's own point can slide along it and change nothing. */
  get idleCount(): number {
    return this.lines.filter((line) => line.isLoose).length;
  }

  has(id: string): boolean {
    return this.entries.has(id) || this.variables.has(id) || BUILT_IN.includes(id);
  }

  /** Adds all of some items, which may refer to each other in any order, or none. */
  add(list: readonly GeometryJSON[]): void {
    const { unknowns } = this.model;
    const firstUnknown = unknowns.role.length;
    const added: Entry[] = [];
    try {
      for (const json of list) added.push(this.declare(json));
      for (const entry of added) this.build(entry);
    } catch (error) {
      for (const { json } of added) this.entries.delete(json.id);
      for (let index = firstUnknown; index < unknowns.role.length; index++) unknowns.retire(index);
      this.nesting = 0;
      throw error;
    }
    for (const { item } of added) this.register(item!);
  }

  addVariable(json: VariableJSON): void {
    this.checkId(json, 'variable');
    const item = new Variable(this.model.tape, finite(json, 'value', json.value));
    this.variables.set(json.id, { json: { ...json }, item });
  }

  /** What a reference stands for. `owner` and `field` say where it was written. */
  resolve(reference: string, owner?: Owner, field?: string): Operand {
    const whole = this.entries.get(reference);
    if (whole) {
      const item = this.build(whole);
      return {
        item,
        point: item instanceof PointItem ? item.points[0] : undefined,
        part: undefined,
      };
    }
    const variable = this.variables.get(reference);
    if (variable) return { item: variable.item, point: undefined, part: undefined };
    if (BUILT_IN.includes(reference)) return this.builtIn(reference);

    const { entry, part } = this.split(reference, owner, field);
    const item = this.build(entry);
    const index = entry.kind.points.indexOf(entry.json, part);
    const point = index >= 0 ? item.points[index] : item.part(part);
    if (point) return { item, point, part };
    const names = entry.kind.points.names(entry.json);
    const parts = names.length > 6 ? [`${names[0]} to ${names.at(-1)}`] : [...names];
    const listed = parts.concat(entry.kind.derivedParts ?? []).join(', ');
    throw unknown(reference, owner, field, `The parts of ${describe(entry.json)} are ${listed}.`);
  }

  entry(id: string): Entry {
    const entry = this.entries.get(id);
    if (!entry) throw unknown(id, undefined, undefined, 'No item has that id.');
    return entry;
  }

  /** What a reference stands for, if it is of the kind that a call needs. */
  expect<T>(reference: string, acceptor: Acceptor<T>, what: string): T {
    const accepted = acceptor(this.resolve(reference));
    if (accepted !== undefined) return accepted;
    throw new SketchError('wrong-geometry', `"${reference}" is not ${what}.`, reference);
  }

  /** The references of an item's point fields. */
  pointReferences({ json, kind }: Entry): string[] {
    if (json.type === 'point') return [json.id];
    return kind.points.names(json).map((name) => `${json.id}.${name}`);
  }

  /** An item as it now stands. If `flat`, shared points are given as coordinates too. */
  toJSON({ json, kind, item }: Entry, flat = false): GeometryJSON {
    const fields = item!.points.map((point, index) => {
      const stored = kind.points.get(json, index);
      return typeof stored === 'string' && !flat ? stored : point.position();
    });
    return Object.assign(kind.points.with(json, fields), item!.fields());
  }

  /** The id of the item that a reference is, or is a part of. */
  ownerOf(reference: string): string {
    return this.has(reference) ? reference : reference.slice(0, reference.lastIndexOf('.'));
  }

  private checkId(json: { id: string }, what: string): void {
    if (typeof json?.id !== 'string' || json.id === '') {
      throw new SketchError(
        'invalid-field',
        `Every ${what} needs an id: ${show(json)}.`,
        undefined,
        'id',
      );
    }
    if (this.has(json.id)) {
      throw taken(json.id, BUILT_IN.includes(json.id) ? 'is built in' : 'is used twice');
    }
    const dot = json.id.lastIndexOf('.');
    if (dot < 0) return;
    const [stem, part] = [json.id.slice(0, dot), json.id.slice(dot + 1)];
    const owner = this.entries.get(stem);
    if (owner) checkNoPart(owner, part);
    this.suffixes.set(stem, (this.suffixes.get(stem) ?? new Set<string>()).add(part));
  }

  private declare(json: GeometryJSON): Entry {
    this.checkId(json, 'item');
    const kind = KINDS.get(json.type);
    if (!kind) {
      const types = [...KINDS.keys()].join(', ');
      const message = `Item "${json.id}" has the type ${show(json.type)}. The types are ${types}.`;
      throw new SketchError('unknown-type', message, json.id, 'type');
    }
    const entry = { json: { ...json }, kind, points: [], item: undefined };
    for (const part of this.suffixes.get(json.id) ?? []) {
      if (this.has(`${json.id}.${part}`)) checkNoPart(entry, part);
    }
    this.entries.set(json.id, entry);
    return entry;
  }

  private build(entry: Entry): Item {
    if (entry.item) return entry.item;
    const { json, kind } = entry;
    if (++this.nesting > MOST_NESTING) throw circular(json);
    const points = kind.points.names(json).map((_, index) => this.pointOf(entry, index));
    this.nesting--;
    const item = kind.create(json, points, this.model.tape, this.options);
    for (const point of this.standsFor.size > 0 ? points : []) {
      const computed = this.standsFor.get(point);
      if (!computed) continue;
      this.standsFor.delete(point);
      item.unknowns.push(...computed.unknowns);
      item.equations.push(offsetEquation(0, computed, point), offsetEquation(1, computed, point));
    }
    return (entry.item = item);
  }

  private register(item: Item): void {
    for (const point of item.points) point.uses++;
    if (item instanceof Line) this.lines.push(item);
    if (item instanceof Curve) for (const end of [item.start, item.end]) end?.ends.push(item);
    if (item instanceof Curve || item.equations.length > 0) this.model.add(item);
  }

  /** Follows a point field through any references to the point that it comes down to. */
  private pointOf(entry: Entry, index: number): Point {
    const trail: [Entry, number][] = [];
    let point: Point | undefined = entry.points[index];
    while (!point) {
      trail.push([entry, index]);
      const { json, kind } = entry;
      const field = kind.points.get(json, index);
      if (typeof field !== 'string') {
        const name = isVector(field) ? undefined : kind.points.names(json)[index];
        if (name) throw expected(json, name, '[x, y] or the reference of a point', field);
        point = Point.at(this.model.tape, field);
        break;
      }
      const next = this.fieldNamed(field);
      if (!next) {
        point = this.sharedPart(field, json, kind.points.names(json)[index]);
        break;
      }
      // The trail is searched only as its length doubles, so a long one stays cheap.
      const isDue = (trail.length & (trail.length - 1)) === 0;
      if (isDue && trail.some(([e, k]) => e === next[0] && k === next[1])) throw circular(json);
      [entry, index] = next;
      point = entry.points[index];
    }
    for (const [owner, place] of trail) owner.points[place] = point;
    return point;
  }

  /** The point field that a reference names, if it names one. */
  private fieldNamed(reference: string): [Entry, number] | undefined {
    const whole = this.entries.get(reference);
    if (whole) return whole.json.type === 'point' ? [whole, 0] : undefined;
    const dot = reference.lastIndexOf('.');
    const entry = dot < 0 ? undefined : this.entries.get(reference.slice(0, dot));
    const index = entry ? entry.kind.points.indexOf(entry.json, reference.slice(dot + 1)) : -1;
    return index < 0 ? undefined : [entry!, index];
  }

  /** The origin; or a new point, to be held on a computed one. */
  private sharedPart(reference: string, owner: Owner, field: string): Point {
    const { point } = this.resolve(reference, owner, field);
    if (!point) throw expected(owner, field, '[x, y] or the reference of a point', reference);
    if (point.index >= 0) return point;
    if (!isVector(point.position())) throw expected(owner, field, 'a point that exists', reference);
    const standIn = Point.at(this.model.tape, point.position());
    this.standsFor.set(standIn, point);
    return standIn;
  }

  private split(reference: string, owner?: Owner, field?: string): { entry: Entry; part: string } {
    const dot = typeof reference === 'string' ? reference.lastIndexOf('.') : -1;
    const entry = dot < 0 ? undefined : this.entries.get(reference.slice(0, dot));
    if (!entry) throw unknown(reference, owner, field, 'Nothing in the sketch has that id.');
    return { entry, part: reference.slice(dot + 1) };
  }

  private builtIn(id: string): Operand {
    if (this.builtIns.size === 0) {
      const { tape } = this.model;
      const origin = Point.at(tape, [0, 0], Nature.constant);
      origin.uses++;
      this.builtIns.set('origin', {
        item: new PointItem(tape, [origin]),
        point: origin,
        part: undefined,
      });
      for (const [name, x, y] of [
        ['xAxis', 1, 0],
        ['yAxis', 0, 1],
      ] as const) {
        const axis = new Line(tape, origin, [x, y], Nature.constant);
        this.builtIns.set(name, { item: axis, point: undefined, part: undefined });
        record({ point: origin, on: axis, constraint: undefined });
      }
    }
    return this.builtIns.get(id)!;
  }
}

function unknown(
  reference: string,
  owner: Owner | undefined,
  field: string | undefined,
  hint: string,
): SketchError {
  const start = owner ? `${describe(owner)}: unknown` : 'Unknown';
  return new SketchError(
    'unknown-reference',
    `${start} reference ${show(reference)}. ${hint}`,
    owner?.id,
    field,
  );
}

function taken(id: string, reason: string): SketchError {
  return new SketchError('duplicate-id', `The id "${id}" ${reason}.`, id, 'id');
}

/** An id such as `bar.end` would hide that part of `bar`. */
function checkNoPart({ json, kind }: Entry, part: string): void {
  if (kind.points.indexOf(json, part) < 0 && !kind.derivedParts?.includes(part)) return;
  throw taken(`${json.id}.${part}`, `is also the name of a part of ${describe(json)}`);
}

function circular(json: GeometryJSON): SketchError {
  const message = `${describe(json)}: its points refer to each other in a circle. Give one of them coordinates.`;
  return new SketchError('circular-reference', message, json.id);
}
