/** What dimensions need to know of the shapes that they act on. */
import type { Vector } from '../../../solver2d/index.js';
import type { Curve, Marker, Shape } from '../../editor/shapes.js';
import { RoundPath, StraightPath } from '../../../kernel/plane/path.js';
import { DEGREE, minus, polar, unit } from '../../../kernel/plane/plane.js';

export type Straight = Curve & { path: StraightPath };
export type Round = Curve & { path: RoundPath };

export const isPoint = (shape: Shape): shape is Marker => shape.kind === 'marker';

export const isStraight = (shape: Shape): shape is Straight =>
  shape.kind === 'curve' && shape.path instanceof StraightPath;

export const isRound = (shape: Shape): shape is Round =>
  shape.kind === 'curve' && shape.path instanceof RoundPath;

export const isArc = (shape: Shape): shape is Round => isRound(shape) && !shape.path.isClosed;

export const isBounded = (shape: Shape): shape is Curve =>
  shape.kind === 'curve' && shape.box !== undefined;

/** A point itself, or the place half way between a curve's ends by its parameter. */
export function middleOf(shape: Shape): Vector {
  if (isPoint(shape)) return shape.at;
  const [from, to] = shape.path.domain;
  return shape.path.at(shape.box ? (from + to) / 2 : 0);
}

/** The place that stands for a shape: its centre, if it has one. */
export function anchorOf(shape: Shape): Vector {
  return !isPoint(shape) && 'center' in shape.item ? shape.item.center : middleOf(shape);
}

/** A directed line, and the part of it that is drawn. */
export interface Axis {
  at: Vector;
  direction: Vector;
  ends: [Vector, Vector] | 'unbounded';
}

export function axisThrough(from: Vector, to: Vector): Axis {
  return { at: from, direction: unit(minus(to, from)), ends: [from, to] };
}

/** One of which nothing is drawn. */
export function axisAt(at: Vector, direction: Vector): Axis {
  return { at, direction: unit(direction), ends: [at, at] };
}

/** That of a straight or a conic. */
export function axisOf(shape: Shape): Axis {
  if (isPoint(shape)) return axisAt(shape.at, [1, 0]);
  const { item, path } = shape;
  if (item.type === 'segment') return axisThrough(item.start, item.end);
  if (item.type === 'parabola') return axisAt(item.vertex, minus(item.focus, item.vertex));
  if ('angle' in item) return axisAt(item.center, polar([0, 0], 1, item.angle * DEGREE));
  return { ...axisAt(path.at(0), path.derivative(0)), ends: 'unbounded' };
}
