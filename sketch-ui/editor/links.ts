import type { DocumentConstraint, DocumentSketch } from '../../document/index.js';
import { pointFields } from '../../kernel/plane/items.js';

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [value]);
  else if (list.at(-1) !== value) list.push(value);
}

/** What is tied to what in a sketch. */
export class Links {
  private readonly ids: Set<string>;
  private readonly byId: Map<string, DocumentConstraint>;
  private readonly byItem = new Map<string, DocumentConstraint[]>();
  /** For each item, those with which it shares a point. */
  private readonly sharers = new Map<string, string[]>();

  constructor({ geometry, variables = [], constraints }: DocumentSketch) {
    this.ids = new Set([...geometry, ...variables].map(({ id }) => id));
    this.byId = new Map(constraints.map((constraint) => [constraint.id, constraint]));
    for (const constraint of constraints) {
      for (const id of this.itemsOf(constraint)) append(this.byItem, id, constraint);
    }
    for (const item of geometry) {
      for (const [, field] of pointFields(item)) {
        if (typeof field !== 'string') continue;
        append(this.sharers, item.id, this.ownerOf(field));
        append(this.sharers, this.ownerOf(field), item.id);
      }
    }
  }

  constraint(id: string): DocumentConstraint | undefined {
    return this.byId.get(id);
  }

  /** The constraints on an item, or on any of its points. */
  constraintsOn(id: string): readonly DocumentConstraint[] {
    return this.byItem.get(id) ?? [];
  }

  /** The id of the item that a reference is, or is a part of. */
  ownerOf(ref: string): string {
    const dot = ref.lastIndexOf('.');
    return this.ids.has(ref) || dot < 0 ? ref : ref.slice(0, dot);
  }

  /** The items that may follow some others. Motion passes only through those that `canMove`. */
  followers(ids: readonly string[], canMove: (id: string) => boolean): Set<string> {
    const reached = new Set(ids.filter(canMove));
    const passed = new Set<DocumentConstraint>();
    for (const id of reached) {
      for (const other of this.sharers.get(id) ?? []) if (canMove(other)) reached.add(other);
      for (const constraint of this.constraintsOn(id)) {
        if (passed.has(constraint)) continue;
        passed.add(constraint);
        for (const other of this.itemsOf(constraint)) if (canMove(other)) reached.add(other);
      }
    }
    return reached;
  }

  private itemsOf({ on, variable }: DocumentConstraint): string[] {
    return (variable ? [...on, variable] : on).map((ref) => this.ownerOf(ref));
  }
}
