import { Model } from '../numeric/model.js';
import { checkFields, checkId } from './constraint-fields.js';
import { Constraint } from './constraint.js';
import { hostKind } from './constraints/host.js';
import { constraintKinds } from './constraints/index.js';
import { Drawing } from './drawing.js';
import { SketchError } from './errors.js';
import { describe, expected, invalid, show } from './fields.js';
import type { Incidence } from './geometry/item.js';
import { Variable } from './geometry/variable.js';
import type { ConstraintJSON, SketchJSON } from './json.js';
import { matchForm, type ConstraintKind } from './kind.js';
import type { SketchOptions } from './options.js';
import { curvesThrough, erase, record } from './topology.js';

const KINDS = new Map(constraintKinds.map((kind) => [kind.type, kind]));

/** All that a sketch holds, kept in step with the numeric model. Every edit happens whole or not at all. */
export class Contents {
  readonly model = new Model();
  readonly drawing: Drawing;
  readonly constraints = new Map<string, Constraint>();
  private readonly kinds: ReadonlyMap<string, ConstraintKind> = KINDS;
  private hasWatchers = false;
  private readonly stored: SketchJSON;
  private readonly lastNumber = new Map<string, number>();

  constructor(json: SketchJSON, options: SketchOptions) {
    const { geometry = [], variables = [], constraints = [] } = json ?? {};
    if (
      typeof json !== 'object' ||
      json === null ||
      ![geometry, variables, constraints].every(Array.isArray)
    ) {
      const message = 'A sketch is an object with the lists geometry and constraints.';
      throw new SketchError('invalid-field', message);
    }
    if (options.constraintKinds) this.kinds = withHostKinds(options);
    this.stored = { ...json, geometry: [], constraints: [] };
    this.drawing = new Drawing(this.model, options);
    for (const variable of variables) this.drawing.addVariable(variable);
    this.drawing.add(geometry);
    // Every join is known before any equation is written, so the order does not matter.
    const all = constraints.map((constraint) => this.enter(this.prepare(constraint)));
    for (const constraint of all) this.install(constraint);
  }

  get freedoms(): number {
    return this.model.freedoms - this.drawing.idleCount;
  }

  /** An id that nothing has: `prefix` and a number. */
  newId(prefix: string): string {
    for (let number = (this.lastNumber.get(prefix) ?? 0) + 1; ; number++) {
      const id = `${prefix}${number}`;
      if (this.drawing.has(id) || this.constraints.has(id)) continue;
      this.lastNumber.set(prefix, number);
      return id;
    }
  }

  constraint(id: string): Constraint {
    const constraint = this.constraints.get(id);
    if (constraint) return constraint;
    throw new SketchError('unknown-reference', `There is no constraint ${show(id)}.`, id);
  }

  /** A constraint that is a dimension. If `driving`, one with a value. */
  dimension(id: string, driving = false): Constraint {
    const constraint = this.constraint(id);
    if (!constraint.kind.quantity)
      throw invalid(constraint.json, 'value', 'it is not a dimension.');
    if (!driving || constraint.isDriving) return constraint;
    throw invalid(constraint.json, 'value', 'it has no value of its own to change.');
  }

  kind(type: string, id?: string): ConstraintKind {
    const kind = this.kinds.get(type);
    if (kind) return kind;
    const types = [...this.kinds.keys()].join(', ');
    const message = `${id ? `Constraint "${id}": t` : 'T'}here is no type ${show(type)}. The types are ${types}.`;
    throw new SketchError('unknown-type', message, id, 'type');
  }

