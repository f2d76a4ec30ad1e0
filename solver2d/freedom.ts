/** What can still move, read off the null space. The model must have been solved. */
import type { Measure } from '../numeric/equation.js';
import type { Model } from '../numeric/model.js';
import type { Combination } from '../numeric/rank.js';
import type { Tape } from '../numeric/tape.js';
import { Point, type Item } from './geometry/item.js';
import { Line } from './geometry/line.js';
import type { Vector } from './json.js';
import * as plane from './plane.js';
import * as vec from './vec.js';

export interface Freedom {
  /** The number of independent ways in which it can move. */
  count: number;
  /**
   * For a point: none, the unit vector along which it can move, or both axes. For a curve: the same
   * for shifting it whole.
   */
  directions: Vector[];
}

/** A coordinate follows from the others if no more than this share of its compliance is its own. */
const DEPENDENT = 1e-10;

function gradientOf(tape: Tape, measure: Measure): Combination {
  tape.differentiate(measure(tape.clear()));
  return Array.from({ length: tape.leafCount }, (_, leaf) => [
    tape.leafUnknown[leaf],
    tape.partial(leaf),
  ]);
}

/** Combinations, in units of length, that change exactly when the figure moves. */
function coordinatesOf({ tape, unknowns }: Model, figure: Point | Item): Combination[] {
  if (figure instanceof Point)
    return [0, 1].map((axis) => gradientOf(tape, figure.coordinate(axis)));
  if (figure instanceof Line && figure.isLoose) {
    const [x, y] = figure.points[0].position();
    return [
      gradientOf(tape, () => figure.offsetOf(tape, vec.constant(tape, x, y))),
      gradientOf(tape, () => vec.bearing(tape, figure.direction(tape))),
    ];
  }
  return figure.unknowns.map((unknown) => [[unknown, 1 / (unknowns.scale[unknown] || 1)]]);
}

export function isFree(model: Model, figure: Point | Item): boolean {
  return coordinatesOf(model, figure).some((coordinate) => model.canChange(coordinate));
}

export function freedomOf(model: Model, figure: Point | Item): Freedom {
  const coordinates = coordinatesOf(model, figure);
  const compliance = model.compliance(coordinates);
  const floors = coordinates.map((coordinate, k) =>
    model.canChange(coordinate) ? DEPENDENT * compliance[k][k] : Infinity,
  );
  const motions = rangeOf(compliance, floors);
  return { count: motions.length, directions: shiftsAmong(motions, figure, coordinates.length) };
}

/** The directions in which some orthonormal motions can shift a figure whole. */
function shiftsAmong(motions: number[][], figure: Point | Item, coordinateCount: number): Vector[] {
  if (figure instanceof Line && figure.isLoose) {
    const canShift = Math.hypot(...beside([1, 0], motions)) < 1e-6;
    return canShift ? [forwards(plane.leftOf(figure.at(0, 1)))] : [];
  }
  const pointCount = figure instanceof Point ? 1 : figure.points.length;
  if (pointCount === 0) return [];
  // The parts of a shift along x and along y that no motion gives. A shift is possible if they cancel.
  const [alongX, alongY] = [0, 1].map((axis) => {
    const shift = Array.from({ length: coordinateCount }, (_, k) =>
      k < 2 * pointCount && k % 2 === axis ? 1 : 0,
    );
    return beside(shift, motions);
  });
  const products = [alongX, alongY].map((part) => [dot(part, alongX), dot(part, alongY)]);
  const blocked = rangeOf(products, [DEPENDENT, DEPENDENT]) as Vector[];
  if (blocked.length === 0)
    return [
      [1, 0],
      [0, 1],
    ];
  return blocked.length === 1 ? [forwards(plane.leftOf(blocked[0]))] : [];
}

function forwards([x, y]: Vector): Vector {
  return (Math.abs(x) > 1e-9 ? x : y) < 0 ? [0 - x, 0 - y] : [x + 0, y + 0];
}

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, k) => sum + value * b[k], 0);
}

/** What is left of a vector beside some orthonormal ones. */
function beside(vector: number[], basis: number[][]): number[] {
  return basis.reduce((rest, unit) => {
    const along = dot(rest, unit);
    return rest.map((value, k) => value - along * unit[k]);
  }, vector);
}

/**
 * An orthonormal basis of the range of a small positive semidefinite matrix, by pivoted Cholesky. A
 * diagonal entry counts as zero once it is down to its floor.
 */
function rangeOf(matrix: number[][], floors: number[]): number[][] {
  const basis: number[][] = [];
  for (let rest = matrix; basis.length < matrix.length;) {
    const margins = rest.map((row, k) => row[k] / floors[k] || 0);
    const pivot = margins.indexOf(Math.max(...margins));
    if (!(margins[pivot] > 1)) break;
    const column = rest[pivot];
    const fresh = beside(column, basis);
    basis.push(fresh.map((value) => value / Math.sqrt(dot(fresh, fresh))));
    rest = rest.map((row, i) =>
      row.map((value, j) => value - (column[i] * column[j]) / column[pivot]),
    );
  }
  return basis;
}
