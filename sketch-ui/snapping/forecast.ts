/** Foretells which suggestions an edit will keep, on a copy of just the part that they touch. */
import { dimensionKind } from '../../document/dimensions.js';
import type { DocumentConstraint, DocumentSketch } from '../../document/index.js';
import { type ConstraintJSON, type GeometryJSON, Sketch } from '../../solver2d/index.js';
import type { ActiveSketch } from '../editor/active-sketch.js';
import { pointFields } from '../../kernel/plane/items.js';

/** What an edit would add. */
export interface Addition {
  geometry: GeometryJSON[];
  sure: ConstraintJSON[];
  suggested: ConstraintJSON[];
}

/** The copy stops growing here, so that a hover stays quick. The edit itself checks everything. */
const mostItems = 24;

/** For each suggestion, whether it will be neither redundant nor in conflict. */
export function forecast(sketch: ActiveSketch, { geometry, sure, suggested }: Addition): boolean[] {
  const touched = neighbourhood(
    sketch,
    suggested.flatMap(({ on }) => on),
  );
  const trial = Sketch.fromJSON({
    geometry: [...touched.geometry, ...geometry],
    constraints: [...touched.constraints, ...sure],
  });
  return suggested.map((constraint) => {
    const { verdict, value } = trial.check(constraint);
    if (verdict === 'fits') trial.addConstraint({ ...constraint, value });
    return verdict === 'fits';
  });
}

/**
 * The items that some references are tied to, with the constraints among them. Those that are not
 * free, which in a conflict is all, are simply fixed.
 */
function neighbourhood(
  { scene, links, solver, source }: ActiveSketch,
  refs: string[],
): { geometry: GeometryJSON[]; constraints: ConstraintJSON[] } {
  const itemsOf = (on: string[]): string[] =>
    on.map((ref) => links.ownerOf(ref)).filter((id) => scene.item(id));
  const isFree = (id: string): boolean => scene.shape(id)!.condition === 'free';
  const ids = new Set(itemsOf(refs));
  const ties = new Map<string, DocumentConstraint>();
  for (const id of ids) {
    if (!isFree(id)) continue;
    for (const tie of [...sharedPoints(storedItem(source, id)), ...links.constraintsOn(id)]) {
      const added = itemsOf(tie.on).filter((other) => !ids.has(other));
      if (!isHeld(tie) || (added.length > 0 && ids.size + added.length > mostItems)) continue;
      for (const other of added) ids.add(other);
      ties.set(tie.id, tie);
    }
  }

  const isKnown = (ref: string): boolean => scene.shape(ref) !== undefined;
  const constraints = [...ties.values()]
    .filter(({ on }) => on.every(isKnown))
    .map((tie) => (tie.value === undefined ? tie : { ...tie, value: solver.measure(tie.id) }));
  const pins = [...ids].filter((id) => !isFree(id));
  return {
    geometry: [...ids].map((id) => scene.item(id)!),
    constraints: [
      ...pins.map((id) => ({ id: `fixed ${id}`, type: 'fixed', on: [id] })),
      ...(constraints as ConstraintJSON[]),
    ],
  };
}

const itemsById = new WeakMap<DocumentSketch, Map<string, GeometryJSON>>();

function storedItem(source: DocumentSketch, id: string): GeometryJSON {
  if (!itemsById.has(source)) {
    itemsById.set(source, new Map(source.geometry.map((item) => [item.id, item])));
  }
  return itemsById.get(source)!.get(id)!;
}

/** Limits and variables are left out: they rarely make anything redundant. */
function isHeld(constraint: DocumentConstraint): boolean {
  const { value, driving } = constraint;
  return !dimensionKind(constraint) || value !== undefined || driving === false;
}

/** The points that an item shares, as constraints. */
function sharedPoints(item: GeometryJSON): DocumentConstraint[] {
  return pointFields(item).flatMap(([part, field]) => {
    const ref = item.type === 'point' ? item.id : `${item.id}.${part}`;
    const id = `shared ${item.id} ${part}`;
    return typeof field === 'string' ? [{ id, type: 'coincident', on: [ref, field] }] : [];
  });
}
