/** The recipe of the main tool: what is picked, and where the label is, decide the kind. */
import type { Vector } from '../../solver2d/index.js';
import type { NewConstraint } from '../editor/draft.js';
import { isBuiltIn, type Shape } from '../editor/shapes.js';
import * as plane from '../../kernel/plane/plane.js';
import { cross, DEGREE, distance, dot, minus, unit } from '../../kernel/plane/plane.js';
import { type Picked, placeHint, type Recipe, refsOf } from './recipe.js';
import { vertexOf } from './subjects/angles.js';
import { anchorOf, axisOf, isArc, isBounded, isPoint, isRound } from './subjects/operands.js';
import { isStraight, middleOf, type Round } from './subjects/operands.js';

/** Lines that are nearer to parallel than this were meant to be. */
const parallel = Math.sin(0.5 * DEGREE);

/**
 * Between the points and above or below them it is horizontal, and beside them vertical; unless the
 * label lies more nearly square to the line between them.
 */
function orientation(
  from: Vector,
  to: Vector,
  label: Vector,
): 'distanceX' | 'distanceY' | undefined {
  const run = minus(to, from);
  const direction = unit(run);
  if (Math.abs(direction[0] * direction[1]) < 1e-6) return undefined;
  const offset = minus(label, plane.between(from, to, 0.5));
  const [withinX, withinY] = [0, 1].map(
    (axis) => 2 * Math.abs(offset[axis]) <= Math.abs(run[axis]),
  );
  if (withinX === withinY) return undefined;
  const isSquarer = Math.abs(cross(direction, offset)) > Math.abs(offset[withinX ? 1 : 0]);
  return isSquarer ? undefined : withinX ? 'distanceX' : 'distanceY';
}

/** A level or upright distance takes its points in the order that makes it positive. */
function betweenPoints(
  refs: string[],
  [from, to]: Vector[],
  label: Vector,
): NewConstraint | undefined {
  const type = orientation(from, to, label);
  const axis = type === 'distanceX' ? 0 : 1;
  return type && { type, on: to[axis] < from[axis] ? refs.toReversed() : refs };
}

function ofOne(shape: Shape, label: Vector): NewConstraint | undefined {
  if (!isBounded(shape)) return undefined;
  const { item, ref } = shape;
  const on = [ref];
  if (isRound(shape)) return { type: shape.path.isClosed ? 'diameter' : 'radius', on };
  if (item.type === 'segment') {
    const ends = [`${ref}.start`, `${ref}.end`];
    return betweenPoints(ends, [item.start, item.end], label) ?? { type: 'length', on };
  }
  if (!('majorRadius' in item)) return { type: 'length', on };
  const [along, across] = plane.rotated(minus(label, item.center), -item.angle * DEGREE);
  return { type: Math.abs(along) >= Math.abs(across) ? 'majorRadius' : 'minorRadius', on };
}

/** The angle of the sector that holds the label. */
function ofStraights(a: Shape, b: Shape, label: Vector): NewConstraint {
  const [first, second] = [axisOf(a), axisOf(b)];
  const sine = cross(first.direction, second.direction);
  if (Math.abs(sine) < parallel) return { type: 'distance', on: [a.ref, b.ref] };
  // The label is at α × first + β × second from the vertex; the sector opens along those signs.
  const offset = minus(label, vertexOf(first, second));
  const side = plane.signOf(cross(offset, second.direction) * cross(first.direction, offset));
  const on = side * sine > 0 ? [a.ref, b.ref] : [b.ref, a.ref];
  return { type: 'angle', on, ...(side < 0 && { side }) };
}

/** The second point is the vertex. */
function ofThreePoints(shapes: Shape[], label: Vector): NewConstraint {
  const [a, vertex, b] = shapes.map(middleOf);
  const turnTo = (at: Vector): number =>
    plane.positiveAngle(plane.angleBetween(minus(a, vertex), minus(at, vertex)));
  return { type: 'angle', on: refsOf(turnTo(label) <= turnTo(b) ? shapes : shapes.toReversed()) };
}

/** Whether a round was clicked on the half that faces away from another shape. */
function isFarSide({ shape, at }: Picked, other: Shape): boolean {
  if (!at || !isRound(shape)) return false;
  const { center, radius } = shape.path;
  const isAnchored = isPoint(other) || isRound(other);
  const target = isAnchored ? anchorOf(other) : other.path.at(other.path.foot(center));
  const towards = minus(target, center);
  return plane.length(towards) > 1e-7 * radius && dot(minus(at, center), towards) < 0;
}

function ofTwo([a, b]: Picked[], label: Vector): NewConstraint {
  const shapes = [a.shape, b.shape];
  const on = refsOf(shapes);
  if (shapes.every(isStraight)) return ofStraights(a.shape, b.shape, label);
  if (shapes.every(isPoint)) {
    return betweenPoints(on, shapes.map(middleOf), label) ?? { type: 'distance', on };
  }
  const farSides = [isFarSide(a, b.shape), isFarSide(b, a.shape)].filter(Boolean).length;
  const far = farSides > 0 && farSides === shapes.filter(isRound).length;
  return { type: 'distance', on, ...(far && { far }) };
}

/** By place and not by name, as the end of an arc is often also the end of its neighbour. */
function partOf({ path }: Round, shape: Shape): 'end' | 'center' | undefined {
  const isAt = (place: Vector): boolean =>
    isPoint(shape) && distance(shape.at, place) < 1e-6 * path.radius;
  if (isAt(path.center)) return 'center';
  return path.domain.some((end) => isAt(path.at(end))) ? 'end' : undefined;
}

/** An arc with its ends stands for its length, and with its centre for its angle. */
function ofArcParts(shapes: Shape[]): NewConstraint | undefined {
  const arc = shapes.find(isArc);
  if (!arc || shapes.length < 2) return undefined;
  const parts = shapes.filter((shape) => shape !== arc).map((shape) => partOf(arc, shape));
  if (parts.includes(undefined)) return undefined;
  return { type: parts.includes('center') ? 'sweep' : 'length', on: [arc.ref] };
}

/** Whether one is a segment and the other its own end, with nothing between them to measure. */
function isOwnEnd([a, b]: Shape[]): boolean {
  return a.owner === b.owner && (isStraight(a) || isStraight(b));
}

export const inference: Recipe = {
  hint(shapes) {
    const [first] = shapes;
    if (!first) return 'Pick a line, a circle, an arc or a point to dimension.';
    if (shapes.length === 2 && shapes.every(isPoint)) {
      return 'Click to place the distance, or pick a third point for the angle at the second.';
    }
    if (shapes.length > 1) return placeHint;
    if (isArc(first))
      return 'Click to place the radius. Pick an end for the length, or the centre for the angle.';
    const next = 'a point or a curve to measure to.';
    return isBounded(first) ? `Click to place the dimension, or pick ${next}` : `Pick ${next}`;
  },

  takes(shapes) {
    if (shapes.length < 2 || (shapes.length <= 3 && ofArcParts(shapes))) return true;
    if (shapes.length > 2) return shapes.length === 3 && shapes.every(isPoint);
    return !isOwnEnd(shapes) && !refsOf(shapes).every(isBuiltIn);
  },

  propose(picks, label) {
    const shapes = picks.map(({ shape }) => shape);
    if (shapes.length < 2) return shapes[0] && ofOne(shapes[0], label);
    const ofArc = ofArcParts(shapes);
    return ofArc ?? (shapes.length === 2 ? ofTwo(picks, label) : ofThreePoints(shapes, label));
  },
};
