import type { Kind } from '../../document/expressions/quantity.js';
import { InputError } from '../../document/index.js';
import type { Mechanism } from './mechanism.js';

/** In millimetres or degrees. A motion runs from the first to the second, which may be the less. */
export type Range = readonly [from: number, to: number];

export function valueAt([from, to]: Range, share: number): number {
  return from + (to - from) * share;
}

/** From 0 to 1: how far along a value is, or else the end nearest to it. */
export function shareOf([from, to]: Range, value: number): number {
  return Math.min(1, Math.max(0, (value - from) / (to - from)));
}

/**
 * A full turn for a crank, and the whole stroke of what locks both ways. Anything else goes half its
 * value each way, as far as it can.
 * @param size That of the sketch, for a length of zero.
 */
export function defaultRange({ solver, kind, value }: Mechanism, id: string, size: number): Range {
  const freedom = solver.dimensionFreedom(id);
  // Those that block it may be expressions that follow it. If not, the motion finds its lock.
  const { min, max } = freedom.blocked ? { min: -Infinity, max: Infinity } : freedom;
  if (kind === 'angle') {
    const start = value < 0 && value >= -180 ? -180 : 360 * Math.floor(value / 360);
    if (max - min === Infinity && min < start && max > start + 360) return [start, start + 360];
    return within(Math.max(min, value - 360), Math.min(max, value + 360), value, 0.01);
  }
  const reach = Math.abs(value) > size * 1e-6 ? Math.abs(value) / 2 : size / 4;
  const collapses = Math.abs(min) < Math.abs(value) / 100;
  const isStroke = max - min < Infinity && !collapses;
  const from = isStroke ? min : Math.max(min, value - reach);
  const to = isStroke ? max : Math.min(max, value + reach);
  return within(from, to, value, 10 ** Math.floor(Math.log10((to - from) / 500)));
}

/** Rounds both ends inwards to multiples of `step`, but never past `value`. */
function within(from: number, to: number, value: number, step: number): Range {
  const tidy = (steps: number): number => Number((steps * step).toPrecision(12)) || 0;
  const slack = 1e-4;
  return [
    Math.min(value, tidy(Math.ceil(from / step - slack))),
    Math.max(value, tidy(Math.floor(to / step + slack))),
  ];
}

/** Each few degrees take a solve, so a slip of the finger must not ask for thousands of turns. */
const mostTurns = 10;

/** @throws InputError */
export function checkRange(range: Range, { kind, drawn }: { kind: Kind; drawn: number }): void {
  if (range[0] === range[1]) throw new InputError('From and To must differ.');
  if (kind === 'angle' && range.some((end) => Math.abs(end - drawn) > 360 * mostTurns)) {
    throw new InputError(`Keep within ${mostTurns} turns of the drawing.`);
  }
}
