/** Questions about a sketch that are answered by trying, after which it is put back. */
import type { Component } from '../numeric/model.js';
import { targetRange } from '../numeric/range.js';
import type { Constraint } from './constraint.js';
import type { Contents } from './contents.js';
import type { ConstraintJSON } from './json.js';
import { inSketchOrder } from './report.js';

/** What adding a constraint would do. */
export interface Prospect {
  verdict: 'fits' | 'redundant' | 'conflict';
  /** The groups that it would repeat or contradict, itself left out. */
  groups: string[][];
  /** For a dimension: what it measures now. */
  value?: number;
}

export interface DimensionFreedom {
  /** Whether the other constraints already decide its value. */
  blocked: boolean;
  /** Those constraints. */
  blockedBy: string[];
  /** The values that it can be taken to from here, with all other values as they are. */
  min: number;
  max: number;
}

/** A constraint that need not have an id yet. A dimension with no value takes its present one. */
export type Proposal = Omit<ConstraintJSON, 'id'> & { id?: string };

const TRIAL = '(trial)';

/** Runs `ask` with a further constraint added and solved. */
function withConstraint<T>(
  contents: Contents,
  json: ConstraintJSON,
  ask: (constraint: Constraint, component: Component | undefined) => T,
): T {
  const { model } = contents;
  const values = model.unknowns.values.slice(0, model.unknowns.role.length);
  const constraint = contents.add(json);
  try {
    model.solve();
    return ask(constraint, constraint.source && model.componentOf(constraint.source));
  } finally {
    model.unknowns.values.set(values);
    contents.remove(constraint);
  }
}

function groupsWith(contents: Contents, id: string, groups: string[][]): string[][] {
  return inSketchOrder(contents, groups)
    .filter((group) => group.includes(id))
    .map((group) => group.filter((member) => member !== id));
}

/** A dimension's present value, as it would be if it were added. */
export function valueAsDrawn(contents: Contents, json: ConstraintJSON): number {
  return contents.prepare({ ...json, driving: false }).measure();
}

export function checkConstraint(contents: Contents, proposal: Proposal): Prospect {
  const { model } = contents;
  model.solve();
  const json = { ...proposal, id: proposal.id ?? TRIAL };
  const reading = contents.kind(json.type).quantity ? { value: valueAsDrawn(contents, json) } : {};
  if ((json.min ?? json.max ?? json.variable) === undefined) json.value ??= reading.value;

  return withConstraint(contents, json, ({ id }, component): Prospect => {
    if (component && !component.isSolved) {
      const groups = groupsWith(contents, id, model.conflicts());
      return { verdict: 'conflict', groups, ...reading };
    }
    const groups = groupsWith(contents, id, model.redundancy(component ? [component] : []));
    return { verdict: groups.length > 0 ? 'redundant' : 'fits', groups, ...reading };
  });
}

export function dimensionFreedom(contents: Contents, id: string): DimensionFreedom {
  const { model } = contents;
  const dimension = contents.dimension(id);
  model.solve();
  if (dimension.isDriving)
    return explore(contents, dimension, model.componentOf(dimension.source!));

  // One with no value of its own is explored through a driving twin.
  const { type, on, side, contact, far, parameter, count, coefficients } = dimension.toJSON();
  const twin = { type, on, side, contact, far, parameter, count, coefficients };
  const json = { ...twin, id: TRIAL, value: dimension.measure() };
  if (!dimension.kind.binds) {
    return withConstraint(contents, json, (driver, component) =>
      explore(contents, driver, component),
    );
  }
  return withConstraint(contents, json, (driver, component) => {
    const range = explore(contents, driver, component);
    const blocked = range.min === range.max;
    return {
      ...range,
      blocked,
      blockedBy: blocked ? range.blockedBy.filter((other) => other !== id) : [],
    };
  });
}

function explore(
  contents: Contents,
  dimension: Constraint,
  component: Component | undefined,
): DimensionFreedom {
  const { model } = contents;
  const { id, kind, unit, source } = dimension;
  const value = dimension.json.value!;
  const clashes = component?.isSolved ? model.redundancy([component]) : model.conflicts();
  const groups = groupsWith(contents, id, clashes);
  const blockedBy = [...new Set(groups.flat())];
  const equation = source!.writer.measured;
  if (!component?.isSolved || (groups.length > 0 && !kind.binds)) {
    return { blocked: true, blockedBy, min: value, max: value };
  }
  // Points at a distance of zero are joined, and nothing here tells how far they could part.
  if (!equation) return { blocked: false, blockedBy, min: -Infinity, max: Infinity };

  const [min, max] = targetRange(component, equation, kind.quantity === 'angle').map((end) =>
    end === equation.target ? value : end / unit,
  );
  const blocked = min === max;
  return {
    blocked,
    blockedBy: blocked ? blockedBy : [],
    min: kind.positive ? Math.max(min, 0) : min,
    max,
  };
}
