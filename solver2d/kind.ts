/** What a kind of constraint is made of. */
import type { Curve, EndName } from './geometry/curve.js';
import type { Item, Point } from './geometry/item.js';
import type { Quantity } from './options.js';
import type { Writer } from './writer.js';

/** What a reference stands for: a whole item, or one of its points. */
export interface Operand {
  item: Item;
  point: Point | undefined;
  part: string | undefined;
}

/** One end of a curve. */
export interface End {
  curve: Curve;
  point: Point;
  name: EndName;
}

/** Gives an operand in the form that a constraint needs, if it is of the right kind. */
export type Acceptor<T> = (operand: Operand) => T | undefined;

/** One list of operands that a kind takes, and the equations for it. */
export interface Form<Operands extends unknown[] = unknown[]> {
  match(operands: readonly Operand[]): Operands | undefined;
  write(writer: Writer, ...operands: Operands): void;
  /** The points that it puts on points or curves. */
  incidences?(...operands: Operands): [Point, Point | Curve][];
}

/** The stored fields that mean something to a few kinds only. */
export const OWN_FIELDS = [
  'far',
  'ratio',
  'difference',
  'parameter',
  'order',
  'vector',
  'count',
  'coefficients',
] as const;

export interface ConstraintKind {
  type: string;
  /** What it takes, to follow the words "It takes". */
  accepts: string;
  /** Marks a dimension. */
  quantity?: Quantity;
  /** The dimension's value must be greater than zero. */
  positive?: boolean;
  /** Two operands may come in either order. */
  commutes?: boolean;
  /** Its equations hold even while its dimension only measures. */
  binds?: boolean;
  /** Its equations may repeat each other, as when two of its items share a point. */
  overstates?: boolean;
  /** Those of `OWN_FIELDS` that it reads. The others are refused, rather than ignored. */
  fields?: readonly (typeof OWN_FIELDS)[number][];
  /** The first that matches is used. */
  forms: readonly Form[];
}

type Acceptors<Operands extends unknown[]> = { [K in keyof Operands]: Acceptor<Operands[K]> };

/** A form with one operand for each acceptor. */
export function form<Operands extends unknown[]>(
  acceptors: [...Acceptors<Operands>],
  write: Form<NoInfer<Operands>>['write'],
  incidences?: Form<NoInfer<Operands>>['incidences'],
): Form<Operands> {
  const match = (operands: readonly Operand[]): Operands | undefined =>
    operands.length === acceptors.length ? (accept(operands, acceptors) as Operands) : undefined;
  return { match, write, incidences };
}

/** A form with one operand for each of `leading`, then a list of one or more for `each`. */
export function listForm<T, Leading extends unknown[] = []>(
  leading: [...Acceptors<Leading>],
  each: Acceptor<T>,
  write: (writer: Writer, list: T[], ...leading: Leading) => void,
): Form<[T[], ...Leading]> {
  const match = (operands: readonly Operand[]): [T[], ...Leading] | undefined => {
    const list = operands.slice(leading.length).map(each);
    if (list.length === 0 || list.includes(undefined)) return undefined;
    const first = accept(operands, leading);
    return first && [list as T[], ...(first as Leading)];
  };
  return { match, write, incidences: undefined };
}

function accept(
  operands: readonly Operand[],
  acceptors: readonly Acceptor<unknown>[],
): unknown[] | undefined {
  const accepted: unknown[] = [];
  for (let k = 0; k < acceptors.length; k++) {
    const value = acceptors[k](operands[k]);
    if (value === undefined) return undefined;
    accepted.push(value);
  }
  return accepted;
}

/** The first of a kind's forms that takes some operands, with the operands as it needs them. */
export function matchForm(
  kind: ConstraintKind,
  operands: readonly Operand[],
): { form: Form; operands: unknown[] } | undefined {
  const swapped = kind.commutes && operands.length === 2 ? operands.toReversed() : undefined;
  for (const candidate of kind.forms) {
    const matched = candidate.match(operands) ?? (swapped && candidate.match(swapped));
    if (matched) return { form: candidate, operands: matched };
  }
  return undefined;
}
