import type { DocumentConstraint } from '../../document/index.js';
import type { LayoutContext } from '../annotations/annotations.js';
import type { Box } from '../geometry/plane.js';

export interface Glyph {
  /** Of its constraint, which may have several. */
  id: string;
  box: Box;
}

export function layOutGlyphs(_context: LayoutContext, _constraints: DocumentConstraint[]): Glyph[] {
  return [];
}
