import { isDriven } from '../../document/dimensions.js';
import type { Sketch, SketchJSON } from '../../solver2d/index.js';
import { pointFields } from '../../kernel/plane/items.js';
import { byId, isSame } from './sameness.js';

/**
 * Brings a solver up to date with an edit, so that it keeps what it knows of the rest of the sketch.
 * Returns the references that the edit touches; or nothing, with the solver as it was, if items
 * were changed or removed, for which it must be loaded afresh.
 * @throws SketchError, with the solver as it was.
 */
export function patchSolver(solver: Sketch, wanted: SketchJSON): string[] | undefined {
  const present = solver.toJSON();
  const isKept = present.geometry.every((item, index) => isSame(item, wanted.geometry[index]));
  if (!isKept || !isSame(present.variables ?? [], wanted.variables ?? [])) return undefined;

  const items = wanted.geometry.slice(present.geometry.length);
  const gone = byId(present.constraints);
  const added: SketchJSON['constraints'] = [];
  const values: [id: string, from: number, to: number][] = [];
  for (const constraint of wanted.constraints) {
    const { id, value } = constraint;
    const old = gone.get(id);
    if (isSame(old, constraint)) {
      gone.delete(id);
    } else if (
      old &&
      isDriven(old) &&
      isDriven(constraint) &&
      isSame({ ...old, value }, constraint)
    ) {
      gone.delete(id);
      values.push([id, old.value!, value!]);
    } else {
      added.push(constraint);
    }
  }
  // To the solver, the id of a constraint that is also an item's would remove both.
  const itemIds = byId([...wanted.geometry, ...(wanted.variables ?? [])]);
  const changed = [...gone.values(), ...added];
  if (changed.some(({ id }) => itemIds.has(id))) return undefined;

  const undoing: (() => unknown)[] = [];
  const step = (forth: () => unknown, back: () => unknown): void => {
    forth();
    undoing.unshift(back);
  };
  try {
    if (items.length > 0) {
      step(
        () => solver.addGeometry(...items),
        () => solver.remove(...items.map(({ id }) => id)),
      );
    }
    for (const old of gone.values())
      step(
        () => solver.remove(old.id),
        () => solver.addConstraint(old),
      );
    for (const each of added)
      step(
        () => solver.addConstraint(each),
        () => solver.remove(each.id),
      );
    for (const [id, from, to] of values)
      step(
        () => solver.setValue(id, to),
        () => solver.setValue(id, from),
      );
  } catch (error) {
    for (const back of undoing) back();
    throw error;
  }
  const shared = items.flatMap((item) => pointFields(item).map(([, field]) => field));
  const all = byId(wanted.constraints);
  return [
    ...shared.filter((field) => typeof field === 'string'),
    ...[...changed, ...values.map(([id]) => all.get(id)!)].flatMap(({ on, variable }) =>
      on.concat(variable ?? []),
    ),
  ];
}
