/** The forms that several constraints have in common. */
import type { NewConstraint } from '../editor/draft.js';
import type { Shape } from '../editor/shapes.js';
import { type Accept, bent, curve, directed, end, type Form, movable, point } from './forms.js';
import { endName, middleLast, relate } from './operands.js';

/** Past this many items, one Fix holds them all. */
const mostFixedApart = 12;

export const single = (type: string, ...slots: Accept[]): Form => ({
  slots,
  isApart: slots.length === 2,
  build: (shapes) => [relate(type, ...shapes)],
});

/** Any number that are alike, each related to the next. */
export const chain = (accepts: Accept, ...types: string[]): Form => ({
  slots: [accepts, accepts],
  repeats: true,
  build: (shapes) =>
    shapes
      .slice(1)
      .flatMap((next, index) => types.map((type) => relate(type, shapes[index], next))),
});

/** One shape, and any number of others that are each related to it. */
export const star = (type: string, hub: Accept, spoke: Accept): Form => ({
  slots: [hub, spoke],
  repeats: true,
  isApart: true,
  build: ([first, ...others]) => others.map((other) => relate(type, other, first)),
});

export const alongAxis = (type: string): Form[] => [
  {
    slots: [(shape) => directed(shape) && movable(shape)],
    repeats: true,
    build: (shapes) => shapes.map((shape) => relate(type, shape)),
  },
  chain(point, type),
];

/** The ways of saying where two curves meet. */
export const atJoin = (type: string): Form[] => [
  { slots: [end, end], build: (ends) => [{ type, on: ends.map(endName) }] },
  { slots: [end, curve], isApart: true, build: ([a, b]) => [{ type, on: [endName(a), b.ref] }] },
  single(type, curve, bent, point),
];

/** Three that are alike, of which one is the mirror between the others. */
export const aroundMiddle = (type: string, accepts: Accept): Form => ({
  slots: [accepts, accepts, accepts],
  build: (shapes) => [relate(type, ...middleLast(shapes))],
});

export function fix(shapes: Shape[]): NewConstraint[] {
  if (shapes.length > mostFixedApart) return [relate('fixed', ...shapes)];
  return shapes.map((shape) => relate('fixed', shape));
}
