import { Equation, GROUND } from '../../numeric/equation.js';
import * as is from '../is.js';
import { form, type Acceptor, type ConstraintKind } from '../kind.js';

/** A dimension that sets one unknown of a curve. */
function radiusKind<T>(
  type: string,
  accepts: string,
  acceptor: Acceptor<T>,
  unknownOf: (curve: T) => number,
): ConstraintKind {
  const only = form<[T]>([acceptor], (write, curve) => {
    write.measured = Equation.link(unknownOf(curve), GROUND);
  });
  return { type, accepts, quantity: 'length', positive: true, forms: [only] };
}

const CONICS = 'an ellipse, an elliptical arc or a hyperbola';

export const radius = radiusKind('radius', 'a circle or an arc', is.round, (round) => round.radius);
export const majorRadius = radiusKind(
  'majorRadius',
  CONICS,
  is.centralConic,
  (conic) => conic.majorRadius,
);
export const minorRadius = radiusKind(
  'minorRadius',
  CONICS,
  is.centralConic,
  (conic) => conic.minorRadius,
);
