/** Replaces a curve by pieces of itself, and keeps the constraints that still make sense. */
import type { DocumentConstraint } from '../../document/index.js';
import { leastBy } from '../../solver2d/geometry/curve.js';
import type { PointField, Vector } from '../../solver2d/index.js';
import { type FlatItem, pointFields, withPointFields } from '../geometry/items.js';
import { type Path, pathOf } from '../geometry/path.js';
import { distance } from '../geometry/plane.js';
import { contactOn } from './contact.js';
import { isPattern, needsExtent, restateOnEnds } from './extent.js';
import { loosenPattern, loosenSymmetry } from './groups.js';
import { addStandIn, bequeath, releaseEnd, rename, withdraw } from './handover.js';
import { canonicalPart, endNames, gapTo, hasEnds, partsOf, toleranceOf } from './parts.js';
import type { Revision } from './revision.js';
import { tiePieces } from './ties.js';
import type { CurveFigure } from './track.js';

interface Piece {
  id: string;
  figure: CurveFigure;
  path: Path;
}

export interface RecutOptions {
  /** The curve still counts as reaching its old ends, as at a fillet. Nothing on it is dropped. */
  keepsReach?: boolean;
}

class Recut {
  private readonly old: FlatItem;
  private readonly tolerance: number;
  private readonly pieces: Piece[];
  /** The new reference of each point that remains. */
  private readonly names = new Map<string, string>();
  /** The points that go, each by all of its names. */
  private readonly lost = new Map<string, string[]>();
  /** By constraint, the piece that it goes to once that is in the sketch. */
  private readonly moves = new Map<string, string>();
  /** Whether a constraint holds all the pieces where they are, so that they need no ties. */
  private isFrozen = false;
  private isPatterned = false;

  constructor(
    private readonly revision: Revision,
    private readonly id: string,
    figures: CurveFigure[],
    private readonly keepsReach: boolean,
  ) {
    this.old = revision.figure(id);
    this.tolerance = 10 * toleranceOf(this.old);
    this.pieces = figures.map((figure, k) => ({
      id: k === 0 ? id : revision.draft.newId(figure.type),
      figure,
      path: pathOf(figure),
    }));
    for (const part of partsOf(this.old)) {
      const [ref, successor] = [`${id}.${part}`, this.successorOf(part)];
      const key = canonicalPart(this.old, part);
      if (successor) this.names.set(ref, successor);
      else this.lost.set(key, [...(this.lost.get(key) ?? []), ref]);
    }
  }

  run(): string[] {
    const { revision, id, pieces } = this;
    for (const names of this.lost.values()) releaseEnd(revision, names);
    for (const constraint of revision.naming(id)) {
      if (needsExtent(revision, constraint, id)) this.loosen(constraint);
    }
    for (const constraint of revision.naming(id)) this.carry(constraint);
    const heirs = this.bequeathLost();
    rename(revision, this.names);
    this.store();
    this.moveToPieces();

    for (const heir of heirs) this.keepOnCurve(this.names.get(heir) ?? heir);
    const ids = pieces.map((piece) => piece.id);
    tiePieces(revision, ids, this.isFrozen);
    return ids;
  }

  /** The same point in a piece. Only ends and a spline's points can go. */
  private successorOf(part: string): string | undefined {
    const { old, pieces } = this;
    if (pieces.length === 0 || old.type === 'line') return undefined;
    const isEnd = part === 'start' || part === 'end';
    if (!isEnd && old.type !== 'spline') return `${this.id}.${part}`;
    const at = this.revision.position(`${this.id}.${part}`);
    const endName = endNames.find((end) => canonicalPart(old, end) === canonicalPart(old, part));
    for (const { id, figure } of endName === 'end' ? pieces.toReversed() : pieces) {
      const fields = pointFields(figure).filter(
        ([name]) => !endName || name === canonicalPart(figure, endName),
      );
      const match = fields.find(([, position]) => distance(position, at) <= this.tolerance);
      if (match) return `${id}.${isEnd ? part : match[0]}`;
    }
    return undefined;
  }

  private pieceAt(at: Vector): Piece | undefined {
    return this.pieces.find(({ path }) => gapTo(path, at) <= this.tolerance);
  }

