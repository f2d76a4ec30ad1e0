import type { Contents } from './contents.js';
import { isFree } from './freedom.js';
import type { Report, SolveResult } from './json.js';

export function solve(contents: Contents): SolveResult {
  const { model } = contents;
  if (model.solve()) return { status: 'solved', dof: contents.freedoms };
  return { status: model.conflicts().length > 0 ? 'conflict' : 'failed', dof: contents.freedoms };
}

export function diagnose(contents: Contents): Report {
  const { model, drawing, constraints } = contents;
  const result = solve(contents);
  const items = [...drawing.entries, ...drawing.variables];
  const measuring = [...constraints.values()].filter(
    ({ kind, isDriving }) => kind.quantity && !isDriving,
  );
  return {
    ...result,
    free: items.filter(([, { item }]) => result.dof > 0 && isFree(model, item!)).map(([id]) => id),
    redundant: inSketchOrder(contents, model.redundancy()),
    conflicts: inSketchOrder(contents, model.conflicts()),
    measured: Object.fromEntries(measuring.map((dimension) => [dimension.id, dimension.measure()])),
  };
}

/** Sorts groups of constraints, and each group, by where they stand in the sketch. */
export function inSketchOrder({ constraints }: Contents, groups: string[][]): string[][] {
  if (groups.length === 0) return [];
  const places = new Map([...constraints.keys()].map((id, place) => [id, place]));
  const compare = (a: string, b: string): number => places.get(a)! - places.get(b)!;
  return groups
    .map((group) => group.toSorted(compare))
    .toSorted((a, b) => compare(a[0], b[0]) || compare(a.at(-1)!, b.at(-1)!));
}
