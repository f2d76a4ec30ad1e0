import { InputError } from '../errors.js';
import { showNumber } from '../wording.js';

/** `value` × mm^`length` × degree^`angle`. With both powers zero, it is a bare number. */
export interface Quantity {
  readonly value: number;
  readonly length: number;
  readonly angle: number;
}

export type Kind = 'length' | 'angle' | 'number';

export function quantity(value: number, kind: Kind = 'number'): Quantity {
  return { value, length: kind === 'length' ? 1 : 0, angle: kind === 'angle' ? 1 : 0 };
}

/** Powers such as 3 × (1 / 3) are not exact. */
function sameUnit(a: Quantity, b: Quantity): boolean {
  return Math.abs(a.length - b.length) < 1e-9 && Math.abs(a.angle - b.angle) < 1e-9;
}

export function isBare(a: Quantity): boolean {
  return sameUnit(a, quantity(0));
}

/** `a length`, `an area`, `a quantity in mm^-1`. */
function describeUnit(a: Quantity): string {
  if (isBare(a)) return 'a plain number';
  const powers: [string, number][] = [
    ['mm', a.length],
    ['deg', a.angle],
  ];
  const unit = powers
    .filter(([, power]) => power !== 0)
    .map(([name, power]) => (power === 1 ? name : `${name}^${showNumber(power)}`))
    .join(' ');
  const names: Record<string, string> = { mm: 'a length', deg: 'an angle', 'mm^2': 'an area' };
  return names[unit] ?? `a quantity in ${unit}`;
}

/** The value in millimetres or degrees. A bare number passes for either. */
export function valueAs(a: Quantity, kind: Kind): number {
  const wanted = quantity(1, kind);
  if (isBare(a) || sameUnit(a, wanted)) return a.value;
  throw new InputError(`Wrong units: ${describeUnit(a)} where ${describeUnit(wanted)} is needed.`);
}

/** Applies `combine` to quantities of one unit, which the bare numbers among them take on. */
export function inCommonUnit(
  operands: readonly Quantity[],
  combine: (...values: number[]) => number,
): Quantity {
  const unit = operands.find((operand) => !isBare(operand)) ?? operands[0];
  const odd = operands.find((operand) => !isBare(operand) && !sameUnit(operand, unit));
  if (odd) {
    throw new InputError(
      `Wrong units: ${describeUnit(unit)} cannot be combined with ${describeUnit(odd)}.`,
    );
  }
  return { ...unit, value: combine(...operands.map((operand) => operand.value)) };
}

export function multiply(a: Quantity, b: Quantity): Quantity {
  return { value: a.value * b.value, length: a.length + b.length, angle: a.angle + b.angle };
}

export function checkDivisor(divisor: number): void {
  if (divisor === 0) throw new InputError('Division by zero: the result is not finite.');
}

export function divide(a: Quantity, b: Quantity): Quantity {
  checkDivisor(b.value);
  return { value: a.value / b.value, length: a.length - b.length, angle: a.angle - b.angle };
}

/** `value` is for roots that have a more exact function than the general power. */
export function power(a: Quantity, exponent: number, value = a.value ** exponent): Quantity {
  return { value, length: a.length * exponent, angle: a.angle * exponent };
}
