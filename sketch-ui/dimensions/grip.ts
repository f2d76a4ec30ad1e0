/** The handle beside a hovered or selected label, by which its value is scrubbed. */
import { isDriven } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import { type Box, contains } from '../../kernel/plane/plane.js';
import type { DimensionFigure } from './figure.js';
import { isDerived } from './reading.js';

/** In pixels. */
const width = 20;

export function canScrub({ state }: Editor, dimension: DocumentConstraint): boolean {
  return Boolean(state.sketch?.isSolved) && isDriven(dimension) && !isDerived(dimension);
}

/** Where a label's grip is, if it now shows one. */
export function gripOf(editor: Editor, { id, box }: DimensionFigure): Box | undefined {
  const { sketch, hoverConstraint, selectedConstraints } = editor.state;
  const isAlone = selectedConstraints.length === 1 && selectedConstraints[0] === id;
  const dimension = id === hoverConstraint || isAlone ? sketch?.links.constraint(id) : undefined;
  if (!dimension || !canScrub(editor, dimension)) return undefined;
  return { minX: box.maxX, minY: box.minY - 1, maxX: box.maxX + width, maxY: box.maxY + 1 };
}

export function isOnGrip(editor: Editor, figure: DimensionFigure, screen: Vector): boolean {
  const grip = gripOf(editor, figure);
  return grip !== undefined && contains(grip, screen);
}
