import { projectReferent } from '../../../kernel/history/projection.js';
import type { Element } from '../../../kernel/occt/solid.js';
import { splineOf } from '../../../kernel/occt/splines.js';
import type { Figure } from '../../../kernel/plane/items.js';
import { type Frame, toLocal } from '../../../kernel/space.js';
import type { Vector } from '../../../solver2d/index.js';

/** The projection of an element of a stored shape. A spline keeps its poles, as it does in FreeCAD. */
export function figureOf(element: Element, frame: Frame): Figure {
  const figure = projectReferent({ kind: 'elements', elements: [element] }, frame);
  const spline = figure.type === 'spline' ? splineOf(element) : undefined;
  if (!spline) return figure;
  const { points, weights, knots, degree } = spline;
  return {
    type: 'spline',
    controlPoints: points.map((at) => toLocal(frame, at).slice(0, 2) as Vector),
    degree,
    knots,
    ...(weights.some((weight) => weight !== weights[0]) && { weights }),
  };
}
