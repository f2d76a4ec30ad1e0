import { Sketch, SketchError, type SplineJSON, type Vector } from '../../../solver2d/index.js';
import { Unsupported } from '../unsupported.js';
import type { Element } from '../xml.js';
import type { Shape } from './shape.js';

/** The highest that OpenCascade allows. */
const highestDegree = 25;

export function readSpline(element: Element): Shape {
  const degree = element.integer('Degree');
  if (degree < 1 || degree > highestDegree) element.refuse(`has the degree ${degree}`);
  const closed = element.integer('IsPeriodic', 0) !== 0;
  const poles = element.children('Pole');
  const weights = poles.map((pole) => pole.number('Weight', 1));
  const knots = element.children('Knot').flatMap((knot, index) => {
    const multiplicity = knot.integer('Mult');
    if (multiplicity < 1 || multiplicity > degree + 1) {
      knot.refuse(`has the multiplicity ${multiplicity} in a spline of degree ${degree}`);
    }
    // The first and last knots of a period are one knot, whose repeats are counted at the end.
    return Array<number>(closed && index === 0 ? 1 : multiplicity).fill(knot.number('Value'));
  });
  if (knots.length !== poles.length + 1 + (closed ? 0 : degree)) {
    element.refuse(`has ${knots.length} knots, which do not fit its ${poles.length} poles`);
  }
  return {
    type: 'spline',
    controlPoints: poles.map((pole): Vector => [pole.number('X'), pole.number('Y')]),
    degree,
    knots,
    ...(weights.some((weight) => weight !== weights[0]) && { weights }),
    ...(closed && { closed }),
  };
}

/** The point at the first knot of a closed spline. */
export function seamOf(spline: SplineJSON): Vector {
  const anyTolerance = 1e6;
  try {
    const sketch = Sketch.fromJSON({ geometry: [spline], constraints: [] });
    return sketch.outline(spline.id, anyTolerance)[0];
  } catch (error) {
    throw error instanceof SketchError ? new Unsupported('its spline is not valid') : error;
  }
}
