import { Equation } from '../../numeric/equation.js';
import type { Chart, Guard, Measure, Source } from '../../numeric/equation.js';
import type { Tape } from '../../numeric/tape.js';
import { Nature, Role } from '../../numeric/unknowns.js';
import type { GeometryJSON, PointField, Vector } from '../json.js';
import type { SketchOptions } from '../options.js';
import * as vec from '../vec.js';
import type { Vec, VecMeasure } from '../vec.js';
import type { Curve } from './curve.js';

/** That a constraint puts a point on another point or on a curve. */
export interface Incidence {
  point: Point;
  on: Point | Curve;
  /** Its id; none for the origin on the axes. */
  constraint: string | undefined;
}

/** Two unknowns that any number of items may share, or a formula in the unknowns of one item. */
export class Point {
  /** The curves that end here. */
  readonly ends: Curve[] = [];
  incidences: Incidence[] | undefined = undefined;
  /** How many items and driving constraints use it. */
  uses = 0;

  private constructor(
    private readonly tape: Tape,
    /** The index of x, which y follows; -1 for a formula. */
    readonly index: number,
    readonly unknowns: readonly number[],
    private readonly formula: VecMeasure | undefined,
  ) {}

  static at(tape: Tape, [x, y]: Vector, nature: Nature = Nature.free): Point {
    const index = tape.unknowns.add(x, Role.x, nature);
    return new Point(tape, index, [index, tape.unknowns.add(y, Role.y, nature)], undefined);
  }

  static derived(tape: Tape, unknowns: readonly number[], formula: VecMeasure): Point {
    return new Point(tape, -1, unknowns, formula);
  }

  on(tape: Tape): Vec {
    return this.formula ? this.formula(tape) : vec.read(tape, this.index);
  }

  position(): Vector {
    if (this.formula) return vec.evaluate(this.tape, this.formula);
    const { values } = this.tape.unknowns;
    return [values[this.index], values[this.index + 1]];
  }

  coordinate(axis: number): Measure {
    return (tape) => vec.component(this.on(tape), axis);
  }
}

/** to − from = offset along one axis: a link, unless a point is a formula. */
export function offsetEquation(axis: number, from: Point, to: Point, offset = 0): Equation {
  if (from.index >= 0 && to.index >= 0) {
    return Equation.link(to.index + axis, from.index + axis, offset);
  }
  return Equation.of(
    (tape) => vec.component(vec.minus(tape, to.on(tape), from.on(tape)), axis),
    offset,
  );
}

/** The two equations that put a point where a formula says. */
export function placeEquations(point: Point, place: VecMeasure): Equation[] {
  return [0, 1].map((axis) =>
    Equation.of((tape) => vec.component(vec.minus(tape, point.on(tape), place(tape)), axis)),
  );
}

/** A length that is an unknown (by its index) or is computed. */
export type Size = number | Measure;

export function measureOf(size: Size): Measure {
  return typeof size === 'number' ? (tape) => tape.read(size) : size;
}

/** As many measures as an item has freedoms, sorted by how a motion of the plane changes them. */
export interface Shape {
  points: readonly Point[];
  sizes?: readonly Size[];
  directions?: readonly { of: VecMeasure; period: number }[];
  /** A point of which only the offset across the first direction matters. */
  through?: Point;
  /** A point that `points` and `sizes` place between them. Where it is held, `sizes` follow. */
  implied?: Point;
}

/** A piece of geometry. As a source, it holds the equations that keep it whole. */
export abstract class Item implements Source {
  readonly name = undefined;
  readonly unknowns: number[] = [];
  readonly equations: Equation[] = [];
  chart: Chart | undefined = undefined;
  guard: Guard | undefined = undefined;
  private derivedParts: Map<string, Point> | undefined = undefined;

  /** `points` are those of its point fields, in its kind's order. */
  constructor(
    readonly tape: Tape,
    readonly points: readonly Point[],
  ) {
    for (const { index } of points) this.unknowns.push(index, index + 1);
  }

  /** If `reversed`, the shape of the same item run from its other end. */
  abstract shape(reversed: boolean): Shape;

  /** Its fields other than points, as they now stand. */
  fields(): object {
    return {};
  }

  /** A part that is no point field, such as a focus. */
  part(name: string): Point | undefined {
    let point = this.derivedParts?.get(name);
    const formula = point ? undefined : this.formula(name);
    if (formula) {
      point = Point.derived(this.tape, this.unknowns, formula);
      (this.derivedParts ??= new Map()).set(name, point);
    }
    return point;
  }

  protected formula(_part: string): VecMeasure | undefined {
    return undefined;
  }

  protected addUnknown(
    value: number,
    role: Role,
    nature?: Nature,
    scale?: number,
    ease?: number,
  ): number {
    const index = this.tape.unknowns.add(value, role, nature, scale, ease);
    this.unknowns.push(index);
    return index;
  }

  protected valueOf(unknown: number): number {
    return this.tape.unknowns.values[unknown];
  }
}

/** How the point fields of one kind of item are named and stored. */
export interface PointFields<JSON> {
  names(json: JSON): readonly string[];
  /** The index of the field that a part's name stands for, or -1. */
  indexOf(json: JSON, part: string): number;
  get(json: JSON, index: number): PointField;
  with(json: JSON, fields: PointField[]): JSON;
}

export function namedFields<JSON>(...names: (keyof JSON & string)[]): PointFields<JSON> {
  return {
    names: () => names,
    indexOf: (_, part) => (names as string[]).indexOf(part),
    get: (json, index) => json[names[index]] as PointField,
    with: (json, fields) => {
      const copy = { ...json };
      names.forEach((name, index) => ((copy[name] as PointField) = fields[index]));
      return copy;
    },
  };
}

export interface GeometryKind<JSON extends GeometryJSON = GeometryJSON> {
  type: JSON['type'];
  points: PointFields<JSON>;
  /** The names of the parts that are no point fields. */
  derivedParts?: readonly string[];
  create(json: JSON, points: Point[], tape: Tape, options: SketchOptions): Item;
}
