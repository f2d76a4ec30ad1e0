import { idOf, SketchBuilder, type Reference } from './builder.js';
import { Contents } from './contents.js';
import { startDrag, transform, type SketchDrag, type Transform } from './dragging.js';
import { SketchError } from './errors.js';
import { finite, positive, vector } from './fields.js';
import { freedomOf, isFree, type Freedom } from './freedom.js';
import type { Figure } from './grips.js';
import { autoConstrain, type AutoConstrainOptions } from './inference/auto-constrain.js';
import { autoDimension } from './inference/auto-dimension.js';
import { checkConstraint, dimensionFreedom } from './inspection.js';
import type { DimensionFreedom, Proposal, Prospect } from './inspection.js';
import * as is from './is.js';
import { Recorder, type Journal } from './journal.js';
import type { ConstraintJSON, GeometryJSON, Report, SketchJSON } from './json.js';
import type { SolveResult, VariableJSON, Vector } from './json.js';
import { matchForm } from './kind.js';
import type { SketchOptions } from './options.js';
import { without } from './removal.js';
import { diagnose, solve } from './report.js';

/**
 * Geometry in a plane, and the constraints on it. Lengths are millimetres and angles degrees.
 *
 * Edits take effect at the next solve; the calls that ask about a solution, or drag one, solve first.
 * A call that is given bad input throws a `SketchError` and changes nothing.
 */
export class Sketch extends SketchBuilder {
  private contents: Contents;
  private readonly recorder: Recorder | undefined;
  private activeDrag: SketchDrag | undefined;

  /** An empty sketch; or, as `fromJSON`, a stored one. */
  constructor(
    private readonly options: SketchOptions = {},
    json: SketchJSON = { geometry: [], constraints: [] },
  ) {
    super();
    this.contents = new Contents(json, options);
    if (options.journal) this.recorder = new Recorder(json);
  }

  /** Loads one entry of a document's `sketches`, with its values as numbers. `json` is not changed. */
  static fromJSON(json: SketchJSON, options?: SketchOptions): Sketch {
    return new Sketch(options, json ?? null);
  }

  /** The sketch as it now stands, with the side that each two-sided constraint keeps. */
  toJSON(): SketchJSON {
    return this.contents.toJSON();
  }

  /**
   * Meets the constraints, moving as little as it can, and arrives where a slow change of the values
   * would. Unless the status is `solved`, nothing has moved.
   */
  solve(): SolveResult {
    return this.record('solve', [], () => solve(this.contents));
  }

  /** As `solve`, but it only says whether it solved. A failure is far quicker, as no cause is sought. */
  trySolve(): boolean {
    return this.record('trySolve', [], () => this.contents.model.solve());
  }

  /** Solves, and reports what is free, what repeats itself and what clashes. */
  diagnose(): Report {
    return this.record('diagnose', [], () => diagnose(this.contents));
  }

  /** Gives a driving dimension a new value. */
  setValue(id: string, value: number): void {
    this.edit('setValue', [id, value], () => this.contents.setValue(id, value));
  }

  addGeometry(...items: GeometryJSON[]): void {
    this.edit('addGeometry', items, () => this.contents.drawing.add(items));
  }

  addConstraint(constraint: ConstraintJSON): void {
    this.edit('addConstraint', [constraint], () => void this.contents.add(constraint));
  }

  addVariable(variable: VariableJSON): void {
    this.edit('addVariable', [variable], () => this.contents.drawing.addVariable(variable));
  }

  newId(prefix: string): string {
    return this.record('newId', [prefix], () => this.contents.newId(prefix));
  }

  /**
   * Removes constraints, items and variables. The constraints on an item go with it, except those on
   * a point that another item shares. Returns the ids of all that went.
   */
  remove(...references: Reference[]): string[] {
    const ids = references.map(idOf);
    return this.edit('remove', ids, () => {
      const { drawing, constraints } = this.contents;
      const isItem = (id: string): boolean => drawing.entries.has(id) || drawing.variables.has(id);
      const named = [...new Set(ids)].filter((id) => constraints.has(id) || !isItem(id));
      const doomed = named.map((id) => this.contents.constraint(id));
      if (!ids.some(isItem)) {
        for (const constraint of doomed) this.contents.remove(constraint);
        return named;
      }
      const rest = new Contents(without(this.contents, new Set(ids)), this.options);
      this.contents = rest;
      return [
        ...new Set([...ids, ...[...constraints.keys()].filter((id) => !rest.constraints.has(id))]),
      ];
    });
  }

  /**
   * Starts to drag a point, a curve or a selection. `from` is where it was grabbed: by default the
   * first point itself, or the middle of the first curve. `pivots` stay where they are, unless that
   * leaves nothing to drag. Any edit, or another drag, ends this one.
   */
  drag(what: Reference | Reference[], from?: Vector, pivots: Reference[] = []): SketchDrag {
    const [ids, pivotIds] = [[what].flat().map(idOf), pivots.map(idOf)];
    const owner = { id: ids[0], type: 'drag of' };
    const given = pivots.length > 0 ? [ids, from ?? null, pivotIds] : from ? [ids, from] : [ids];
    const drag = this.edit('drag', given, () => {
      const figures = this.figures(ids);
      const held = pivots.length > 0 ? this.figures(pivotIds) : [];
      this.contents.model.solve();
      return startDrag(this.contents.model, figures, from && vector(owner, 'from', from), held);
    });
    this.activeDrag = drag;
    const whileActive = (call: string, values: unknown[], run: () => void): void => {
      if (this.activeDrag === drag) this.record(call, values, run);
    };
    return {
      moveTo: (to) => whileActive('moveTo', [to], () => drag.moveTo(vector(owner, 'to', to))),
      end: () => whileActive('end', [], drag.end),
      cancel: () => whileActive('cancel', [], drag.cancel),
    };
  }