  /** For a constraint that depends on where the curve ends. */
  private loosen(constraint: DocumentConstraint): void {
    const { revision, id, pieces } = this;
    const { type, on } = constraint;
    const keepsEnds = hasEnds(this.old) && endNames.every((end) => this.names.has(`${id}.${end}`));
    if (type === 'symmetric') return loosenSymmetry(revision, constraint);
    if (isPattern(constraint)) {
      this.isPatterned = true;
      for (const ref of loosenPattern(revision, constraint, id)) {
        if (!this.names.has(ref) && !this.keepsReach) addStandIn(revision, ref);
      }
      return;
    }
    if ((keepsEnds || this.keepsReach) && restateOnEnds(revision, constraint, id)) return;
    if (type === 'fixed' || type === 'rigid') {
      this.isFrozen = true;
      const others = pieces.slice(1).map((piece) => piece.id);
      return revision.draft.update(constraint.id, { on: [...on, ...others] });
    }
    revision.drop(constraint.id);
    if (type === 'midpoint' || type === 'pointAt' || type === 'pointAlong') {
      revision.offer('coincident', on);
    }
  }

  /** Any other constraint goes to the piece that it touches, or else to the first. */
  private carry(constraint: DocumentConstraint): void {
    const { revision, id, old, pieces } = this;
    if (pieces.length === 0) return withdraw(revision, constraint, [id]);
    if (this.keepsReach || constraint.type === 'fixed' || constraint.type === 'rigid') return;
    const contact = contactOn(revision, constraint, id);
    // A spline is nothing beyond its ends, so a constraint that touches no piece has lost its hold.
    const piece = contact ? this.pieceAt(contact) : old.type === 'spline' ? undefined : pieces[0];
    if (!piece) return revision.drop(constraint.id);
    this.moves.set(constraint.id, piece.id);
  }

  private moveToPieces(): void {
    const { draft } = this.revision;
    for (const [constraint, piece] of this.moves) {
      const on = draft.constraints
        .get(constraint)
        ?.on.map((ref) => (ref === this.id ? piece : ref));
      if (on)
        draft.update(constraint, { on, ...(this.old.type === 'spline' && { contact: undefined }) });
    }
  }

  private bequeathLost(): string[] {
    let heirs: string[] = [];
    for (const names of this.lost.values()) {
      const heir = bequeath(this.revision, names);
      heirs = [...heirs.filter((other) => !names.includes(other)), ...(heir ? [heir] : [])];
    }
    return heirs;
  }

  /** A point that remains goes on sharing what it shared. */
  private store(): void {
    const { revision, id } = this;
    const stored = revision.draft.geometry.get(id)!;
    const shared = new Map<string, PointField>();
    for (const [part, field] of pointFields(stored)) {
      if (typeof field === 'string') shared.set(this.names.get(`${id}.${part}`) ?? '', field);
    }
    if (this.pieces.length === 0) revision.draft.geometry.delete(id);
    for (const { id: own, figure } of this.pieces) {
      const { label: _label, ...shape } = figure;
      const fields = pointFields(figure).map(([part, at]) => shared.get(`${own}.${part}`) ?? at);
      const label = own === id && stored.label ? { label: stored.label } : {};
      const item = { ...shape, ...label, id: own, construction: stored.construction };
      revision.draft.add(withPointFields(item as FlatItem, fields));
    }
  }

  /** What was joined to a lost point stays on the curve, if the curve still passes there. */
  private keepOnCurve(heir: string): void {
    const { revision, pieces } = this;
    const at = revision.position(heir);
    const isHeld = this.keepsReach || this.isPatterned || this.old.type === 'line';
    const piece = isHeld ? leastBy(pieces, ({ path }) => gapTo(path, at)) : this.pieceAt(at);
    if (piece && revision.split(heir)[0] !== piece.id)
      revision.offer('coincident', [heir, piece.id]);
  }
}

/**
 * Replaces a curve by pieces of the same line, circle, conic or spline, in its order; with none, it
 * goes. The first keeps its id. Returns the ids of all. No offset may hold the curve: see `withoutOffsets`.
 */
export function recut(
  revision: Revision,
  id: string,
  pieces: CurveFigure[],
  { keepsReach = false }: RecutOptions = {},
): string[] {
  return new Recut(revision, id, pieces, keepsReach).run();
}
