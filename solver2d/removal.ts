import type { Contents } from './contents.js';
import type { GeometryJSON, PointField, SketchJSON } from './json.js';
import type { Point } from './geometry/item.js';

/**
 * The sketch without some items, variables and constraints, and without the constraints on what goes.
 * A shared point that outlives the item that stored it passes to another, and keeps its constraints.
 */
export function without(contents: Contents, ids: ReadonlySet<string>): SketchJSON {
  const { drawing } = contents;
  const json = contents.toJSON();
  const isGone = (reference: string): boolean => ids.has(drawing.ownerOf(reference));
  const heirs = new Map<Point, string>();
  const kept = [...drawing.entries.values()].filter((entry) => !ids.has(entry.json.id));

  for (const entry of kept) {
    entry.item!.points.forEach((point, index) => {
      const field = entry.kind.points.get(entry.json, index);
      const isStoredHere =
        typeof field !== 'string' || (!isGone(field) && drawing.resolve(field).point !== point);
      if (isStoredHere) heirs.set(point, drawing.pointReferences(entry)[index]);
    });
  }
  const geometry = kept.map((entry): GeometryJSON => {
    const stored = drawing.toJSON(entry);
    const fields = entry.item!.points.map((point, index): PointField => {
      const field = entry.kind.points.get(stored, index);
      if (typeof field !== 'string' || !isGone(field)) return field;
      const heir = contents.model.unknowns.isConstant(point.index) ? 'origin' : heirs.get(point);
      if (!heir) heirs.set(point, drawing.pointReferences(entry)[index]);
      return heir ?? point.position();
    });
    return entry.kind.points.with(stored, fields);
  });

  const constraints = json.constraints.flatMap((constraint) => {
    if (ids.has(constraint.id) || ids.has(constraint.variable ?? '')) return [];
    const { operands, usesEnds } = contents.constraint(constraint.id);
    const on = constraint.on.map((reference, k) => {
      if (!isGone(reference)) return reference;
      const { point } = operands[k];
      return point && !usesEnds ? heirs.get(point) : undefined;
    });
    return on.includes(undefined) ? [] : [{ ...constraint, on: on as string[] }];
  });
  const variables = json.variables?.filter(({ id }) => !ids.has(id));
  return { ...json, geometry, constraints, ...(variables && { variables }) };
}
