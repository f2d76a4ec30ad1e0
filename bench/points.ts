import type { GeometryJSON, PointField, SketchJSON, Vector } from '../solver2d/json.js';

/** The points that an item stores, each with its reference. */
export function pointFields(item: GeometryJSON): [ref: string, field: PointField][] {
  if (item.type === 'point') return [[item.id, item.at]];
  const fields: [string, PointField][] = [];
  if ('center' in item) fields.push([`${item.id}.center`, item.center]);
  if ('start' in item) fields.push([`${item.id}.start`, item.start], [`${item.id}.end`, item.end]);
  return fields;
}

/** The coordinates of every stored point, by reference. */
export function positions(sketch: SketchJSON): Map<string, Vector> {
  const fields = new Map(sketch.geometry.flatMap(pointFields));
  const resolve = (field: PointField): Vector => {
    if (field === 'origin') return [0, 0];
    return typeof field === 'string' ? resolve(lookUp(fields, field)) : field;
  };
  return new Map([...fields].map(([ref, field]) => [ref, resolve(field)]));
}

/** A copy of `sketch` with each point where `position` says. */
export function withPositions(sketch: SketchJSON, position: (ref: string) => Vector): SketchJSON {
  const geometry = sketch.geometry.map((item) => {
    const moved = pointFields(item).map(([ref]) => [ref.split('.')[1] ?? 'at', position(ref)]);
    return { ...item, ...Object.fromEntries(moved) } as GeometryJSON;
  });
  return { ...sketch, geometry };
}

export function pinnedPoints(sketch: SketchJSON): Set<string> {
  return new Set(sketch.constraints.flatMap(({ type, on }) => (type === 'fixed' ? on : [])));
}

/** The two points that a constraint spans: those named, or the ends of a segment. */
export function span(on: string[]): [string, string] {
  return on.length === 2 ? [on[0], on[1]] : [`${on[0]}.start`, `${on[0]}.end`];
}

export function lookUp<Value>(map: ReadonlyMap<string, Value>, ref: string): Value {
  const value = map.get(ref);
  if (value === undefined) throw new Error(`There is no "${ref}".`);
  return value;
}