  /** Shifts, turns and scales a selection, as far as the constraints allow. */
  transform(what: Reference | Reference[], how: Transform): void {
    const ids = [what].flat().map(idOf);
    this.edit('transform', [ids, how], () => {
      const owner = { id: ids[0], type: 'transform of' };
      const figures = this.figures(ids);
      vector(owner, 'shift', how.shift ?? [0, 0]);
      vector(owner, 'about', how.about ?? [0, 0]);
      finite(owner, 'angle', how.angle ?? 0);
      positive(owner, 'scale', how.scale ?? 1);
      this.contents.model.solve();
      transform(this.contents.model, figures, how);
    });
  }

  /** Whether an item or a point can still move. */
  isFree(reference: Reference): boolean {
    return this.record('isFree', [idOf(reference)], () => {
      const figure = this.contents.drawing.expect(idOf(reference), is.anything, 'an item');
      this.contents.model.solve();
      return isFree(this.contents.model, figure);
    });
  }

  /** In how many ways an item or a point can still move, and in which directions. */
  freedom(reference: Reference): Freedom {
    return this.record('freedom', [idOf(reference)], () => {
      const figure = this.contents.drawing.expect(idOf(reference), is.anything, 'an item');
      this.contents.model.solve();
      return freedomOf(this.contents.model, figure);
    });
  }

  /** Whether a dimension can change, what blocks it, and the values that it can take. */
  dimensionFreedom(id: string): DimensionFreedom {
    return this.edit('dimensionFreedom', [id], () => dimensionFreedom(this.contents, id));
  }

  /** Whether a kind of constraint can act on some references, in that order. */
  accepts(type: string, on: Reference[]): boolean {
    const operands = on.map((reference) => this.contents.drawing.resolve(idOf(reference)));
    return matchForm(this.contents.kind(type), operands) !== undefined;
  }

  /** Whether a constraint would fit, repeat others or clash with them. It is not added. */
  check(constraint: Proposal): Prospect {
    return this.edit('check', [constraint], () => checkConstraint(this.contents, constraint));
  }

  /**
   * Adds the joins, levels, tangencies, equalities and symmetries that the drawing nearly has, and
   * solves. None is redundant. Returns their ids; none if the sketch does not solve as it is.
   */
  autoConstrain(options: AutoConstrainOptions = {}): string[] {
    return this.edit('autoConstrain', [options], () => {
      const owner = { id: 'autoConstrain', type: 'call' };
      positive(owner, 'tolerance', options.tolerance ?? 1);
      positive(owner, 'angleTolerance', options.angleTolerance ?? 1);
      return autoConstrain(this.contents, options);
    });
  }

  /** Adds dimensions, at their present values, until the geometry is fully defined. Returns their ids. */
  autoDimension(): string[] {
    return this.edit('autoDimension', [], () => autoDimension(this.contents));
  }

  position(point: Reference): Vector {
    return this.contents.drawing.expect(idOf(point), is.point, 'a point').position();
  }

  /** An item as it now stands, with every point as coordinates. */
  geometry(item: Reference): GeometryJSON {
    const { drawing } = this.contents;
    return drawing.toJSON(drawing.entry(idOf(item)), true);
  }

  /** The references of the points that define an item. */
  points(item: Reference): string[] {
    const { drawing } = this.contents;
    return drawing.pointReferences(drawing.entry(idOf(item)));
  }

  /** A polyline along a bounded curve, within about `tolerance` of it. */
  outline(curve: Reference, tolerance: number): Vector[] {
    return this.contents.drawing
      .expect(idOf(curve), is.bounded, 'a bounded curve')
      .outline(tolerance);
  }

  /** What a dimension measures now, whether it drives or not. */
  measure(id: string): number {
    return this.contents.dimension(id).measure();
  }

  /** The calls made so far, if the option `journal` is on. `replay` makes them again. */
  journal(): Journal {
    if (this.recorder) return this.recorder.journal(() => this.toJSON());
    throw new SketchError(
      'invalid-field',
      'No journal was kept. Pass { journal: true } to keep one.',
    );
  }

  private figures(ids: string[]): Figure[] {
    if (ids.length === 0) throw new SketchError('wrong-geometry', 'Nothing was named to be moved.');
    return ids.map((id) =>
      this.contents.drawing.expect(
        id,
        (operand) => operand.point ?? is.curve(operand),
        'a point or a curve',
      ),
    );
  }

  private edit<T>(call: string, given: unknown[], run: () => T): T {
    const result = this.record(call, given, run);
    this.activeDrag = undefined;
    return result;
  }

  private record<T>(call: string, given: unknown[], run: () => T): T {
    return this.recorder ? this.recorder.record(call, given, run) : run();
  }
}
