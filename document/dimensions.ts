import { constraintTypes } from '../solver2d/index.js';
import type { Kind } from './expressions/quantity.js';
import type { DocumentConstraint } from './types.js';

/** The fields of a constraint that may hold an expression. */
export const valueFields = ['value', 'min', 'max'] as const;

export type ValueField = (typeof valueFields)[number];

const kinds = new Map(constraintTypes.map(({ type, quantity }) => [type, quantity]));

/** What a dimension measures. Other constraints have no kind. */
export function dimensionKind(constraint: DocumentConstraint): Kind | undefined {
  return kinds.get(constraint.type);
}

/** Whether a value is put in, as opposed to being read off the solved geometry. */
export function isDriven(constraint: DocumentConstraint): boolean {
  return constraint.driving !== false && constraint.value !== undefined;
}
