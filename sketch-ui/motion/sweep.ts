import type { Vector } from '../../solver2d/index.js';
import { distance } from '../../kernel/plane/plane.js';
import type { Mechanism } from './mechanism.js';
import { type Range, shareOf, valueAt } from './range.js';

const evenSteps = 180;
/** Points race near a lock, so a step may be halved this often. */
const mostHalvings = 10;

/**
 * The path of each point over as much of the range as the mechanism can reach. It yields after each
 * step, so that the work can be spread over frames.
 * @param longestChord How far a point may move between two samples.
 */
export function* sweep(
  mechanism: Mechanism,
  range: Range,
  refs: readonly string[],
  longestChord: number,
): Generator<void, Vector[][]> {
  const positions = (): Vector[] => refs.map((ref) => mechanism.solver.position(ref));
  if (!mechanism.moveTo(valueAt(range, shareOf(range, mechanism.value)))) return [];
  const isAtStart = mechanism.moveTo(range[0]);
  const samples = [positions()];

  /** Samples the way from the last sample, which is at `from`. Says whether it got to `to`. */
  const follow = (from: number, to: number, halvings = 0): boolean => {
    const isReached = mechanism.moveTo(to);
    const [last, next, end] = [samples.at(-1)!, positions(), mechanism.value];
    const isFar = next.some((at, index) => distance(at, last[index]) > longestChord);
    if (isFar && halvings < mostHalvings) {
      const middle = (from + end) / 2;
      follow(from, middle, halvings + 1);
      follow(middle, end, halvings + 1);
    } else {
      samples.push(next);
    }
    return isReached;
  };

  const rest: Range = [isAtStart ? range[0] : mechanism.value, range[1]];
  for (let step = 0; step < evenSteps; step++) {
    yield;
    if (!follow(valueAt(rest, step / evenSteps), valueAt(rest, (step + 1) / evenSteps))) break;
  }
  return refs.map((_, index) => samples.map((sample) => sample[index]));
}
