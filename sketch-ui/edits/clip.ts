/** A copied selection, which can be pasted into any sketch. */
import { valueFields } from '../../document/dimensions.js';
import type { DocumentConstraint, DocumentSketch } from '../../document/index.js';
import { type ConstraintJSON, Sketch, type Vector } from '../../solver2d/index.js';
import { Draft } from '../editor/draft.js';
import { isBuiltIn } from '../editor/shapes.js';
import { type FlatItem, pointFields } from '../../kernel/plane/items.js';
import { dimensionNames, namesIn, withNames } from './expressions.js';
import { setPointField } from './handover.js';
import { isJoin, isOnEnds, Joins } from './joins.js';
import { isStraight, partRef } from './parts.js';
import { Revision } from './revision.js';
import { imageOf, shift } from './similarity.js';

/** What a name stands for in the expressions of a sketch, if anything. */
export type Lookup = (name: string) => number | undefined;

export interface Clip {
  figures: FlatItem[];
  /** Those among the figures alone, each also with its values as numbers. */
  constraints: { written: DocumentConstraint; numbers: ConstraintJSON }[];
  /** Pairs of points that were one. Those that no copied constraint joins will share a field. */
  joins: [string, string][];
  /** The ids of its own dimensions, by name. */
  dimensions: Map<string, string>;
  /** What the other names in its expressions stood for. */
  names: Map<string, number | undefined>;
}

/** These use an axis for its direction alone, and so hold wherever the copy goes. */
const directional = ['parallel', 'perpendicular', 'angle', 'distanceAlong', 'linearPattern'];

/** @param solver The same sketch, with its values as numbers. */
export function clipOf(
  sketch: DocumentSketch,
  ids: readonly string[],
  solver: Sketch,
  parameters: string[],
  lookup: Lookup,
): Clip {
  const draft = new Draft(sketch, () => solver.toJSON(), Sketch.fromJSON);
  return Revision.of(draft, (revision) => {
    const selected = new Set(ids);
    const figures = ids.map((id) => revision.figure(id));
    const points = figures.flatMap((figure) =>
      pointFields(figure).map(([part]) => partRef(figure.id, part)),
    );
    const joins = new Joins(revision);
    const delegates = new Map(points.map((ref) => [joins.leaderOf(ref), ref]));
    const isInside = (ref: string): boolean => selected.has(revision.split(ref)[0]);

    const json = solver.toJSON();
    const constraints = json.constraints.flatMap((stored) => {
      const constraint = draft.constraints.get(stored.id)!;
      const { type, variable } = constraint;
      // A point outside may go by the name of one inside, unless that very joint is what is meant.
      const isJoint = isJoin(revision, constraint) || isOnEnds(revision, constraint);
      const on = constraint.on.map((ref) =>
        isJoint || isInside(ref) ? ref : (delegates.get(joins.leaderOf(ref)) ?? ref),
      );
      const areStraight =
        type !== 'perpendicular' || on.every((ref) => isStraight(revision.typeOf(ref)));
      const isGuide = (ref: string): boolean =>
        isBuiltIn(ref) && ref !== 'origin' && directional.includes(type) && areStraight;
      if (
        type === 'fixed' ||
        !on.some(isInside) ||
        !on.every((ref) => isInside(ref) || isGuide(ref))
      )
        return [];
      const value =
        variable === undefined ? {} : { variable: undefined, value: solver.measure(stored.id) };
      return { written: { ...constraint, on, ...value }, numbers: { ...stored, ...value } };
    });

    const written = constraints.map((each) => each.written);
    const dimensions = dimensionNames(written, json.id, parameters);
    const used = written.flatMap((each) =>
      valueFields.flatMap((field) => namesIn(String(each[field] ?? ''))),
    );
    return {
      figures,
      constraints,
      joins: points.flatMap((ref) => {
        const delegate = delegates.get(joins.leaderOf(ref))!;
        return delegate === ref ? [] : [[ref, delegate] satisfies [string, string]];
      }),
      dimensions,
      names: new Map(
        used.filter((name) => !dimensions.has(name)).map((name) => [name, lookup(name)]),
      ),
    };
  });
}

/**
 * Adds a clip, shifted, and returns the new ids of its figures. An expression comes along if its names
 * mean the same here; otherwise it becomes its number.
 */
export function paste(draft: Draft, clip: Clip, by: Vector, lookup: Lookup): string[] {
  const ids = new Map(
    clip.figures.map((figure) => [figure.id, draft.add(imageOf(figure, shift(by)))]),
  );
  const renamed = (ref: string): string => {
    const dot = ref.lastIndexOf('.');
    return ids.get(ref) ?? (dot < 0 ? ref : ids.get(ref.slice(0, dot)) + ref.slice(dot));
  };
  const constraintIds = new Map(
    clip.constraints.map(({ written }) => [written.id, draft.newId(written.type)]),
  );
  const dimensions = new Map(
    [...clip.dimensions].map(([name, id]) => [name, constraintIds.get(id)!]),
  );
  const meansTheSame = (name: string): boolean =>
    dimensions.has(name) || lookup(name) === clip.names.get(name);

  for (const { written, numbers } of clip.constraints) {
    const id = constraintIds.get(written.id)!;
    draft.update(id, { ...written, id, label: undefined, on: written.on.map(renamed) });
    for (const field of valueFields) {
      const value = written[field];
      if (typeof value !== 'string') continue;
      const isCarried = namesIn(value).every(meansTheSame);
      draft.update(id, { [field]: isCarried ? withNames(value, dimensions) : numbers[field] });
    }
  }
  Revision.of(draft, (revision) => {
    const joins = new Joins(revision);
    for (const [ref, delegate] of clip.joins.map((pair) => pair.map(renamed))) {
      if (joins.join(ref, delegate)) setPointField(revision, ref, delegate);
    }
  });
  return [...ids.values()];
}
