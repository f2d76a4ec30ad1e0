import type { Vector } from '../../../solver2d/index.js';
import {
  angleBetween,
  DEGREE,
  distance,
  dot,
  minus,
  polar,
  signOf,
  unit,
} from '../../../kernel/plane/plane.js';
import { arcLine, extension, fitRun, type Range, reachOf, sizes } from './drafting.js';
import { fromShare, toShare } from './subject.js';
import type { Lettering, Spot, Strokes, Subject } from './subject.js';

export interface SectorShape {
  vertex: Vector;
  /** The bearing of the first leg, and the turn from it to the second, in radians. */
  start: number;
  sweep: number;
  /** What is already drawn of each leg, as distances from the vertex. */
  legs: [Range, Range];
  /** Whether the opposite sector shows the same thing, as it does between two lines. */
  isTwoSided?: boolean;
  /** That of the arc which is measured, if one is. */
  radius?: number;
}

/** In pixels. */
const leastRadius = 14;

const headingOf = (bearing: number): Vector => [Math.cos(bearing), Math.sin(bearing)];

/**
 * An angle, or the length of an arc. A placement is [counter-clockwise from the bisector, out from the
 * vertex], and the second is negative in the opposite sector.
 */
export class Sector implements Subject {
  readonly size: number;
  private readonly bisector: number;
  private readonly half: number;
  private readonly radius: number;

  constructor(private readonly shape: SectorShape) {
    this.bisector = shape.start + shape.sweep / 2;
    this.half = Math.abs(shape.sweep) / 2;
    this.radius = shape.radius ?? 0;
    this.size = 2 * this.half * this.radius;
  }

  frame([turn, out]: Vector): { at: Vector; along: Vector } {
    const bearing = this.bisector + fromShare(turn, this.half / DEGREE) * DEGREE;
    const at = polar(this.shape.vertex, fromShare(out, this.radius), bearing);
    return { at, along: headingOf(bearing - Math.PI / 2) };
  }

  placementAt(at: Vector): Vector {
    const { side, turn, radius } = this.coordinates(at);
    return [toShare(turn / DEGREE, this.half / DEGREE), toShare(side * radius, this.radius)];
  }

  draw(at: Vector, lettering: Lettering): Strokes {
    const { pixel } = lettering;
    const { vertex, legs, sweep } = this.shape;
    const { side, turn, radius: wanted } = this.coordinates(at);
    const radius = Math.max(wanted, leastRadius * pixel);
    const middle = this.bisector + (side < 0 ? Math.PI : 0);
    const perPixel = pixel / radius;
    const reach = reachOf(lettering, headingOf(middle + turn + Math.PI / 2));
    const run = fitRun(this.half / perPixel, turn / perPixel, reach);
    const [from, to] = run.line.map((end) => middle + end * perPixel);
    const strokes: Strokes = {
      label: polar(vertex, radius, middle + run.label * perPixel),
      lines: [arcLine(vertex, radius, [from, to], pixel)],
      extensions: [],
      arrows: [],
    };
    legs.forEach(([near, far], k) => {
      const way = (k === 0 ? -1 : 1) * signOf(sweep);
      const bearing = middle + way * this.half;
      const range = extension(side < 0 ? [-far, -near] : [near, far], radius, pixel);
      if (range) strokes.extensions.push(range.map((end) => polar(vertex, end, bearing)));
      // An arrowhead lies on its chord, so that the arc leaves by the middle of its base.
      const tip = polar(vertex, radius, bearing);
      const base = polar(vertex, radius, bearing - way * run.facing * sizes.arrow * perPixel);
      strokes.arrows.push({ tip, heading: unit(minus(tip, base)) });
    });
    return strokes;
  }

  spots(lettering: Lettering): Spot[] {
    const { pixel } = lettering;
    const reach = reachOf(lettering, headingOf(this.bisector + Math.PI / 2));
    const spots: Spot[] = [];
    for (const { placement, shift, cost } of this.rings(pixel)) {
      const radius = Math.abs(fromShare(placement[1], this.radius) / pixel + shift[1]);
      const room = radius * this.half - reach;
      const slides = [-1.001, 1.001].map((turn) => [turn, 5]);
      if (room >= 0) slides.push([0, room < sizes.arrow + 2 ? 2.5 : 0]);
      if (room > 25) slides.push([-0.5, 1.5], [0.5, 1.5]);
      for (const [turn, more] of slides) {
        spots.push({ placement: [turn, placement[1]], shift, cost: cost + more });
      }
    }
    return spots;
  }

  /** The radii to try: beside a measured arc, or else where both legs are drawn. */
  private rings(pixel: number): Spot[] {
    const { legs, isTwoSided } = this.shape;
    if (this.radius > 0) {
      const outs = [26, 48, 70, 92, -26, -48].filter((out) => this.radius / pixel + out > 20);
      return outs.map((out, k) => ({ placement: [0, 1], shift: [0, out], cost: 1.5 * k }));
    }
    return (isTwoSided ? [1, -1] : [1]).flatMap((side) => {
      const ranges = legs.map(([near, far]): Range => (side < 0 ? [-far, -near] : [near, far]));
      const present = ranges.filter(([, far]) => far > pixel);
      const nears = present.map(([near]) => Math.max(0, near));
      const areAbreast = present.every(([, far]) => far > Math.max(...nears) + 44 * pixel);
      const start = areAbreast ? Math.max(0, ...nears) : Math.min(...nears);
      return [44, 62, 84, 110, 140, 30].map((out, k): Spot => {
        const bare = ranges.filter(([, far]) => far < start + out * pixel).length;
        const cost = 0.8 * k + bare + 2 * (2 - present.length);
        return { placement: [0, side * (1 + start)], shift: [0, side * out], cost };
      });
    });
  }

  private coordinates(at: Vector): { side: number; turn: number; radius: number } {
    const { vertex, isTwoSided } = this.shape;
    const [offset, bisector] = [minus(at, vertex), headingOf(this.bisector)];
    const side = isTwoSided && dot(offset, bisector) < 0 ? -1 : 1;
    const turn = angleBetween(bisector, side < 0 ? minus(vertex, at) : offset);
    return { side, turn, radius: distance(at, vertex) };
  }
}
