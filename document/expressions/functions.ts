import { InputError, quote } from '../errors.js';
import { suggestChoice } from '../wording.js';
import {
  checkDivisor,
  divide,
  inCommonUnit,
  multiply,
  power,
  quantity,
  valueAs,
  type Quantity,
} from './quantity.js';

/** A function or an operator. */
export interface Operation {
  /** The fewest and the most operands. */
  readonly takes: readonly [number, number];
  apply(operands: Quantity[]): Quantity;
}

const degree = Math.PI / 180;

function unary(apply: (a: Quantity) => Quantity): Operation {
  return { takes: [1, 1], apply: ([a]) => apply(a) };
}

function binary(apply: (a: Quantity, b: Quantity) => Quantity): Operation {
  return { takes: [2, 2], apply: ([a, b]) => apply(a, b) };
}

function keepingUnit(
  combine: (...values: number[]) => number,
  fewest = 1,
  most = fewest,
): Operation {
  return { takes: [fewest, most], apply: (operands) => inCommonUnit(operands, combine) };
}

function ofNumber(compute: (value: number) => number): Operation {
  return unary((a) => quantity(compute(valueAs(a, 'number'))));
}

function ofAngle(compute: (degrees: number) => number): Operation {
  return unary((a) => quantity(compute(valueAs(a, 'angle'))));
}

function toAngle(compute: (value: number) => number): Operation {
  return unary((a) => quantity(compute(valueAs(a, 'number')) / degree, 'angle'));
}

/** Exact where the result is 0, ½ or 1, so that `cos(90)` is 0 and `tan(90)` is refused. */
function sine(degrees: number): number {
  const value = Math.sin((degrees % 360) * degree);
  const half = Math.round(2 * value) / 2;
  return degrees % 30 === 0 && Math.abs(value - half) < 1e-9 ? half : value;
}

function cosine(degrees: number): number {
  return sine(90 - (degrees % 360));
}

/** Has the sign of the divisor. */
function modulo(dividend: number, divisor: number): number {
  checkDivisor(divisor);
  return dividend - divisor * Math.floor(dividend / divisor);
}

/** Halves round away from zero. */
function round([a, digits = quantity(0)]: Quantity[]): Quantity {
  const scale = 10 ** valueAs(digits, 'number');
  return { ...a, value: (Math.sign(a.value) * Math.round(Math.abs(a.value) * scale)) / scale };
}

function logarithm([a, base]: Quantity[]): Quantity {
  return quantity(Math.log(valueAs(a, 'number')) / (base ? Math.log(valueAs(base, 'number')) : 1));
}

const pow = binary((a, b) => power(a, valueAs(b, 'number')));

/** The only functions that an expression may call. */
const functions: ReadonlyMap<string, Operation> = new Map(
  Object.entries<Operation>({
    sin: ofAngle(sine),
    cos: ofAngle(cosine),
    tan: ofAngle((degrees) => sine(degrees) / cosine(degrees)),
    asin: toAngle(Math.asin),
    acos: toAngle(Math.acos),
    atan: toAngle(Math.atan),
    atan2: binary((y, x) => quantity(inCommonUnit([y, x], Math.atan2).value / degree, 'angle')),
    sqrt: unary((a) => power(a, 1 / 2, Math.sqrt(a.value))),
    cbrt: unary((a) => power(a, 1 / 3, Math.cbrt(a.value))),
    abs: keepingUnit(Math.abs),
    min: keepingUnit(Math.min, 1, Infinity),
    max: keepingUnit(Math.max, 1, Infinity),
    round: { takes: [1, 2], apply: round },
    floor: keepingUnit(Math.floor),
    ceil: keepingUnit(Math.ceil),
    exp: ofNumber(Math.exp),
    log: { takes: [1, 2], apply: logarithm },
    log10: ofNumber(Math.log10),
    pow,
    hypot: keepingUnit(Math.hypot, 1, Infinity),
    mod: keepingUnit(modulo, 2),
    sign: unary((a) => quantity(Math.sign(a.value))),
  }),
);

export function findFunction(name: string): Operation {
  const operation = functions.get(name);
  if (operation) return operation;
  const hint = suggestChoice(name, [...functions.keys()]);
  throw new InputError(`The function ${quote(name)} is not allowed.${hint}`);
}

/** The only operators, by the names that the parser gives them. */
export const operators: ReadonlyMap<string, Operation> = new Map(
  Object.entries<Operation>({
    add: keepingUnit((a, b) => a + b, 2),
    subtract: keepingUnit((a, b) => a - b, 2),
    multiply: binary(multiply),
    divide: binary(divide),
    pow,
    unaryMinus: keepingUnit((a) => -a),
    unaryPlus: keepingUnit((a) => a),
  }),
);
