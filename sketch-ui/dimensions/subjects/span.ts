import type { Vector } from '../../../solver2d/index.js';
import { dot, leftOf, minus, times } from '../../../kernel/plane/plane.js';
import { extension, fitRun, type Range, reachOf, step } from './drafting.js';
import { fromShare, toShare } from './subject.js';
import type { Lettering, Spot, Strokes, Subject, Surroundings } from './subject.js';

/** One side of a span: a point, or a straight through it that lies square to the span. */
export interface Feature {
  at: Vector;
  ends?: [Vector, Vector] | 'unbounded';
}

const tiers = [0, 1, 2, 3, 4, 5];

/** A distance along a direction. A placement is [along it, to its left]. */
export class Span implements Subject {
  readonly size: number;
  private readonly left: Vector;
  private readonly middle: Vector;
  /** Half of the range across in which the features face each other, or which parts them. */
  private readonly breadth: number;
  /** The features' ranges across, from the middle; the one that is less far along comes first. */
  private readonly ranges: Range[];

  constructor(
    from: Feature,
    to: Feature,
    private readonly along: Vector,
  ) {
    const left = (this.left = leftOf(along));
    const across = (at: Vector): number => dot(minus(at, from.at), left);
    const [first, second] = [from, to].map(({ at, ends }): Range => {
      if (ends === 'unbounded') return [-Infinity, Infinity];
      const [a, b] = (ends ?? [at, at]).map(across);
      return [Math.min(a, b), Math.max(a, b)];
    });
    const [low, high] = [Math.max(first[0], second[0]), Math.min(first[1], second[1])];
    const [offset, breadth] = Number.isFinite(low) ? [(low + high) / 2, (high - low) / 2] : [0, 0];
    const run = dot(minus(to.at, from.at), along);
    this.size = Math.abs(run);
    this.breadth = Math.abs(breadth);
    this.middle = step(step(from.at, along, run / 2), left, offset);
    const inOrder = run < 0 ? [second, first] : [first, second];
    this.ranges = inOrder.map(([a, b]) => [a - offset, b - offset]);
  }

  frame([along, across]: Vector): { at: Vector; along: Vector } {
    const at = this.point(fromShare(along, this.size / 2), fromShare(across, this.breadth));
    return { at, along: this.along };
  }

  placementAt(at: Vector): Vector {
    const [along, across] = this.coordinates(at);
    return [toShare(along, this.size / 2), toShare(across, this.breadth)];
  }

  draw(at: Vector, lettering: Lettering): Strokes {
    const { pixel } = lettering;
    const [along, across] = this.coordinates(at);
    const half = this.size / 2;
    const run = fitRun(half / pixel, along / pixel, reachOf(lettering, this.along));
    const strokes: Strokes = {
      label: this.point(run.label * pixel, across),
      lines: [run.line.map((end) => this.point(end * pixel, across))],
      extensions: [],
      arrows: [],
    };
    [-1, 1].forEach((side, k) => {
      const range = extension(this.ranges[k], across, pixel);
      if (range) strokes.extensions.push(range.map((end) => this.point(side * half, end)));
      const heading = times(this.along, side * run.facing);
      strokes.arrows.push({ tip: this.point(side * half, across), heading });
    });
    return strokes;
  }

  /** In tiers: clear of the whole outline where that is near, and else beside what is measured. */
  spots(lettering: Lettering, surroundings: Surroundings): Spot[] {
    const { pixel } = lettering;
    const { left, breadth, size } = this;
    const slides = this.slides(lettering);
    const row = (across: number, out: number, cost: number): Spot[] =>
      slides.map((slide) => ({
        placement: [slide.placement[0], across],
        shift: [slide.shift[0], out],
        cost: cost + slide.cost,
      }));
    // Upright text needs more room beside an upright line than above a level one.
    const pitch = 22 + 12 * Math.abs(left[0]);
    const isSlanted = Math.abs(left[0] * left[1]) > 0.01;

    const spots = breadth > 12 * pixel ? [0, -0.5, 0.5].flatMap((at) => row(at, 0, 7.5)) : [];
    for (const side of [1, -1]) {
      const [edge, outward] = [this.point(0, side * breadth), times(left, side)];
      const depth = surroundings.depth(edge, outward, Math.max(size / 2 - pixel, pixel));
      const inwardness = dot(minus(edge, surroundings.middle), outward) < 0 ? 0.6 : 0;
      // Long extension lines are hard to follow, and slanted ones more so.
      const stretch = depth / pixel / (isSlanted ? 10 : 32);
      const bases = [[depth, stretch + stretch ** 2 / 14]];
      if (depth > pitch * pixel) bases.push([0, isSlanted ? 5 : 8.5]);
      for (const [base, cost] of bases) {
        for (const tier of tiers) {
          const out = side * (4 + pitch * (tier + 1));
          spots.push(...row(side * (1 + base), out, cost + inwardness + 2.5 * tier));
        }
      }
    }
    return spots;
  }

  /** The places along a dimension line. */
  private slides(lettering: Lettering): Spot[] {
    const reach = reachOf(lettering, this.along);
    const room = this.size / 2 / lettering.pixel - reach;
    const slide = (share: number, shift: number, cost: number): Spot[] =>
      [1, -1].map((way) => ({ placement: [way * share, 0], shift: [way * shift, 0], cost }));
    return [
      ...(room >= 2 ? slide(0, 0, 0).slice(1) : []),
      ...(room > 25 ? [...slide(0.35, 0, 1.5), ...slide(0.7, 0, 2.2)] : []),
      ...slide(1, 1, 4),
      ...slide(1, reach + 40, 7),
    ];
  }

  private point(along: number, across: number): Vector {
    const [[x, y], [dx, dy]] = [this.middle, this.along];
    return [x + dx * along - dy * across, y + dy * along + dx * across];
  }

  private coordinates(at: Vector): Vector {
    const offset = minus(at, this.middle);
    return [dot(offset, this.along), dot(offset, this.left)];
  }
}
