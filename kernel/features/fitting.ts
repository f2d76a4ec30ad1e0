import { FeatureError, show } from '../errors.js';
import { boxOf } from '../occt/describe.js';
import type { Solid } from '../occt/solid.js';
import { distance } from '../space.js';

/** How often a size that fails is quartered, and how often the gap to one that works is then halved. */
const [mostQuarterings, halvings] = [4, 5];

interface Size {
  label: string;
  size: number;
  /** For a length: the solid that it has to fit, whose extent bounds the search. */
  on?: Solid;
  /** The message when no size works. */
  hopeless: string;
}

/**
 * The solid at its full size, or else an error that gives about the largest size that works.
 * @param make Is given a share of the size.
 */
export function fitted(
  make: (share: number) => Solid | undefined,
  { label, size, on, hopeless }: Size,
): Solid {
  const solid = make(1);
  if (solid) return solid;
  let [low, high] = [0, on ? Math.min(1, distance(...boxOf(on)) / size) : 1];
  for (let k = 0; k < mostQuarterings && low === 0; k++) {
    if (make(high / 4)) low = high / 4;
    else high /= 4;
  }
  if (low === 0) throw new FeatureError(hopeless);
  for (let k = 0; k < halvings; k++) {
    const middle = (low + high) / 2;
    if (make(middle)) low = middle;
    else high = middle;
  }
  throw new FeatureError(
    `The ${label} of ${show(size)} is too large for the faces around it. ` +
      `The largest that works is about ${show(roundedDown(low * size))}.`,
  );
}

/** To two digits. */
function roundedDown(value: number): number {
  const digit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 1);
  return Math.trunc(value / digit) * digit;
}
