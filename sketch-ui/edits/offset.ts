/** Copies of a chain at a distance, drawn where the solver's `offset` holds them. */
import type { Value } from '../../document/index.js';
import { evenly, leastBy } from '../../solver2d/geometry/curve.js';
import type { Vector } from '../../solver2d/index.js';
import type { Draft } from '../editor/draft.js';
import { pointFields } from '../../kernel/plane/items.js';
import { lineThrough, type Path, pathOf } from '../../kernel/plane/path.js';
import * as plane from '../../kernel/plane/plane.js';
import { type Chain, exitOf, type Link, reversed } from './chain.js';
import { canBeLeg, carrierOf, nearestCrossing } from './corner.js';
import { gapTo, toleranceOf } from './parts.js';
import { headingAt } from './smooth.js';
import type { CurveFigure } from './track.js';

/** As in the solver: a join that bends by less, in radians, is smooth, and any other is mitred. */
const smooth = 0.01;

const wayAt = ({ curve, sense }: Link, at: Vector): Vector =>
  plane.times(headingAt(curve.path, at), sense);

function beside(link: Link, at: Vector, left: number): Vector {
  return plane.plus(at, plane.times(plane.leftOf(wayAt(link, at)), left));
}

/** How far a point lies to the left of the nearest of some chains. */
export function leftOfChains(chains: Chain[], point: Vector): number {
  const links = chains.flatMap((chain) => chain.links);
  const gaps = links.map(({ curve }) => gapTo(curve.path, point));
  const least = gaps.reduce((a, b) => Math.min(a, b));
  // Beyond a corner, both of its curves are nearest, and the mitre lies at the greater distance.
  const readings = links
    .filter((_, k) => gaps[k] <= least * (1 + 1e-6))
    .map((link) => {
      const foot = link.curve.path.at(link.curve.path.nearest(point));
      return plane.cross(wayAt(link, foot), plane.minus(point, foot));
    });
  return leastBy(readings, (left) => -Math.abs(left))!;
}

/** Where the copies of two links meet. A free-form curve counts as its tangent; the solver does the rest. */
function jointOf(before: Link, after: Link, left: number): Vector | undefined {
  const at = exitOf(before);
  const bend = plane.cross(wayAt(before, at), wayAt(after, at));
  if (Math.abs(bend) <= smooth) return beside(before, at, left);
  const [a, b] = [before, after].map((link): Path | undefined =>
    canBeLeg(link.curve)
      ? carrierOf(link.curve.path, left * link.sense)
      : lineThrough(beside(link, at, left), wayAt(link, at)),
  );
  const between = plane.between(beside(before, at, left), beside(after, at, left), 0.5);
  return a && b && nearestCrossing(a, b, between, toleranceOf(before.curve.item));
}

/** A spline through evenly spread points of the offset. Nothing if it would double back. */
function fittedCopy(
  { curve: { item, path } }: Link,
  left: number,
  ends: Vector[],
): CurveFigure | undefined {
  const spans = Math.min(
    48,
    Math.max(16, item.type === 'spline' ? 4 * pointFields(item).length : 0),
  );
  const stations = evenly(...path.domain, spans);
  const way = plane.signOf(path.domain[1] - path.domain[0]);
  const originals = stations.map((parameter) => path.at(parameter));
  const points = stations.map((parameter, k) => {
    const normal = plane.leftOf(plane.unit(path.derivative(parameter)));
    return plane.plus(originals[k], plane.times(normal, left * way));
  });
  if (!path.isClosed) [points[0], points[spans]] = ends;
  const advances = (point: Vector, k: number): boolean =>
    k === 0 ||
    plane.dot(plane.minus(point, points[k - 1]), plane.minus(originals[k], originals[k - 1])) > 0;
  if (!points.every(advances)) return undefined;
  const parameters = evenly(0, 1, spans);
  return path.isClosed
    ? { type: 'spline', fitPoints: points.slice(0, -1), parameters, closed: true }
    : { type: 'spline', fitPoints: points, parameters };
}

/** `left` and the two `ends` go by the way that the curve itself runs. */
function copyOf(link: Link, left: number, [start, end]: Vector[]): CurveFigure | undefined {
  const { item, path } = link.curve;
  if (!canBeLeg(link.curve)) return fittedCopy(link, left, [start, end]);
  const least = 1e3 * toleranceOf(item);
  const carrier = carrierOf(path, left + least) && carrierOf(path, left);
  if (!carrier) return undefined;
  if (item.type === 'line')
    return { type: 'line', point: carrier.at(0), direction: item.direction };
  if (item.type === 'circle')
    return { type: 'circle', center: item.center, radius: item.radius - left };
  if (item.type !== 'arc') {
    const reach = plane.dot(plane.minus(end, start), plane.unit(path.derivative(0)));
    return reach > least ? { type: 'segment', start, end } : undefined;
  }
  const arc: CurveFigure = { type: 'arc', center: item.center, start, end };
  return Math.abs(pathOf(arc).domain[1] - path.domain[1]) < Math.PI ? arc : undefined;
}

/** The copies at a distance to the chain's left. Nothing if one would shrink away or turn over. */
export function offsetFigures({ links, isLoop }: Chain, left: number): CurveFigure[] | undefined {
  const loose = (link: Link, at: Vector): Vector => (link.curve.box ? beside(link, at, left) : at);
  const exits = links.map((link, k) => {
    const next = links.at(k + 1) ?? (isLoop ? links[0] : link);
    return next === link ? loose(link, exitOf(link)) : jointOf(link, next, left);
  });
  const figures = links.map((link, k) => {
    const entry = k > 0 || isLoop ? exits.at(k - 1) : loose(link, exitOf(reversed(link)));
    const exit = exits[k];
    return (
      entry &&
      exit &&
      copyOf(link, left * link.sense, link.sense > 0 ? [entry, exit] : [exit, entry])
    );
  });
  return figures.every((figure) => figure !== undefined) ? figures : undefined;
}

/** Adds the copies from `offsetFigures`, joined as the chain is. `value` is their distance. */
export function offset(
  draft: Draft,
  { links, isLoop }: Chain,
  figures: CurveFigure[],
  value: Value,
): void {
  const copies = figures.map((figure, k) =>
    draft.add({ ...figure, construction: links[k].curve.construction }),
  );
  links.forEach(({ sense }, k) => {
    const next = (k + 1) % links.length;
    if (next === k || (next === 0 && !isLoop)) return;
    const [exit, entry] = [sense > 0 ? 'end' : 'start', links[next].sense > 0 ? 'start' : 'end'];
    draft.constrain('coincident', [`${copies[k]}.${exit}`, `${copies[next]}.${entry}`]);
  });
  draft.constrain('offset', [...links.map(({ curve }) => curve.ref), ...copies], { value });
}
