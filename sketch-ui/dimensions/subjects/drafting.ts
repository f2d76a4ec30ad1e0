/** The conventions that all dimensions are drawn by. */
import type { Vector } from '../../../solver2d/index.js';
import { plus, polar, times } from '../../../kernel/plane/plane.js';
import type { Lettering } from './subject.js';

/** In pixels. */
export const sizes = { arrow: 10, tail: 6, gap: 5, overshoot: 5, shoulder: 8 };

export type Range = [low: number, high: number];

export function step(from: Vector, direction: Vector, amount: number): Vector {
  return plus(from, times(direction, amount));
}

/** Pixels from the middle of a label to its edge, in a direction. */
export function reachOf({ half }: Lettering, [x, y]: Vector): number {
  return Math.min(half[0] / Math.abs(x), half[1] / Math.abs(y));
}

/** A dimension line, in pixels from its middle. */
export interface Run {
  label: number;
  line: Range;
  /** 1 if the arrowheads are between the extension lines, and -1 if they point in from outside. */
  facing: 1 | -1;
}

/** Fits a label and two arrowheads to a line whose ends are `half` from its middle. */
export function fitRun(half: number, wanted: number, reach: number): Run {
  const room = half - reach;
  const holdsAll = room >= sizes.arrow + 2;
  const innermost = holdsAll ? room - sizes.arrow - 2 : room;
  const outermost = half + reach + sizes.arrow + 3;
  let away = Math.abs(wanted);
  if (away > innermost && away < outermost) away = room >= 0 && away < half ? innermost : outermost;

  const label = wanted < -1e-6 ? -away : away;
  const isInside = away < half ? holdsAll : half >= sizes.arrow + 3;
  const end = isInside ? half : half + sizes.arrow + sizes.tail;
  return { label, line: [Math.min(-end, label), Math.max(end, label)], facing: isInside ? 1 : -1 };
}

/** An extension line from a feature that covers a range, to a dimension line at `to`; if needed. */
export function extension([low, high]: Range, to: number, pixel: number): Range | undefined {
  const [gap, overshoot] = [sizes.gap * pixel, sizes.overshoot * pixel];
  if (to > high + pixel) return [Math.min(high + gap, to), to + overshoot];
  if (to < low - pixel) return [Math.max(low - gap, to), to - overshoot];
  return undefined;
}

/** A polyline between two bearings, within a tenth of a pixel of the arc. */
export function arcLine(
  center: Vector,
  radius: number,
  [from, to]: Range,
  pixel: number,
): Vector[] {
  const longest = Math.sqrt((0.8 * pixel) / radius);
  const pieces = Math.min(200, Math.ceil(Math.abs(to - from) / longest)) || 1;
  const points: Vector[] = [];
  for (let k = 0; k <= pieces; k++) {
    points.push(polar(center, radius, from + ((to - from) * k) / pieces));
  }
  return points;
}

/** Where a leader from `source` turns level to meet its label. Straight above, it does not turn. */
export function elbowOf(source: Vector, label: Vector, { half, pixel }: Lettering): Vector {
  const shoulder = (half[0] + sizes.shoulder) * pixel;
  const run = label[0] - source[0];
  return Math.abs(run) > shoulder ? [label[0] - Math.sign(run) * shoulder, label[1]] : label;
}

/** Pixels from a leader's tip to its label, if it runs `length` pixels in a direction. */
export function leaderShift({ half }: Lettering, direction: Vector, length: number): Vector {
  const shoulder = (direction[0] < 0 ? -1 : 1) * (half[0] + sizes.shoulder);
  return step([shoulder, 0], direction, length);
}

/** The lengths that a leader is tried at, in pixels, each with its cost. */
export const leaderLengths = [24, 42, 64, 92, 126].map((length, k) => [length, 2 * k]);
