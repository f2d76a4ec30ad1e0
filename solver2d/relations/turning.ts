/** Segments that must swing far keep their lengths, where nothing else decides those. */
import { wrap, type Detour, type Equation } from '../../numeric/equation.js';
import { Segment } from '../geometry/segment.js';
import type { Writer } from '../writer.js';

/** An angle that is off by more than this, in radians, is reached by swinging. */
const FAR = 0.1;

/** Lets the constraint's angle swing whichever of `curves` are segments. */
export function swing(write: Writer, angle: () => Equation | undefined, curves: unknown[]): void {
  write.detour = (): Detour | undefined => {
    const equation = angle();
    if (!equation || !write.equations.includes(equation)) return undefined;
    const error = wrap(equation.valueOn(write.tape) - equation.target, equation.period);
    if (Math.abs(error) < FAR) return undefined;
    const holds = curves.flatMap((curve) => (curve instanceof Segment ? curve.holds() : []));
    return holds.length > 0 ? { equations: write.equations, holds } : undefined;
  };
}
