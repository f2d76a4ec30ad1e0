/** Finds the sectors that angles are drawn in. Values are in degrees. */
import type { DocumentConstraint } from '../../../document/index.js';
import { leastBy } from '../../../solver2d/geometry/curve.js';
import type { Vector } from '../../../solver2d/index.js';
import type { Scene } from '../../editor/scene.js';
import type { Curve, Shape } from '../../editor/shapes.js';
import * as plane from '../../../kernel/plane/plane.js';
import { cross, DEGREE, distance, dot, minus, times, TURN } from '../../../kernel/plane/plane.js';
import { type Range, step } from './drafting.js';
import { type Axis, axisAt, axisOf, axisThrough } from './operands.js';
import { isPoint, isRound, isStraight, middleOf, type Round } from './operands.js';
import { Sector } from './sector.js';

/** Where two axes cross; or, if they are parallel, the end of one that is nearest to the other. */
export function vertexOf(a: Axis, b: Axis): Vector {
  const sine = cross(a.direction, b.direction);
  if (Math.abs(sine) > 1e-6) {
    return step(a.at, a.direction, cross(minus(b.at, a.at), b.direction) / sine);
  }
  if (a.ends === 'unbounded') return b.at;
  return leastBy(a.ends, (end) => distance(end, b.at)) ?? a.at;
}

function legOf({ direction, ends }: Axis, vertex: Vector): Range {
  if (ends === 'unbounded') return [-Infinity, Infinity];
  const [first, second] = ends.map((end) => dot(minus(end, vertex), direction));
  return [Math.min(first, second), Math.max(first, second)];
}

/** It turns from `a` to `b` the way that `value` says. Without a `vertex`, they are whole lines. */
export function sectorBetween(a: Axis, b: Axis, value: number, vertex?: Vector): Sector {
  const drawn = plane.angleBetween(a.direction, b.direction);
  const meant = (Math.abs(value) > 360 ? value % 360 : value) * DEGREE;
  const at = vertex ?? vertexOf(a, b);
  return new Sector({
    vertex: at,
    start: plane.bearing(a.direction),
    sweep: drawn + TURN * Math.round((meant - drawn) / TURN),
    legs: [legOf(a, at), legOf(b, at)],
    isTwoSided: !vertex,
  });
}

export function sectorOfArc({ path }: Round): Sector {
  const { center: vertex, radius, zero: start } = path;
  const rim: Range = [radius, radius];
  return new Sector({ vertex, start, sweep: path.domain[1], legs: [rim, rim], radius });
}

function tangentAt(curve: Curve, at: Vector): Axis {
  if (isStraight(curve)) return { ...axisOf(curve), at };
  return axisAt(at, curve.path.derivative(curve.path.foot(at)));
}

function axesOf(shapes: Shape[]): [a: Axis, b: Axis, vertex?: Vector] {
  const [first, second] = shapes;
  if (shapes.length === 1) {
    const axis = axisOf(first);
    return [axisAt(axis.at, [1, 0]), axis, axis.at];
  }
  if (shapes.length === 2) return [axisOf(first), axisOf(second)];
  const [a, b, c, d] = shapes.map(middleOf);
  if (!isPoint(first) && !isPoint(second)) return [tangentAt(first, c), tangentAt(second, c)];
  // No line need be drawn between the points, so the extension lines start at the vertex.
  if (shapes.length === 3) return [axisAt(b, minus(a, b)), axisAt(b, minus(c, b)), b];
  return [axisThrough(a, b), axisThrough(c, d)];
}

export function angleSector(shapes: Shape[], value: number, { side }: DocumentConstraint): Sector {
  const [a, b, vertex] = axesOf(shapes);
  const direction = times(b.direction, [side].flat()[0] ?? 1);
  return sectorBetween(a, { ...b, direction }, value, vertex);
}

export function directionSector(
  [first, point]: Shape[],
  value: number,
  { parameter = 0 }: DocumentConstraint,
  scene: Scene,
): Sector | undefined {
  const curve = scene.curve(first.owner);
  if (!curve) return undefined;
  const place = point ?? first;
  const tangent = isPoint(place) ? tangentAt(curve, place.at) : tangentBy(curve, parameter);
  return sectorBetween(axisAt(tangent.at, [1, 0]), tangent, value, tangent.at);
}

/** A stored parameter is in degrees on a periodic conic, and counts from the x axis on a round. */
function tangentBy(curve: Curve, stored: number): Axis {
  const { path, item } = curve;
  const scaled = path.period > 0 && item.type !== 'spline' ? stored * DEGREE : stored;
  const parameter = isRound(curve) ? scaled - curve.path.zero : scaled;
  return axisAt(path.at(parameter), path.derivative(parameter));
}
