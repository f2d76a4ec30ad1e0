/** Sketch items with every point as coordinates. */
import { geometryKinds } from '../../solver2d/geometry/index.js';
import type { GeometryKind } from '../../solver2d/geometry/item.js';
import type { GeometryJSON, PointField, Vector } from '../../solver2d/index.js';

type Coordinates<Field> = PointField extends Field
  ? Vector
  : PointField[] extends Field
    ? Vector[]
    : Field;

type Flatten<Item> = Item extends unknown
  ? {
      [Key in keyof Item]: Key extends 'id' | 'type' | 'label' ? Item[Key] : Coordinates<Item[Key]>;
    }
  : never;

type WithoutId<Item> = Item extends unknown ? Omit<Item, 'id'> & { id?: string } : never;

export type FlatItem = Flatten<GeometryJSON>;

/** Geometry that need not be in a sketch, such as a preview. */
export type Figure = WithoutId<FlatItem>;

/** An item that is about to be added, and may share points. */
export type NewItem = WithoutId<GeometryJSON>;

const kinds = new Map<string, GeometryKind>(geometryKinds.map((kind) => [kind.type, kind]));

/** The point fields of an item by name: `start` and `end`, or `point0`, `point1` and so on. */
export function pointFields(item: Figure): [name: string, at: Vector][];
export function pointFields(item: NewItem): [name: string, field: PointField][];
export function pointFields(item: NewItem): [string, PointField][] {
  const { points } = kinds.get(item.type)!;
  const json = item as GeometryJSON;
  return points.names(json).map((name, index) => [name, points.get(json, index)]);
}

/** A copy with other point fields, in the order of `pointFields`. */
export function withPointFields<Item extends NewItem>(item: Item, fields: PointField[]): Item {
  return kinds.get(item.type)!.points.with(item as GeometryJSON, fields) as Item;
}

/** The names of the parts that are computed, such as an ellipse's foci. */
export function derivedParts(item: NewItem): readonly string[] {
  return kinds.get(item.type)!.derivedParts ?? [];
}
