import type { Curve } from '../geometry/curve.js';
import type { Point } from '../geometry/item.js';
import type { Sign } from '../json.js';
import * as plane from '../plane.js';
import type { Writer } from '../writer.js';

/** A curve's place in a chain: 1 if it runs the chain's way, and its ends in the chain's order. */
export interface ChainLink {
  curve: Curve;
  sense: Sign;
  entry: Point | undefined;
  exit: Point | undefined;
}

/** Whether two of a chain's points are one, as drawn. */
export function areTogether(a: Point | undefined, b: Point | undefined, size: number): boolean {
  return !!a && !!b && plane.distance(a.position(), b.position()) <= 1e-3 * size;
}

export function chainLink(curve: Curve, sense: Sign): ChainLink {
  const [entry, exit] = sense > 0 ? [curve.start, curve.end] : [curve.end, curve.start];
  return { curve, sense, entry, exit };
}

/** Finds which way each curve runs along a chain. These are kept as sides from `firstSide` on. */
export function followChain(write: Writer, curves: Curve[], firstSide: number): ChainLink[] {
  const gap = (a: Point | undefined, ...others: (Point | undefined)[]): number =>
    Math.min(...others.map((b) => (a && b ? plane.distance(a.position(), b.position()) : 0)));
  const links: ChainLink[] = [];
  curves.forEach((curve, k) => {
    const drawn = (): number => {
      if (k > 0) return gap(curve.end, links[k - 1].exit) - gap(curve.start, links[k - 1].exit);
      const ends = [curves[1]?.start, curves[1]?.end];
      return gap(curve.start, ...ends) - gap(curve.end, ...ends);
    };
    links.push(chainLink(curve, write.side(firstSide + k, drawn)));
  });
  return links;
}
