/** Reads and checks all of a spline's fields but its points. */
import { SplineBasis } from '../../numeric/spline-basis.js';
import { SplineInterpolation } from '../../numeric/spline-interpolation.js';
import { expected, invalid, numbers, whole } from '../fields.js';
import type { PointField, SplineJSON, Vector } from '../json.js';
import * as plane from '../plane.js';

const HIGHEST_DEGREE = 25;

export interface SplineForm {
  basis: SplineBasis;
  /** For a spline through fit points: how they give its control points, and their parameters. */
  interpolation?: SplineInterpolation;
  parameters?: number[];
}

export function pointList(json: SplineJSON): PointField[] {
  const field = json.fitPoints === undefined ? 'controlPoints' : 'fitPoints';
  if ((json.controlPoints === undefined) === (json.fitPoints === undefined)) {
    throw invalid(json, field, 'give either controlPoints or fitPoints.');
  }
  const list = json[field];
  const least = json.closed ? 3 : 2;
  if (!Array.isArray(list) || list.length < least) {
    throw expected(json, field, `a list of at least ${least} points`, list);
  }
  return list;
}

function degreeOf(json: SplineJSON): number {
  const count = pointList(json).length;
  if (json.degree === undefined) return json.closed ? 3 : Math.min(3, count - 1);
  const most = json.closed ? HIGHEST_DEGREE : Math.min(count - 1, HIGHEST_DEGREE);
  return whole(json, 'degree', json.degree, 1, most);
}

/** Whether the curve starts (or ends) at its first (or last) point. */
export function isClamped(json: SplineJSON, atStart: boolean): boolean {
  if (json.closed) return false;
  if (!Array.isArray(json.knots)) return true;
  const { knots } = json;
  const degree = degreeOf(json);
  return atStart ? knots[1] === knots[degree] : knots.at(-2) === knots.at(-1 - degree);
}

export function readForm(json: SplineJSON, positions: Vector[]): SplineForm {
  const degree = degreeOf(json);
  const closed = json.closed === true;
  const count = positions.length;
  const foreign = json.fitPoints ? (['knots', 'weights'] as const) : (['parameters'] as const);
  for (const field of foreign) {
    if (json[field] === undefined) continue;
    throw invalid(
      json,
      field,
      `${field} go with ${json.fitPoints ? 'controlPoints' : 'fitPoints'}.`,
    );
  }
  if (json.fitPoints) {
    const parameters = readParameters(json, closed ? [...positions, positions[0]] : positions);
    const interpolation = new SplineInterpolation(parameters, degree, closed);
    return { basis: interpolation.basis, interpolation, parameters };
  }
  const weights = json.weights && [...numbers(json, 'weights', json.weights, count)];
  if (weights?.some((weight) => weight <= 0)) {
    throw expected(json, 'weights', 'greater than 0', weights);
  }
  const knots = json.knots
    ? readKnots(json, count, degree)
    : SplineBasis.uniformKnots(count, degree, closed);
  return { basis: new SplineBasis(count, degree, knots, closed, weights) };
}

function readKnots(json: SplineJSON, count: number, degree: number): number[] {
  const knots = numbers(json, 'knots', json.knots, count + 1 + (json.closed ? 0 : degree));
  const fall = knots.findIndex((knot, k) => k > 0 && knot < knots[k - 1]);
  if (fall >= 0) {
    throw invalid(
      json,
      'knots',
      `knots must not fall, but ${knots[fall]} follows ${knots[fall - 1]}.`,
    );
  }
  if (knots[json.closed ? 0 : degree] === knots[count]) {
    throw invalid(json, 'knots', 'the knots leave the curve no span.');
  }
  // A knot repeated more often than the degree would tear the curve, or leave a point unused.
  const inner = json.closed ? knots : knots.slice(1, -1);
  const torn = inner.find((knot, k) => inner[k + degree] === knot);
  if (torn !== undefined) {
    const rule = `at most ${degree} times (${degree + 1} at an open end)`;
    throw invalid(json, 'knots', `a knot may appear ${rule}, but ${torn} appears more often.`);
  }
  return knots;
}

function readParameters(json: SplineJSON, positions: Vector[]): number[] {
  if (json.parameters) {
    const given = numbers(json, 'parameters', json.parameters, positions.length);
    if (given.every((t, k) => k === 0 || t > given[k - 1])) return [...given];
    throw expected(json, 'parameters', 'rising', given);
  }
  const lengths = [0];
  for (let k = 1; k < positions.length; k++) {
    lengths.push(lengths[k - 1] + plane.distance(positions[k - 1], positions[k]));
    if (lengths[k] > lengths[k - 1]) continue;
    throw invalid(json, 'fitPoints', `point${k - 1} and the next are at one place. Remove one.`);
  }
  return lengths.map((length) => length / lengths[lengths.length - 1]);
}
