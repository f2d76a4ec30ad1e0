/** The recipes of the kinds that the main tool cannot tell from others. */
import type { Shape } from '../editor/shapes.js';
import { placeHint, type Recipe, refsOf } from './recipe.js';
import { isArc, isBounded, isPoint, isRound, isStraight } from './subjects/operands.js';

type Slot = (shape: Shape) => boolean;

/** Each shape takes the first empty slot that it fits. None if one finds no slot. */
function fill(slots: Slot[], shapes: Shape[]): (Shape | undefined)[] | undefined {
  const filled = slots.map((): Shape | undefined => undefined);
  for (const shape of shapes) {
    const index = slots.findIndex((fits, k) => !filled[k] && fits(shape));
    if (index < 0) return undefined;
    filled[index] = shape;
  }
  return filled;
}

/** One that needs a shape for each slot, picked in any order. */
function recipeOf(type: string, hint: string, ...slots: Slot[]): Recipe {
  return {
    hint: (shapes) => (shapes.length < slots.length ? hint : placeHint),
    takes: (shapes) => fill(slots, shapes) !== undefined,
    propose(picks) {
      const shapes = picks.map(({ shape }) => shape);
      const filled = fill(slots, shapes)?.filter((shape) => shape !== undefined);
      return filled?.length === slots.length ? { type, on: refsOf(filled) } : undefined;
    },
  };
}

const isEnd = (shape: Shape): boolean => isPoint(shape) && shape.role === 'end';

export const radius = recipeOf('radius', 'Pick a circle or an arc.', isRound);

export const diameter = recipeOf('diameter', 'Pick a circle or an arc.', isRound);

export const sweep = recipeOf('sweep', 'Pick an arc.', isArc);

export const distanceAlong = recipeOf(
  'distanceAlong',
  'Pick two points, and the line that gives the direction.',
  isPoint,
  isPoint,
  isStraight,
);

export const pointAlong = recipeOf(
  'pointAlong',
  'Pick a point, and the curve to put it on.',
  isPoint,
  isBounded,
);

const directionAtPoint = recipeOf('direction', '', isBounded, isPoint);

export const direction: Recipe = {
  hint(shapes) {
    if (shapes.length === 0) return 'Pick the end of a curve, or a curve and a point on it.';
    if (shapes.length === 2) return placeHint;
    if (isEnd(shapes[0])) return 'Click to place the dimension, or pick the curve that is meant.';
    return isPoint(shapes[0]) ? 'Pick the curve.' : 'Pick a point on the curve.';
  },
  takes: directionAtPoint.takes,
  propose(picks, label) {
    const shapes = picks.map(({ shape }) => shape);
    if (shapes.length !== 1 || !isEnd(shapes[0])) return directionAtPoint.propose(picks, label);
    // A spline's ends go by the names of its points, but act as ends only by their own.
    const end = shapes[0].ref.replace(/\.point0$/, '.start').replace(/\.point\d+$/, '.end');
    return { type: 'direction', on: [end] };
  },
};

export const curveLength: Recipe = {
  hint: ({ length }) =>
    length === 0 ? 'Pick a curve.' : 'Pick more curves to add up, or click to place the dimension.',
  takes: (shapes) => shapes.every(isBounded),
  propose: (picks) =>
    picks.length > 0 ? { type: 'length', on: picks.map(({ shape }) => shape.ref) } : undefined,
};