  /** Checks a constraint and resolves its operands, without adding it. */
  prepare(json: ConstraintJSON): Constraint {
    const { drawing } = this;
    checkId(json, (id) => this.constraints.has(id));
    const kind = this.kind(json.type, json.id);
    checkFields(json, kind);
    const operands = json.on.map((reference) => drawing.resolve(reference, json, 'on'));
    const match = matchForm(kind, operands);
    if (!match) {
      const given = json.on.map((reference, k) =>
        operands[k].point ? `point "${reference}"` : this.describeItem(reference),
      );
      const message = `${describe(json)} cannot act on ${given.join(', ') || 'nothing'}. It takes ${kind.accepts}.`;
      throw new SketchError('wrong-geometry', message, json.id, 'on');
    }
    const tied =
      json.variable === undefined
        ? undefined
        : drawing.resolve(json.variable, json, 'variable').item;
    if (tied && !(tied instanceof Variable)) {
      throw expected(json, 'variable', 'the id of a variable', json.variable);
    }
    return new Constraint(
      this.model.tape,
      { ...json, on: [...json.on] },
      kind,
      operands,
      match,
      tied,
    );
  }

  add(json: ConstraintJSON): Constraint {
    const constraint = this.enter(this.prepare(json));
    try {
      this.install(constraint);
    } catch (error) {
      this.leave(constraint);
      throw error;
    }
    for (const watcher of this.watchersAt(constraint.incidences)) this.rewrite(watcher);
    return constraint;
  }

  remove(constraint: Constraint): void {
    const watchers = this.watchersAt(constraint.incidences);
    watchers.delete(constraint);
    this.uninstall(constraint);
    this.leave(constraint);
    for (const watcher of watchers) this.rewrite(watcher);
  }

  setValue(id: string, value: number): void {
    const constraint = this.dimension(id, true);
    if (constraint.setValue(value)) this.rewrite(constraint);
    else this.model.retarget(constraint.source!);
  }

  toJSON(): SketchJSON {
    const { drawing } = this;
    const json: SketchJSON = {
      ...this.stored,
      geometry: Array.from(drawing.entries.values(), (entry) => drawing.toJSON(entry)),
      constraints: Array.from(this.constraints.values(), (constraint) => constraint.toJSON()),
    };
    if (json.variables || drawing.variables.size > 0) {
      json.variables = [...drawing.variables.values()].map(({ json: stored, item }) =>
        Object.assign({}, stored, item.fields()),
      );
    }
    return json;
  }

  private describeItem(id: string): string {
    const type = this.drawing.variables.has(id) ? 'variable' : 'line';
    return describe(this.drawing.entries.get(id)?.json ?? { id, type });
  }

  private enter(constraint: Constraint): Constraint {
    this.constraints.set(constraint.id, constraint);
    for (const incidence of constraint.incidences) record(incidence);
    return constraint;
  }

  private leave(constraint: Constraint): void {
    this.constraints.delete(constraint.id);
    for (const incidence of constraint.incidences) erase(incidence);
  }

  private install(constraint: Constraint): void {
    if (constraint.onlyMeasures) {
      // Measuring once checks its fields.
      constraint.measure();
      return;
    }
    constraint.source = constraint.state();
    this.model.add(constraint.source);
    for (const { point } of constraint.operands) if (point) point.uses++;
    for (const curve of constraint.watched) {
      (curve.watchers ??= new Set()).add(constraint);
      this.hasWatchers = true;
    }
  }

  private uninstall(constraint: Constraint): void {
    if (!constraint.source) return;
    this.model.remove(constraint.source);
    for (const { point } of constraint.operands) if (point) point.uses--;
    for (const curve of constraint.watched) curve.watchers!.delete(constraint);
    constraint.source = undefined;
  }

  private rewrite(constraint: Constraint): void {
    this.uninstall(constraint);
    this.install(constraint);
  }

  private watchersAt(incidences: readonly Incidence[]): Set<Constraint> {
    if (!this.hasWatchers) return new Set();
    const curves = incidences.flatMap(({ point }) => [...curvesThrough(point)]);
    return new Set(curves.flatMap((curve) => [...(curve.watchers ?? [])]));
  }
}

function withHostKinds({
  constraintKinds: hosted = [],
}: SketchOptions): Map<string, ConstraintKind> {
  const kinds = new Map(KINDS);
  for (const kind of hosted) {
    if (kinds.has(kind.type)) {
      throw new SketchError('duplicate-id', `There is already a constraint type "${kind.type}".`);
    }
    kinds.set(kind.type, hostKind(kind));
  }
  return kinds;
}
