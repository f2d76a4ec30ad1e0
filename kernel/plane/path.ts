/** Curves as functions of a parameter, apart from any sketch. */
import { Model } from '../../numeric/model.js';
import { Drawing } from '../../solver2d/drawing.js';
import { type Curve, evenly } from '../../solver2d/geometry/curve.js';
import type { GeometryJSON, Vector } from '../../solver2d/index.js';
import type { Figure } from './items.js';
import * as plane from './plane.js';

/** The parameter is the solver's, with angles in radians. A circular arc's is 0 at its start. */
export interface Path {
  /** The parameters of the start and the end. A line's are infinite, and a conic's may fall. */
  readonly domain: readonly [number, number];
  /** The period of the whole curve, of which this may be an arc; or 0. */
  readonly period: number;
  /** Whether it has no ends because it returns to its start. */
  readonly isClosed: boolean;
  at(parameter: number): Vector;
  derivative(parameter: number): Vector;
  /** The parameter of the nearest point between the ends. */
  nearest(point: Vector): number;
  /** The same on the whole line, circle or conic. */
  foot(point: Vector): number;
  /** Parameters from one to another, between which it bends little. */
  stations(from: number, to: number): number[];
  /** A polyline within `tolerance` of it, or of a stretch of it. Not for a whole line. */
  outline(tolerance: number, from?: number, to?: number): Vector[];
}

/** More pieces than this make a circle no rounder, even at the deepest zoom that shows its bend. */
const mostPieces = 4096;

/** `origin` + t × `run`. */
export class StraightPath implements Path {
  readonly period = 0;
  readonly isClosed = false;
  readonly run: Vector;

  constructor(
    readonly origin: Vector,
    private readonly end: Vector,
    readonly domain: readonly [number, number] = [0, 1],
  ) {
    this.run = plane.minus(end, origin);
  }

  at(parameter: number): Vector {
    return parameter === 1 ? this.end : plane.between(this.origin, this.end, parameter);
  }

  derivative(): Vector {
    return this.run;
  }

  nearest(point: Vector): number {
    return Math.min(this.domain[1], Math.max(this.domain[0], this.foot(point)));
  }

  foot(point: Vector): number {
    return plane.footShare(point, this.origin, this.end);
  }

  stations(from: number, to: number): number[] {
    return [from, to];
  }

  outline(_tolerance?: number, from = 0, to = 1): Vector[] {
    return [this.at(from), this.at(to)];
  }
}

/** Counter-clockwise from the direction `zero`. With no `sweep`, a whole circle. */
export class RoundPath implements Path {
  readonly period = plane.TURN;
  readonly isClosed: boolean;
  readonly domain: readonly [number, number];

  constructor(
    readonly center: Vector,
    readonly radius: number,
    readonly zero = 0,
    sweep?: number,
  ) {
    this.isClosed = sweep === undefined;
    this.domain = [0, sweep ?? plane.TURN];
  }

  at(parameter: number): Vector {
    return plane.polar(this.center, this.radius, this.zero + parameter);
  }

  derivative(parameter: number): Vector {
    return plane.polar([0, 0], this.radius, this.zero + parameter + Math.PI / 2);
  }

  nearest(point: Vector): number {
    const [angle, sweep] = [this.foot(point), this.domain[1]];
    if (angle <= sweep) return angle;
    return angle - sweep < plane.TURN - angle ? sweep : 0;
  }

  foot(point: Vector): number {
    return plane.positiveAngle(plane.bearing(plane.minus(point, this.center)) - this.zero);
  }

  stations(from: number, to: number): number[] {
    return evenly(from, to, 16);
  }

  /** A chord over the angle a sags by r·a²/8. */
  outline(tolerance: number, from = 0, to = this.domain[1]): Vector[] {
    const sweep = Math.abs(to - from);
    const step = Math.min(Math.sqrt((8 * tolerance) / this.radius), Math.PI / 4);
    const pieces = Math.min(Math.max(2, Math.ceil(sweep / step) || 0), mostPieces);
    return evenly(from, to, pieces).map((parameter) => this.at(parameter));
  }
}

/** A conic or a spline, which the solver's own curves evaluate. */
class FreePath implements Path {
  readonly domain: readonly [number, number];
  readonly period: number;
  readonly isClosed: boolean;
  private readonly curve: Curve;

  constructor(figure: Figure) {
    const drawing = new Drawing(new Model(), {});
    drawing.add([{ ...figure, id: figure.type } as GeometryJSON]);
    this.curve = drawing.entry(figure.type).item as Curve;
    this.domain = this.curve.domain();
    this.period = this.curve.period;
    this.isClosed = !this.curve.start;
  }

  at(parameter: number): Vector {
    return this.curve.at(parameter);
  }

  derivative(parameter: number): Vector {
    return this.curve.at(parameter, 1);
  }

  nearest(point: Vector): number {
    return this.curve.nearest(point);
  }

  foot(point: Vector): number {
    return this.curve.foot(point);
  }

  stations(from: number, to: number): number[] {
    return this.curve.stations(from, to);
  }

  outline(tolerance: number, from = this.domain[0], to = this.domain[1]): Vector[] {
    return this.curve.outline(tolerance, [from, to]);
  }
}

export function lineThrough(point: Vector, direction: Vector): StraightPath {
  return new StraightPath(point, plane.plus(point, direction), [-Infinity, Infinity]);
}

/** @throws SketchError for a point, or for a conic or a spline that is not valid. */
export function pathOf(figure: Figure): Path {
  switch (figure.type) {
    case 'line':
      return lineThrough(figure.point, figure.direction);
    case 'segment':
      return new StraightPath(figure.start, figure.end);
    case 'circle':
      return new RoundPath(figure.center, figure.radius);
    case 'arc': {
      const [from, to] = [figure.start, figure.end].map((end) => plane.minus(end, figure.center));
      const sweep = plane.positiveAngle(plane.angleBetween(from, to)) || plane.TURN;
      return new RoundPath(figure.center, plane.length(from), plane.bearing(from), sweep);
    }
    default:
      return new FreePath(figure);
  }
}
