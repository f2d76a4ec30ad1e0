/** Plain vectors, frames and motions in space. */
import type { Vector } from '../solver2d/index.js';
import { FeatureError } from './errors.js';

export type Vector3 = [x: number, y: number, z: number];

/** A placement in space. `z` is the normal of the plane, and `x` its horizontal. */
export interface Frame {
  origin: Vector3;
  z: Vector3;
  x: Vector3;
}

export interface Axis {
  point: Vector3;
  /** Of unit length. */
  direction: Vector3;
}

/** Where the three unit vectors go, and then the origin. It keeps angles, and may mirror. */
export type Motion = [x: Vector3, y: Vector3, z: Vector3, shift: Vector3];

export const DEGREE = Math.PI / 180;

export const plus = (a: Vector3, b: Vector3, factor = 1): Vector3 => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];
export const minus = (a: Vector3, b: Vector3): Vector3 => plus(a, b, -1);
export const times = (a: Vector3, factor: number): Vector3 => plus([0, 0, 0], a, factor);
export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector3, b: Vector3): number => length(minus(a, b));
export const unit = (a: Vector3): Vector3 => times(a, 1 / length(a));
export const cross = (a: Vector3, b: Vector3): Vector3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const standardPlanes = new Map<string, Frame>([
  ['XY', { origin: [0, 0, 0], z: [0, 0, 1], x: [1, 0, 0] }],
  ['XZ', { origin: [0, 0, 0], z: [0, -1, 0], x: [1, 0, 0] }],
  ['YZ', { origin: [0, 0, 0], z: [1, 0, 0], x: [0, 1, 0] }],
]);

export const standardAxes = new Map<string, Axis>([
  ['X', { point: [0, 0, 0], direction: [1, 0, 0] }],
  ['Y', { point: [0, 0, 0], direction: [0, 1, 0] }],
  ['Z', { point: [0, 0, 0], direction: [0, 0, 1] }],
]);

/** With `z` of unit length, and `x` too and square to it. */
export function squared({ origin, z, x }: Frame): Frame {
  if (!(length(cross(z, x)) > 1e-9 * length(z) * length(x))) {
    throw new FeatureError('The z and x of a frame must not be zero or parallel.');
  }
  const normal = unit(z);
  return { origin, z: normal, x: unit(plus(x, normal, -dot(x, normal))) };
}

/**
 * The frame of a plane. Its origin is the foot of the model's and its x is level, so it depends on
 * nothing but the plane, and a sketch on a face stays put when the face's outline changes.
 */
export function frameOfPlane(point: Vector3, normal: Vector3): Frame {
  const z = unit(normal);
  const level = cross([0, 0, 1], z);
  return squared({
    origin: times(z, dot(point, z)),
    z,
    x: length(level) < 1e-7 ? [1, 0, 0] : level,
  });
}

export function motionOf({ origin, z, x }: Frame): Motion {
  return [x, cross(z, x), z, origin];
}

export function turnedBy([x, y, z]: Motion, vector: Vector3): Vector3 {
  return plus(plus(times(x, vector[0]), y, vector[1]), z, vector[2]);
}

export function movedBy(motion: Motion, point: Vector3): Vector3 {
  return plus(motion[3], turnedBy(motion, point));
}

/** A point of a frame's plane, in space. */
export function toSpace(frame: Frame, [x, y]: Vector, height = 0): Vector3 {
  return movedBy(motionOf(frame), [x, y, height]);
}

/** A point in a frame's own coordinates. */
export function toLocal({ origin, z, x }: Frame, point: Vector3): Vector3 {
  const offset = minus(point, origin);
  return [dot(offset, x), dot(offset, cross(z, x)), dot(offset, z)];
}

/** A frame that is given in the coordinates of another. */
export function within(outer: Frame, inner: Partial<Frame> = {}): Frame {
  const { origin = [0, 0, 0], z = [0, 0, 1] } = inner;
  const { x = z[1] === 0 && z[2] === 0 ? [0, 1, 0] : [1, 0, 0] } = inner;
  const motion = motionOf(outer);
  return squared({
    origin: movedBy(motion, origin),
    z: turnedBy(motion, z),
    x: turnedBy(motion, x),
  });
}

/** The motion of a map that keeps straight lines straight. */
export function motionFrom(map: (point: Vector3) => Vector3): Motion {
  const shift = map([0, 0, 0]);
  const column = (axis: Vector3): Vector3 => minus(map(axis), shift);
  return [column([1, 0, 0]), column([0, 1, 0]), column([0, 0, 1]), shift];
}

export function translation(shift: Vector3): Motion {
  return [[1, 0, 0], [0, 1, 0], [0, 0, 1], shift];
}

/** By Rodrigues' formula. `angle` is in radians. */
export function rotation({ point, direction }: Axis, angle: number): Motion {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turn = (a: Vector3): Vector3 =>
    plus(plus(times(a, cos), cross(direction, a), sin), direction, (1 - cos) * dot(direction, a));
  const [x, y, z] = motionFrom(turn);
  return [x, y, z, minus(point, turn(point))];
}
