/** Holds some items as the images of others under a motion of the plane. */
import { Equation, GROUND } from '../../numeric/equation.js';
import type { Tape } from '../../numeric/tape.js';
import { Ellipse } from '../geometry/ellipse.js';
import type { Curve } from '../geometry/curve.js';
import { measureOf, Point, type Item, type Shape, type Size } from '../geometry/item.js';
import { Round } from '../geometry/round.js';
import { Spline } from '../geometry/spline.js';
import * as plane from '../plane.js';
import * as vec from '../vec.js';
import type { Vec } from '../vec.js';
import type { Writer } from '../writer.js';

export interface Motion {
  point(tape: Tape, point: Vec): Vec;
  direction(tape: Tape, direction: Vec): Vec;
  mirrors?: boolean;
}

export const STILL: Motion = { point: (_, point) => point, direction: (_, direction) => direction };

export function shapeOf(figure: Point | Item, reversed = false): Shape {
  return figure instanceof Point ? { points: [figure] } : figure.shape(reversed);
}

/** A shape as it now stands, in constants. */
export function frozen(write: Writer, { points, sizes, directions, through }: Shape): Shape {
  const constant = (measure: vec.VecMeasure): vec.VecMeasure => {
    const [x, y] = write.vectorNow(measure);
    return (tape) => vec.constant(tape, x, y);
  };
  const freeze = (point: Point): Point =>
    Point.derived(
      write.tape,
      [],
      constant((tape) => point.on(tape)),
    );
  return {
    points: points.map(freeze),
    sizes: sizes?.map((size) => {
      const value = write.now(measureOf(size));
      return (tape: Tape) => tape.node(value);
    }),
    directions: directions?.map(({ of, period }) => ({ of: constant(of), period })),
    through: through && freeze(through),
  };
}

/**
 * The shapes of a copy and its original, run the same way. An arc's way follows from the motion;
 * another curve's is as drawn, and is kept as side number `index`.
 */
export function paired(
  write: Writer,
  index: number,
  original: Point | Curve,
  copy: Point | Curve,
  motion: Motion,
): [copy: Shape, original: Shape] {
  checkAlike(write, original, copy);
  const shape = shapeOf(original);
  if (original instanceof Point || copy instanceof Point) return [shapeOf(copy), shape];
  if (original instanceof Round || original instanceof Ellipse) {
    return [copy.shape(motion.mirrors === true), shape];
  }
  const first = original.start ?? original.points[0];
  const misfit = (point: Point | undefined): number => {
    const image = write.vectorNow((tape) => motion.point(tape, first.on(tape)));
    return point ? plane.distance(image, point.position()) : 0;
  };
  const drawn = (): number =>
    misfit(copy.end ?? copy.points.at(-1)) - misfit(copy.start ?? copy.points[0]);
  return [copy.shape(write.side(index, drawn) < 0), shape];
}

function checkAlike(write: Writer, a: Point | Curve, b: Point | Curve): void {
  const outline = (figure: Point | Curve): string => {
    if (figure instanceof Point) return '';
    if (!(figure instanceof Spline)) return String(figure.points.length);
    const { basis, interpolation } = figure.form;
    return [basis.count, basis.degree, basis.closed, interpolation === undefined].join();
  };
  if (a.constructor === b.constructor && outline(a) === outline(b)) return;
  throw write.refuse(
    'each copy must be of the same kind as its original; splines need the same degree and points.',
  );
}

/** Writes one equation for each freedom of the copies. A point that they share is placed once. */
export function holdImages(
  write: Writer,
  pairs: readonly (readonly [copy: Shape, original: Shape])[],
  motion: Motion,
): void {
  const placed = new Set<Point>();
  for (const [copy, original] of pairs) {
    copy.points.forEach((point, k) => {
      if (placed.has(point)) return;
      placed.add(point);
      if (motion === STILL && point.index >= 0) point.unknowns.forEach((index) => write.pin(index));
      else write.place(point, (tape) => motion.point(tape, original.points[k].on(tape)));
    });
  }
  for (const [copy, original] of pairs) {
    if (copy.implied && placed.has(copy.implied)) continue;
    copy.sizes?.forEach((size, k) => {
      const source = original.sizes?.[k];
      if (source !== undefined) write.add(sameSize(write, size, source, motion));
    });
    copy.directions?.forEach(({ of, period }, k) => {
      const source = original.directions![k].of;
      write.angle(
        (tape) => vec.angleBetween(tape, motion.direction(tape, source(tape)), of(tape)),
        0,
        period,
      );
    });
    const { through, directions } = copy;
    if (!through) continue;
    write.zero((tape) => {
      const image = motion.point(tape, original.through!.on(tape));
      return vec.across(tape, directions![0].of(tape), vec.minus(tape, image, through.on(tape)));
    });
  }
}

function sameSize(write: Writer, copy: Size, original: Size, motion: Motion): Equation {
  if (typeof copy === 'number') {
    if (typeof original === 'number') return Equation.link(copy, original);
    if (motion === STILL) return Equation.link(copy, GROUND, write.now(original));
  }
  const [a, b] = [measureOf(copy), measureOf(original)];
  return Equation.of((tape) => tape.subtract(a(tape), b(tape)));
}
