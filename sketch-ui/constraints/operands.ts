/** Finds out from the drawing which part each picked shape is meant to play. */
import { leastBy } from '../../solver2d/geometry/curve.js';
import type { Vector } from '../../solver2d/index.js';
import type { NewConstraint } from '../editor/draft.js';
import { type Curve, isBuiltIn, type Marker, type Shape } from '../editor/shapes.js';
import { endsOf } from '../../kernel/plane/crossings.js';
import * as plane from '../../kernel/plane/plane.js';

export function relate(type: string, ...shapes: Shape[]): NewConstraint {
  return { type, on: shapes.map(({ ref }) => ref) };
}

/** The scene calls a spline's ends by their numbers, and the solver needs `start` or `end`. */
export function endName({ ref, owner }: Shape): string {
  const part = ref.slice(owner.length + 1);
  if (!part.startsWith('point')) return ref;
  return `${owner}.${part === 'point0' ? 'start' : 'end'}`;
}

/** The references of the two ends, one of each curve, that are nearest to each other. */
export function nearestEnds(a: Curve, b: Curve): string[] {
  const ends = ({ ref, path }: Curve): { name: string; at: Vector }[] =>
    endsOf(path).map((at, index) => ({ name: `${ref}.${index === 0 ? 'start' : 'end'}`, at }));
  const pairs = ends(a).flatMap((first) => ends(b).map((second) => [first, second]));
  return leastBy(pairs, ([p, q]) => plane.distance(p.at, q.at))!.map(({ name }) => name);
}

/** Where a point is nearest to a curve, as a constraint's `parameter`. */
export function parameterNear({ item, path }: Curve, { at }: Marker): number {
  if (item.type === 'circle' || item.type === 'arc') {
    return plane.bearing(plane.minus(path.at(path.nearest(at)), item.center)) / plane.DEGREE;
  }
  const isAngle = item.type === 'ellipse' || item.type === 'ellipticalArc';
  return path.nearest(at) / (isAngle ? plane.DEGREE : 1);
}

function middleOf(shape: Shape): Vector {
  if (shape.kind === 'marker') return shape.at;
  return shape.box ? plane.between(...plane.corners(shape.box), 0.5) : shape.path.at(0);
}

/**
 * Puts last the one of three shapes that lies between the others. An axis of the sketch, or else a
 * lone construction line, is taken to be it wherever it lies.
 */
export function middleLast(shapes: Shape[]): Shape[] {
  const isGuide = (shape: Shape): boolean => shape.kind === 'curve' && shape.construction;
  const isAxis = ({ kind, ref }: Shape): boolean => kind === 'curve' && isBuiltIn(ref);
  const marked = [shapes.filter(isAxis), shapes.filter(isGuide)];
  const candidates = marked.find(({ length }) => length === 1) ?? shapes.toReversed();
  const orders = candidates.map((middle) => [...shapes.filter((each) => each !== middle), middle]);
  return leastBy(orders, ([a, b, middle]) => {
    const halfWay = plane.between(middleOf(a), middleOf(b), 0.5);
    if (middle.kind === 'marker') return plane.distance(halfWay, middle.at);
    const image = plane.between(middleOf(a), middle.path.at(middle.path.foot(middleOf(a))), 2);
    return plane.distance(image, middleOf(b));
  })!;
}

/**
 * Makes the corner between the first two straights equal to that between the others. The solver
 * compares directions, so it is told of a line that runs the other way or a corner that turns so.
 */
export function equalCorners([a, b, c, d]: Curve[]): NewConstraint {
  const [first, second] = [cornerOf(a, b), cornerOf(c, d)];
  const isMirrored = first.angle * second.angle < 0;
  const constraint = isMirrored
    ? relate('equalAngle', a, b, d, c)
    : relate('equalAngle', a, b, c, d);
  return first.isReversed === second.isReversed ? constraint : { ...constraint, difference: 180 };
}

/** The angle between two straights as they leave their crossing, and whether just one runs into it. */
function cornerOf(a: Curve, b: Curve): { angle: number; isReversed: boolean } {
  const [u, v] = [a, b].map(({ path }) => path.derivative(0));
  const apart = plane.minus(middleOf(b), middleOf(a));
  // The crossing is middle(a) + s·u = middle(b) + t·v, so a leaves it forwards where s < 0.
  const [s, t] = [v, u].map((other) => plane.cross(apart, other) * plane.cross(u, v));
  const [signA, signB] = [plane.signOf(-s), plane.signOf(-t)];
  const angle = plane.angleBetween(plane.times(u, signA), plane.times(v, signB));
  return { angle, isReversed: signA !== signB };
}
