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
 * value each way, as far as it can. It finds out by moving the mechanism, as the solver's
 * `dimensionFreedom` holds still the dimensions that should follow, and may search for seconds.
 * @param size That of the sketch.
 */
export function defaultRange(mechanism: Mechanism, size: number): Range {
  const { value, kind } = mechanism;
  const reach = Math.abs(value) > size * 1e-6 ? Math.abs(value) / 2 : size / 4;
  const usual: Range = kind === 'angle' ? turnAround(value) : [value - reach, value + reach];
  const lockBefore = (target: number): number | undefined =>
    mechanism.moveTo(target) ? undefined : mechanism.value;

  let [low, high] = usual.map(lockBefore);
  if (low === undefined && high === undefined) return tidied(usual, value);
  // A length is not taken to nothing, where it only collapses.
  const [least, most] = [
    value > 0 ? value / 20 : value - size,
    value < 0 ? value / 20 : value + size,
  ];
  low ??= lockBefore(kind === 'angle' ? value - 360 : least) ?? usual[0];
  high ??= lockBefore(kind === 'angle' ? value + 360 : most) ?? usual[1];
  // One that cannot move at all says so when it is played.
  return tidied(high - low > (usual[1] - usual[0]) * 1e-4 ? [low, high] : usual, value);
}

function turnAround(angle: number): Range {
  const start = angle < 0 && angle >= -180 ? -180 : 360 * Math.floor(angle / 360);
  return [start, start + 360];
}

/** Rounds both ends inwards, but never past `value`. One that is all but round is taken for round. */
function tidied([from, to]: Range, value: number): Range {
  const step = 10 ** Math.floor(Math.log10((to - from) / 200));
  const times = (steps: number): number => Number((steps * step).toPrecision(12)) || 0;
  const slack = 0.02;
  return [
    Math.min(value, times(Math.ceil(from / step - slack))),
    Math.max(value, times(Math.floor(to / step + slack))),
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
