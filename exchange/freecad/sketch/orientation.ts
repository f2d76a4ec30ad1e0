import { Sketch, type ConstraintJSON, type GeometryJSON } from '../../../solver2d/index.js';

/** In millimetres or degrees. */
const tolerance = 1e-5;

/**
 * FreeCAD's versions differ on what a negative distance means, and on which curve an angle at a
 * spline is measured from. Takes the reading under which the drawing has the stored value.
 */
export function orient(constraint: ConstraintJSON, geometry: GeometryJSON[]): ConstraintJSON {
  const others = otherReadings(constraint);
  if (others.length === 0) return constraint;
  return [constraint, ...others].find((reading) => holds(reading, geometry)) ?? constraint;
}

function otherReadings(constraint: ConstraintJSON): ConstraintJSON[] {
  const { type, on, value = 0 } = constraint;
  if (type === 'angle' && on.length === 3) return [{ ...constraint, on: [on[1], on[0], on[2]] }];
  if (type !== 'distance' || value >= 0) return [];
  const sides: ConstraintJSON['side'][] = [1, -1, [1, 1], [-1, 1], [1, -1], [-1, -1]];
  return sides.map((side) => ({ ...constraint, side }));
}

function holds(reading: ConstraintJSON, geometry: GeometryJSON[]): boolean {
  const measured = Sketch.fromJSON({ geometry, constraints: [reading] }).measure(reading.id);
  const error = measured - (reading.value ?? 0);
  const wholeTurns = reading.type === 'angle' ? 360 * Math.round(error / 360) : 0;
  return Math.abs(error - wholeTurns) < tolerance;
}
