import type { Vector } from '../../../solver2d/index.js';
import * as plane from '../../../kernel/plane/plane.js';
import { DEGREE, distance, dot, minus, polar, times, unit } from '../../../kernel/plane/plane.js';
import { arcLine, elbowOf, leaderLengths, leaderShift, reachOf, sizes, step } from './drafting.js';
import { fromShare, toShare } from './subject.js';
import type { Lettering, Spot, Strokes, Subject, Surroundings } from './subject.js';

export interface RadialShape {
  center: Vector;
  radius: number;
  /** The bearing of the arc's middle, and the angle from there to either end, in radians. */
  middle: number;
  half: number;
  isDiameter?: boolean;
  /** It is measured along the line through `middle` only, as a conic's radius is. */
  isAxial?: boolean;
}

/** The bearings that a circle's leader is tried at, in degrees. None is level or upright. */
const slants = [45, 25, 65].flatMap((slant) => [slant, 180 - slant, -slant, slant - 180]);

/** A radius or a diameter. A placement is [degrees from the arc's middle, out from the centre]. */
export class Radial implements Subject {
  /** Leaders can go almost anywhere, so they choose last. */
  readonly size = Number.MAX_VALUE;

  constructor(private readonly shape: RadialShape) {}

  frame([turn, out]: Vector): { at: Vector; along: Vector } {
    const { center, radius, middle } = this.shape;
    const bearing = middle + turn * DEGREE;
    const at = polar(center, fromShare(out, radius), bearing);
    return { at, along: [Math.sin(bearing), -Math.cos(bearing)] };
  }

  placementAt(at: Vector): Vector {
    const { center, radius } = this.shape;
    return [this.turnOf(minus(at, center)) / DEGREE, toShare(distance(at, center), radius)];
  }

  draw(wanted: Vector, lettering: Lettering): Strokes {
    const { center, radius, middle, isAxial } = this.shape;
    const { pixel } = lettering;
    const axis = polar([0, 0], 1, middle);
    const at = isAxial ? step(center, axis, dot(minus(wanted, center), axis)) : wanted;
    const outward = distance(at, center) > 1e-3 * pixel ? unit(minus(at, center)) : axis;
    const clearance = (reachOf(lettering, outward) + sizes.arrow + 3) * pixel;
    const away = distance(at, center);
    if (away < radius && radius >= clearance) {
      return this.inside(outward, Math.min(away, radius - clearance), pixel);
    }
    const label = step(center, outward, Math.max(away, radius + clearance));
    const elbow = isAxial ? label : elbowOf(center, label, lettering);
    const hasRoom = distance(elbow, center) >= radius + (sizes.arrow + 2) * pixel;
    return this.outside(label, hasRoom ? elbow : label, pixel);
  }

  spots(lettering: Lettering, surroundings: Surroundings): Spot[] {
    const { center, radius, middle, isDiameter, isAxial } = this.shape;
    const pixels = radius / lettering.pixel;
    const isHollow = this.isHollow(lettering.pixel, surroundings);
    return this.turns().flatMap((turn, k) => {
      const direction = polar([0, 0], 1, middle + turn * DEGREE);
      const away = unit(minus(step(center, direction, radius), surroundings.middle));
      const isSquare = !isAxial && Math.abs(direction[0] * direction[1]) < 0.2;
      const base = 0.15 * k + (1 - dot(direction, away)) + (isSquare ? 2 : 0);
      const spot = (shift: Vector, cost: number): Spot => {
        return { placement: [turn, 1], shift, cost: base + cost };
      };
      const spots = leaderLengths.map(([length, cost]) => {
        const shift = leaderShift(lettering, direction, length);
        const turned: Vector = [plane.cross(shift, direction), dot(shift, direction)];
        return spot(turned, cost + (isHollow ? 4 : 0));
      });
      const reach = reachOf(lettering, direction);
      // Where the centre is too near for the label to fit before it, the leader passes through it.
      const inward = reach + (pixels < 2 * reach + 40 ? pixels + 10 : 28);
      if (isHollow) {
        for (const tier of [0, 1, 2]) spots.push(spot([0, -inward - 22 * tier], 2 * tier));
      } else if (pixels > 2 * reach + 40) {
        spots.push(spot([0, isDiameter ? -pixels / 2 : -inward], 3));
      }
      return spots;
    });
  }

  /** Whether it is an inside corner, which is in the open on the side of its centre only. */
  private isHollow(pixel: number, surroundings: Surroundings): boolean {
    const { center, radius, middle, half } = this.shape;
    if (half > Math.PI / 2 + 0.01) return false;
    const [outside, inside] = [1, -1].map((side) => {
      const from = polar(center, radius + side * 3 * pixel, middle);
      return surroundings.depth(from, polar([0, 0], side, middle), pixel);
    });
    return outside > 0 && inside === 0;
  }

  private turns(): number[] {
    const { half, middle, isAxial } = this.shape;
    if (isAxial) return [0, 180];
    if (half >= Math.PI) return slants.map((slant) => slant - middle / DEGREE);
    return [0, 0.4, -0.4, 0.75, -0.75].map((share) => (share * half) / DEGREE);
  }

  private inside(outward: Vector, away: number, pixel: number): Strokes {
    const { center, radius, isDiameter, isAxial } = this.shape;
    const label = step(center, outward, away);
    const heading = this.isBehind(outward) ? times(outward, -1) : outward;
    const strokes = this.pointing(heading, heading, label, pixel);
    const back = step(center, heading, -radius);
    const isWhole = isDiameter && this.covers(times(heading, -1));
    if (isWhole) strokes.arrows.push({ tip: back, heading: times(heading, -1) });
    // The centre of a flat arc is too far away to be worth a line.
    const reachesCenter = heading === outward && (isDiameter || isAxial || away < 80 * pixel);
    strokes.lines.push([isWhole ? back : reachesCenter ? center : label, strokes.arrows[0].tip]);
    return strokes;
  }

  private outside(label: Vector, elbow: Vector, pixel: number): Strokes {
    const { center, isAxial } = this.shape;
    const outward = unit(minus(elbow, center));
    const inward = times(outward, -1);
    const strokes = this.pointing(this.isBehind(outward) ? inward : outward, inward, label, pixel);
    strokes.lines.push([isAxial ? center : strokes.arrows[0].tip, elbow]);
    if (elbow !== label) strokes.lines.push([elbow, label]);
    return strokes;
  }

  /** An arrowhead on the rim. Where the arc does not reach so far, it is extended. */
  private pointing(direction: Vector, heading: Vector, label: Vector, pixel: number): Strokes {
    const { center, radius, middle, half } = this.shape;
    const arrows = [{ tip: step(center, direction, radius), heading }];
    if (this.covers(direction)) return { label, lines: [], extensions: [], arrows };
    const turn = this.turnOf(direction);
    const past = turn + (Math.sign(turn) * sizes.overshoot * pixel) / radius;
    const arc = arcLine(center, radius, [middle + Math.sign(turn) * half, middle + past], pixel);
    return { label, lines: [], extensions: [arc], arrows };
  }

  /** Whether the arc is across the centre from a direction, and not in it. */
  private isBehind(direction: Vector): boolean {
    return !this.covers(direction) && this.covers(times(direction, -1));
  }

  private covers(direction: Vector): boolean {
    return Math.abs(this.turnOf(direction)) <= this.shape.half;
  }

  private turnOf(direction: Vector): number {
    return plane.angleBetween(polar([0, 0], 1, this.shape.middle), direction);
  }
}
