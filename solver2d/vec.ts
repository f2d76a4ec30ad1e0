/** Vectors in the plane on a tape, from which equations are written. */
import type { Scalar, Tape } from '../numeric/tape.js';
import type { Vector } from './json.js';

/** Two adjacent nodes of a tape. */
export type Vec = number & { readonly brand: 'vec' };
export type VecMeasure = (tape: Tape) => Vec;

export const x = (a: Vec): Scalar => a as number as Scalar;
export const y = (a: Vec): Scalar => (a + 1) as Scalar;
export const component = (a: Vec, axis: number): Scalar => (a + axis) as Scalar;
const startingAt = (first: Scalar): Vec => first as number as Vec;

export function valueOf(tape: Tape, a: Vec): Vector {
  return [tape.value(x(a)), tape.value(y(a))];
}

/** The vector that a measure gives at the present values. */
export function evaluate(tape: Tape, measure: VecMeasure): Vector {
  return valueOf(tape, measure(tape.clear()));
}

/** A constant, until `tape.depend` says otherwise. */
export function constant(tape: Tape, first: number, second: number): Vec {
  const result = tape.node(first);
  tape.node(second);
  return startingAt(result);
}

/** The unknown at `index`, and the next. */
export function read(tape: Tape, index: number): Vec {
  const result = tape.read(index);
  tape.read(index + 1);
  return startingAt(result);
}

export function of(tape: Tape, first: Scalar, second: Scalar): Vec {
  const result = tape.scale(first, 1);
  tape.scale(second, 1);
  return startingAt(result);
}

/** p·a + q·b */
export function combine(tape: Tape, p: number, a: Vec, q: number, b: Vec): Vec {
  const result = tape.combine(p, x(a), q, x(b));
  tape.combine(p, y(a), q, y(b));
  return startingAt(result);
}

export const plus = (tape: Tape, a: Vec, b: Vec): Vec => combine(tape, 1, a, 1, b);
export const minus = (tape: Tape, a: Vec, b: Vec): Vec => combine(tape, 1, a, -1, b);
export const middle = (tape: Tape, a: Vec, b: Vec): Vec => combine(tape, 0.5, a, 0.5, b);
export const scaled = (tape: Tape, a: Vec, factor: number): Vec => combine(tape, factor, a, 0, a);

export function times(tape: Tape, a: Vec, factor: Scalar): Vec {
  const result = tape.multiply(x(a), factor);
  tape.multiply(y(a), factor);
  return startingAt(result);
}

/** `a` turned a quarter turn counter-clockwise. */
export function leftOf(tape: Tape, a: Vec): Vec {
  const result = tape.scale(y(a), -1);
  tape.scale(x(a), 1);
  return startingAt(result);
}

/** The unit vector at an angle. */
export function polar(tape: Tape, angle: Scalar): Vec {
  const result = tape.cos(angle);
  tape.sin(angle);
  return startingAt(result);
}

/** The vector with components `local` along `axis` and to its left: a complex product. */
export function inFrame(tape: Tape, axis: Vec, local: Vec): Vec {
  return plus(tape, times(tape, axis, x(local)), times(tape, leftOf(tape, axis), y(local)));
}

/** A function of two vectors, given its value and its derivatives by their four components. */
function ofTwo(
  tape: Tape,
  value: number,
  a: Vec,
  byAx: number,
  byAy: number,
  b: Vec,
  byBx: number,
  byBy: number,
): Scalar {
  const result = tape.binary(value, x(a), byAx, y(a), byAy);
  tape.depend(result, x(b), byBx);
  tape.depend(result, y(b), byBy);
  return result;
}

export function dot(tape: Tape, a: Vec, b: Vec): Scalar {
  const ax = tape.value(x(a));
  const ay = tape.value(y(a));
  const bx = tape.value(x(b));
  const by = tape.value(y(b));
  return ofTwo(tape, ax * bx + ay * by, a, bx, by, b, ax, ay);
}

export function cross(tape: Tape, a: Vec, b: Vec): Scalar {
  const ax = tape.value(x(a));
  const ay = tape.value(y(a));
  const bx = tape.value(x(b));
  const by = tape.value(y(b));
  return ofTwo(tape, ax * by - ay * bx, a, by, -bx, b, -ay, ax);
}

/** Points that coincide have no direction between them, and part along x. */
export function distance(tape: Tape, a: Vec, b: Vec): Scalar {
  const dx = tape.value(x(b)) - tape.value(x(a));
  const dy = tape.value(y(b)) - tape.value(y(a));
  const value = Math.sqrt(dx * dx + dy * dy);
  const ux = value === 0 ? 1 : dx / value;
  const uy = value === 0 ? 0 : dy / value;
  return ofTwo(tape, value, a, -ux, -uy, b, ux, uy);
}

export function length(tape: Tape, a: Vec): Scalar {
  return distance(tape, constant(tape, 0, 0), a);
}

/** A vector of no length counts as pointing along x. */
export function unit(tape: Tape, a: Vec): Vec {
  const size = length(tape, a);
  if (tape.value(size) === 0) return constant(tape, 1, 0);
  const result = tape.divide(x(a), size);
  tape.divide(y(a), size);
  return startingAt(result);
}

/** Counter-clockwise from `a` to `b`, in (−π, π]. */
export function angleBetween(tape: Tape, a: Vec, b: Vec): Scalar {
  const ax = tape.value(x(a));
  const ay = tape.value(y(a));
  const bx = tape.value(x(b));
  const by = tape.value(y(b));
  const aa = ax * ax + ay * ay || Infinity;
  const bb = bx * bx + by * by || Infinity;
  const value = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  return ofTwo(tape, value, a, ay / aa, -ax / aa, b, -by / bb, bx / bb);
}

/** Counter-clockwise from the x axis. */
export function bearing(tape: Tape, a: Vec): Scalar {
  return angleBetween(tape, constant(tape, 1, 0), a);
}

/** How far `a` reaches along a direction. */
export function along(tape: Tape, direction: Vec, a: Vec): Scalar {
  return dot(tape, unit(tape, direction), a);
}

/** How far `a` reaches to the left of a direction. */
export function across(tape: Tape, direction: Vec, a: Vec): Scalar {
  return cross(tape, unit(tape, direction), a);
}
