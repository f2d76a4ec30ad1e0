/** Checks on the fields of an item or a constraint, which come from outside. */
import { SketchError } from './errors.js';
import type { Vector } from './json.js';

export interface Owner {
  id: string;
  type?: string;
}

export function describe({ id, type = 'variable' }: Owner): string {
  return `${type} "${id}"`;
}

export function show(value: unknown): string {
  if (value === undefined) return 'nothing';
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? typeof value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

export function invalid(owner: Owner, field: string, problem: string): SketchError {
  return new SketchError('invalid-field', `${describe(owner)}: ${problem}`, owner.id, field);
}

export function expected(owner: Owner, field: string, what: string, value: unknown): SketchError {
  return invalid(owner, field, `${field} must be ${what}, but is ${show(value)}.`);
}

export function finite(owner: Owner, field: string, value: unknown): number {
  if (!Number.isFinite(value)) throw expected(owner, field, 'a finite number', value);
  return value as number;
}

export function positive(owner: Owner, field: string, value: unknown): number {
  if (finite(owner, field, value) <= 0) throw expected(owner, field, 'greater than 0', value);
  return value as number;
}

export function whole(
  owner: Owner,
  field: string,
  value: unknown,
  min: number,
  max: number,
): number {
  if (!Number.isInteger(value) || (value as number) < min || (value as number) > max) {
    throw expected(owner, field, `a whole number from ${min} to ${max}`, value);
  }
  return value as number;
}

export function isVector(value: unknown): value is Vector {
  return (
    Array.isArray(value) &&
    value.length === 2 &&
    Number.isFinite(value[0]) &&
    Number.isFinite(value[1])
  );
}

export function vector(owner: Owner, field: string, value: unknown): Vector {
  if (!isVector(value)) throw expected(owner, field, 'two finite numbers, [x, y]', value);
  return value;
}

export function numbers(owner: Owner, field: string, value: unknown, count?: number): number[] {
  if (!Array.isArray(value) || !value.every(Number.isFinite)) {
    throw expected(owner, field, 'a list of finite numbers', value);
  }
  if (count !== undefined && value.length !== count) {
    throw invalid(owner, field, `${field} must have ${count} numbers, but has ${value.length}.`);
  }
  return value;
}
