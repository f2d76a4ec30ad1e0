/** Plain vectors in the plane. */
import type { Sign, Vector } from './json.js';

export const TURN = 2 * Math.PI;
export const DEGREE = Math.PI / 180;

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Vector, b: Vector): number => a[0] * b[1] - a[1] * b[0];
export const length = (a: Vector): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector, b: Vector): number => length(minus(a, b));
export const bearing = (a: Vector): number => Math.atan2(a[1], a[0]);
export const angleBetween = (a: Vector, b: Vector): number => Math.atan2(cross(a, b), dot(a, b));
export const leftOf = (a: Vector): Vector => [-a[1], a[0]];

export function unit(a: Vector): Vector {
  return length(a) === 0 ? [1, 0] : times(a, 1 / length(a));
}

export function rotated(a: Vector, angle: number): Vector {
  return plus(times(a, Math.cos(angle)), times(leftOf(a), Math.sin(angle)));
}

export function signOf(value: number): Sign {
  return value < 0 ? -1 : 1;
}

/** An angle in [0, 2π). */
export function positiveAngle(angle: number): number {
  const turned = angle - TURN * Math.floor(angle / TURN);
  return turned < TURN ? turned : 0;
}
