import type { DocumentConstraint } from '../../document/index.js';
import type { LayoutContext } from '../annotations/annotations.js';
import type { Box } from '../geometry/plane.js';

export interface DimensionFigure {
  id: string;
  /** Around its label. */
  box: Box;
}

export function layOutDimensions(
  _context: LayoutContext,
  _dimensions: DocumentConstraint[],
): DimensionFigure[] {
  return [];
}
