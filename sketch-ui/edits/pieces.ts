/** The pieces that take a curve's place, and which of its points they keep. */
import type { PointField } from '../../solver2d/index.js';
import { type FlatItem, pointFields, withPointFields } from '../../kernel/plane/items.js';
import type { Path } from '../../kernel/plane/path.js';
import { distance } from '../../kernel/plane/plane.js';
import { canonicalPart, endNames, toleranceOf } from './parts.js';
import type { Revision } from './revision.js';
import type { CurveFigure } from './track.js';

export interface Piece {
  id: string;
  figure: CurveFigure;
  path: Path;
}

/** The reference that a part of a curve has among its pieces. Ends and a spline's points can go. */
export function successorOf(
  revision: Revision,
  curve: string,
  part: string,
  pieces: Piece[],
): string | undefined {
  const old = revision.draft.geometry.get(curve)!;
  if (pieces.length === 0 || old.type === 'line') return undefined;
  const isEnd = part === 'start' || part === 'end';
  if (!isEnd && old.type !== 'spline') return `${curve}.${part}`;
  const at = revision.position(`${curve}.${part}`);
  const endName = endNames.find((end) => canonicalPart(old, end) === canonicalPart(old, part));
  for (const { id, figure } of endName === 'end' ? pieces.toReversed() : pieces) {
    const tolerance = 10 * toleranceOf(figure);
    const match = pointFields(figure)
      .filter(([name]) => !endName || name === canonicalPart(figure, endName))
      .find(([, position]) => distance(position, at) <= tolerance);
    if (match) return `${id}.${isEnd ? part : match[0]}`;
  }
  return undefined;
}

/** Puts the pieces in the curve's place. A point that has a successor goes on sharing what it shared. */
export function storePieces(
  { draft }: Revision,
  curve: string,
  pieces: Piece[],
  successors: ReadonlyMap<string, string>,
): void {
  const stored = draft.geometry.get(curve)!;
  const shared = new Map<string | undefined, PointField>();
  for (const [part, field] of pointFields(stored)) {
    if (typeof field === 'string') shared.set(successors.get(`${curve}.${part}`), field);
  }
  if (pieces.length === 0) draft.geometry.delete(curve);
  for (const { id, figure } of pieces) {
    const { label: _label, ...shape } = figure;
    const fields = pointFields(figure).map(([part, at]) => shared.get(`${id}.${part}`) ?? at);
    const label = id === curve && stored.label ? { label: stored.label } : {};
    const item = { ...shape, ...label, id, construction: stored.construction };
    draft.add(withPointFields(item as FlatItem, fields));
  }
}
