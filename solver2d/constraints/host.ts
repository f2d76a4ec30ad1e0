import type { Measure } from '../../numeric/equation.js';
import type { Scalar, Tape } from '../../numeric/tape.js';
import * as is from '../is.js';
import { form, type Acceptor, type ConstraintKind } from '../kind.js';
import type { HostConstraintKind, HostFunction } from '../options.js';
import { DEGREE, TURN } from '../plane.js';
import * as vec from '../vec.js';

type Reader = (tape: Tape) => Scalar[];

function reading(
  acceptor: Acceptor<{ unknowns: readonly number[] }>,
  pick?: number[],
): Acceptor<Reader> {
  return (operand) => {
    const unknowns = acceptor(operand)?.unknowns;
    const chosen = unknowns && (pick?.map((k) => unknowns.at(k)!) ?? unknowns);
    return chosen && ((tape) => chosen.map((unknown) => tape.read(unknown)));
  };
}

const READERS: Record<HostConstraintKind['on'][number], Acceptor<Reader>> = {
  point: ({ point }) =>
    point &&
    ((tape) => {
      const at = point.on(tape);
      return [vec.x(at), vec.y(at)];
    }),
  segment: reading(is.segment),
  circle: reading(is.round, [0, 1, -1]),
  variable: reading(is.variable),
};

/** Central differences, with a step that suits the spread of the numbers rather than their size. */
function differences(host: HostFunction, numbers: number[]): number[] {
  const spread = numbers.reduce(
    (most, number, k) => Math.max(most, Math.abs(number - numbers[k % 2])),
    0,
  );
  return numbers.map((number, k) => {
    const step = 1e-6 * (spread || Math.abs(number) || 1);
    const [low, high] = [number - step, number + step];
    return (host.value(numbers.with(k, high)) - host.value(numbers.with(k, low))) / (high - low);
  });
}

function measureBy(host: HostFunction, readers: Reader[], unit = 1): Measure {
  return (tape) => {
    const scalars = readers.flatMap((read) => read(tape));
    const numbers = scalars.map((scalar) => tape.value(scalar));
    const gradient = host.gradient?.(numbers) ?? differences(host, numbers);
    const result = tape.node(unit * host.value(numbers));
    scalars.forEach((scalar, k) => tape.depend(result, scalar, unit * gradient[k]));
    return result;
  };
}

/** Makes a kind of a host's functions. */
export function hostKind({
  type,
  on,
  equations = [],
  measure,
}: HostConstraintKind): ConstraintKind {
  const only = form<Reader[]>(
    on.map((name) => READERS[name]),
    (write, ...readers) => {
      for (const equation of equations) write.zero(measureBy(equation, readers));
      if (measure?.quantity === 'angle') write.dimension(measureBy(measure, readers, DEGREE), TURN);
      else if (measure) write.dimension(measureBy(measure, readers));
    },
  );
  const accepts = on.map((name) => `a ${name}`).join(', then ');
  return { type, accepts, quantity: measure?.quantity, binds: equations.length > 0, forms: [only] };
}
