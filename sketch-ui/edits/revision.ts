import type { DocumentConstraint } from '../../document/index.js';
import { type GeometryJSON, Sketch, type Vector } from '../../solver2d/index.js';
import type { ConstraintFields, Draft } from '../editor/draft.js';
import { axes } from '../editor/shapes.js';
import { type FlatItem, pointFields, withPointFields } from '../../kernel/plane/items.js';
import { pathOf, type Path } from '../../kernel/plane/path.js';
import { canonicalPart } from './parts.js';

/**
 * A draft whose geometry can be read while it changes, and whose constraints may be in doubt. One in
 * doubt is rewritten like any other, and in the end stays only if it says something new.
 */
export class Revision {
  private readonly doubtful = new Set<string>();

  private constructor(readonly draft: Draft) {}

  static of<Result>(draft: Draft, work: (revision: Revision) => Result): Result {
    const revision = new Revision(draft);
    const result = work(revision);
    for (const id of revision.doubtful) {
      const constraint = draft.constraints.get(id);
      if (!constraint) continue;
      const { type, on, ...fields } = constraint;
      draft.constraints.delete(id);
      draft.suggest(type, on, fields);
    }
    return result;
  }

  /** A copy of the list, so it may be changed along the way. */
  get constraints(): DocumentConstraint[] {
    return [...this.draft.constraints.values()];
  }

  /** The constraints that name exactly one of these references. */
  naming(...refs: string[]): DocumentConstraint[] {
    return this.constraints.filter(({ on }) => on.some((ref) => refs.includes(ref)));
  }

  /** Adds a constraint that is in doubt. Earlier ones win. */
  offer(type: string, on: string[], fields?: ConstraintFields): void {
    this.doubt(this.draft.constrain(type, on, fields));
  }

  /** Puts a constraint in doubt, after all the others. */
  doubt(id: string): void {
    this.doubtful.delete(id);
    this.doubtful.add(id);
  }

  drop(id: string): void {
    this.draft.constraints.delete(id);
  }

  /** Gives a constraint another form. Its side and its contact are then taken as drawn. */
  restate(id: string, type: string, on: string[]): void {
    this.draft.update(id, { type, on, side: undefined, contact: undefined, parameter: undefined });
  }

  /** The item that a reference belongs to, and the part of it that is meant, if any. */
  split(ref: string): [id: string, part?: string] {
    const dot = ref.lastIndexOf('.');
    if (dot < 0 || this.draft.geometry.has(ref)) return [ref];
    return [ref.slice(0, dot), ref.slice(dot + 1)];
  }

  /** The kind of what a reference stands for. Any point is a `point`, and a variable has none. */
  typeOf(ref: string): GeometryJSON['type'] | undefined {
    if (axes.some((axis) => axis.ref === ref)) return 'line';
    const [id, part] = this.split(ref);
    const type = this.draft.geometry.get(id)?.type;
    return ref === 'origin' || (type && part) ? 'point' : type;
  }

  isPoint(ref: string): boolean {
    return this.typeOf(ref) === 'point';
  }

  /** An item or an axis, with every point as coordinates. */
  figure(id: string): FlatItem {
    const item = this.draft.geometry.get(id);
    if (!item) return { ...axes.find(({ ref }) => ref === id)!.item, id };
    const positions = pointFields(item).map(([, field]) =>
      typeof field === 'string' ? this.position(field) : field,
    );
    return withPointFields(item, positions) as FlatItem;
  }

  path(id: string): Path {
    return pathOf(this.figure(id));
  }

  position(ref: string): Vector {
    if (ref === 'origin') return [0, 0];
    const [id, part = 'at'] = this.split(ref);
    const item = this.draft.geometry.get(id)!;
    const field = new Map(pointFields(item)).get(canonicalPart(item, part));
    if (field) return typeof field === 'string' ? this.position(field) : field;
    return Sketch.fromJSON({ geometry: [this.figure(id)], constraints: [] }).position(ref);
  }
}
