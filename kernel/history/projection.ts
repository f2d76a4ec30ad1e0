/** Projects edges and vertices of the model into a sketch. */
import type { GeometryJSON, Vector } from '../../solver2d/index.js';
import { FeatureError } from '../errors.js';
import type { Reference } from '../features/fields.js';
import { curveOf, type EdgeCurve, positionOf, surfaceOf } from '../occt/describe.js';
import type { Figure } from '../plane/items.js';
import * as plane from '../plane/plane.js';
import * as space from '../space.js';
import type { Frame, Vector3 } from '../space.js';
import type { Reader } from './reader.js';
import { type Referent, resolve } from './references.js';
import { sketchCurveOf } from './sketch-curves.js';

/** Below this, in millimetres or as a sine, a projection has lost a dimension. */
const flat = 1e-7;
/** A free-form edge becomes a spline through this many points of it. */
const samples = 24;

const ontoPlane =
  (frame: Frame) =>
  (point: Vector3): Vector =>
    space.toLocal(frame, point).slice(0, 2) as Vector;

export function project(reader: Reader, reference: Reference, frame: Frame): Figure {
  const curve = sketchCurveOf(reader, reference);
  return curve
    ? projectCurves([curve], ontoPlane(frame))
    : projectReferent(resolve(reader, reference), frame);
}

export function projectReferent(referent: Referent, frame: Frame): Figure {
  const onto = ontoPlane(frame);
  const lineAlong = (point: Vector3, direction: Vector3): Figure => {
    const run = plane.minus(onto(space.plus(point, direction)), onto(point));
    return plane.length(run) < flat
      ? { type: 'point', at: onto(point) }
      : { type: 'line', point: onto(point), direction: plane.unit(run) };
  };
  /** Where a plane crosses the sketch's. */
  const trace = (point: Vector3, normal: Vector3): Figure => {
    const run = space.cross(frame.z, normal);
    if (space.length(run) < flat)
      throw new FeatureError('A plane that is parallel to the sketch does not cross it.');
    const across = space.cross(run, frame.z);
    const reach = space.dot(space.minus(point, frame.origin), normal) / space.dot(across, normal);
    return lineAlong(space.plus(frame.origin, across, reach), space.unit(run));
  };

  if (referent.kind === 'point') return { type: 'point', at: onto(referent.at) };
  if (referent.kind === 'axis') return lineAlong(referent.axis.point, referent.axis.direction);
  if (referent.kind === 'plane') return trace(referent.frame.origin, referent.frame.z);
  const { elements } = referent;
  if (elements[0].kind === 'vertex') return { type: 'point', at: onto(positionOf(elements[0])) };
  if (elements[0].kind === 'edge') return projectCurves(elements.map(curveOf), onto);
  const surface = surfaceOf(elements[0]);
  if (surface.type === 'plane') return trace(surface.point, surface.normal);
  throw new FeatureError('A curved face cannot be projected. Pick its edges.');
}

/** From end to end of some points in a row. */
function span(points: Vector[]): Figure {
  const farthest = (from: Vector): Vector =>
    points.reduce((a, b) => (plane.distance(b, from) > plane.distance(a, from) ? b : a));
  const end = farthest(points[0]);
  const start = farthest(end);
  return plane.distance(start, end) < flat
    ? { type: 'point', at: start }
    : { type: 'segment', start, end };
}

/** The pieces of a straight edge that has been split still give one segment. */
function projectCurves(curves: EdgeCurve[], onto: (point: Vector3) => Vector): Figure {
  const [curve] = curves;
  if (curve.type === 'line')
    return span(curves.flatMap(({ start, end }) => [onto(start), onto(end)]));
  const [start, end] = [onto(curve.start), onto(curve.end)];
  const isClosed = space.distance(curve.start, curve.end) < flat;
  if (!('frame' in curve)) {
    const points = Array.from({ length: samples + 1 }, (_, k) => onto(curve.at(k / samples)));
    const chord = span(points);
    const isStraight = (at: Vector): boolean =>
      chord.type !== 'segment' ||
      Math.abs(
        plane.cross(plane.unit(plane.minus(chord.end, chord.start)), plane.minus(at, chord.start)),
      ) < flat;
    if (points.every(isStraight)) return chord;
    return isClosed
      ? { type: 'spline', fitPoints: points.slice(0, -1), closed: true }
      : { type: 'spline', fitPoints: points };
  }

  // The image is centre + a·cos t + b·sin t, whose axes lie at the t where tan 2t = 2a·b / (a² − b²).
  const center = onto(curve.frame.origin);
  const [a, b] = (
    [
      [curve.radius, 0],
      [0, curve.minorRadius],
    ] as Vector[]
  ).map((tip) => plane.minus(onto(space.toSpace(curve.frame, tip)), center));
  const spoke = (t: number): Vector =>
    plane.plus(plane.times(a, Math.cos(t)), plane.times(b, Math.sin(t)));
  const turn = Math.atan2(2 * plane.dot(a, b), plane.dot(a, a) - plane.dot(b, b)) / 2;
  const [majorRadius, minorRadius] = [turn, turn + Math.PI / 2].map((t) => plane.length(spoke(t)));
  if (minorRadius < flat * majorRadius) {
    const [x, y] = space.toLocal(curve.frame, curve.start);
    const first = Math.atan2(y / curve.minorRadius, x / curve.radius);
    const passed = [turn, turn + Math.PI].filter(
      (t) => plane.positiveAngle(t - first) <= curve.sweep,
    );
    return span([start, end, ...passed.map((t) => plane.plus(center, spoke(t)))]);
  }
  const ends = plane.cross(a, b) > 0 ? { start, end } : { start: end, end: start };
  if (majorRadius - minorRadius < flat * majorRadius) {
    return isClosed
      ? { type: 'circle', center, radius: majorRadius }
      : { type: 'arc', center, ...ends };
  }
  const ellipse = {
    center,
    majorRadius,
    minorRadius,
    angle: plane.bearing(spoke(turn)) / plane.DEGREE,
  };
  return isClosed
    ? { type: 'ellipse', ...ellipse }
    : { type: 'ellipticalArc', ...ellipse, ...ends };
}

/** An item with a new projection's geometry. It keeps its way round, which its constraints rely on. */
export function refreshed(item: GeometryJSON, figure: Figure): GeometryJSON {
  if (
    figure.type === 'line' &&
    item.type === 'line' &&
    plane.dot(figure.direction, item.direction) < 0
  ) {
    return { ...item, ...figure, direction: plane.times(figure.direction, -1) };
  }
  if (
    figure.type === 'segment' &&
    item.type === 'segment' &&
    Array.isArray(item.start) &&
    Array.isArray(item.end)
  ) {
    const isReversed =
      plane.dot(plane.minus(figure.end, figure.start), plane.minus(item.end, item.start)) < 0;
    if (isReversed) return { ...item, start: figure.end, end: figure.start };
  }
  if (figure.type === item.type) return { ...item, ...figure } as GeometryJSON;
  throw new FeatureError(
    `${item.id} was projected as a ${item.type}, and would now be a ${figure.type}. Project it again.`,
  );
}
