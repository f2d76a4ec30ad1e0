import { wrap, type Limit } from './equation.js';

/** A limited measure's value; an angle's is taken within half a period of the range's middle. */
export function limitedValue({ equation, min, max }: Limit, raw: number): number {
  const { period } = equation;
  if (period === 0) return raw;
  const low = Number.isFinite(min) ? min : Math.min(0, max - period / 2);
  const high = Number.isFinite(max) ? max : Math.max(period, min + period / 2);
  const middle = (low + high) / 2;
  return middle + wrap(raw - middle, period);
}

/** By how much a measure passes its maximum (positive) or its minimum (negative); else 0. */
export function excess(limit: Limit, raw: number): number {
  const value = limitedValue(limit, raw);
  const beyond = value > limit.max ? value - limit.max : Math.min(value - limit.min, 0);
  return Math.abs(beyond) > 1e-11 * Math.abs(value) ? beyond : 0;
}
