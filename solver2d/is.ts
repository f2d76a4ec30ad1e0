/** The kinds of operand that constraints accept. */
import type { Tape } from '../numeric/tape.js';
import { Arc } from './geometry/arc.js';
import { CentralConic } from './geometry/conic.js';
import { Curve } from './geometry/curve.js';
import type { Item, Point } from './geometry/item.js';
import { Line } from './geometry/line.js';
import { Parabola } from './geometry/parabola.js';
import { Parametric } from './geometry/parametric.js';
import { Round } from './geometry/round.js';
import { Segment } from './geometry/segment.js';
import { Straight } from './geometry/straight.js';
import { Variable } from './geometry/variable.js';
import type { Acceptor, End } from './kind.js';
import type { Vec } from './vec.js';

function whole<T extends Item>(type: abstract new (...parameters: never[]) => T): Acceptor<T> {
  return ({ item, point: part }) => (!part && item instanceof type ? item : undefined);
}

export const point: Acceptor<Point> = (operand) => operand.point;
export const curve = whole(Curve);
export const straight = whole(Straight);
export const segment = whole(Segment);
export const round = whole(Round);
export const arc = whole(Arc);
export const centralConic = whole(CentralConic);
export const parabola = whole(Parabola);
export const variable = whole(Variable);

/** A curve that has a length. */
export const bounded: Acceptor<Curve> = (operand) =>
  operand.item instanceof Line ? undefined : curve(operand);

export const end: Acceptor<End> = ({ item, part, point: at }) =>
  at && item instanceof Curve && (part === 'start' || part === 'end')
    ? { curve: item, point: at, name: part }
    : undefined;

export interface Directed {
  direction(tape: Tape): Vec;
}

/** A straight, or a conic, which stands for its axis. */
export const directed: Acceptor<Directed> = (operand) =>
  straight(operand) ?? centralConic(operand) ?? parabola(operand);

/** The centre of a curve that has one, or a point. */
export const center: Acceptor<Point> = (operand) =>
  operand.point ?? (round(operand) ?? centralConic(operand))?.center;

/** A point, or a curve that can move. */
export const figure: Acceptor<Point | Curve> = (operand) =>
  operand.point ?? (operand.item instanceof Parametric ? undefined : curve(operand));

export const anything: Acceptor<Point | Item> = (operand) => operand.point ?? operand.item;
