/** Replaces a curve by pieces of itself, and keeps the constraints that still make sense. */
import type { DocumentConstraint } from '../../document/index.js';
import { leastBy } from '../../solver2d/geometry/curve.js';
import type { Vector } from '../../solver2d/index.js';
import type { FlatItem } from '../../kernel/plane/items.js';
import { pathOf } from '../../kernel/plane/path.js';
import { distance } from '../../kernel/plane/plane.js';
import { contactOn } from './contact.js';
import { isPattern, needsExtent, passToTwin, restateOnEnds } from './extent.js';
import { loosenPattern, loosenSymmetry } from './groups.js';
import { addStandIn, bequeath, releaseEnd, rename, withdraw } from './handover.js';
import { canonicalPart, endNames, gapTo, partsOf, toleranceOf } from './parts.js';
import { type Piece, storePieces, successorOf } from './pieces.js';
import type { Revision } from './revision.js';
import { type Hold, tiePieces } from './ties.js';
import type { CurveFigure } from './track.js';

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
  private hold: Hold = 'none';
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
      const [ref, successor] = [`${id}.${part}`, successorOf(revision, id, part, this.pieces)];
      const key = canonicalPart(this.old, part);
      if (successor) this.names.set(ref, successor);
      else this.lost.set(key, [...(this.lost.get(key) ?? []), ref]);
    }
  }

  run(): string[] {
    const { revision, id, pieces } = this;
    for (const names of this.lost.values()) releaseEnd(revision, names);
    this.leaveArcToPatterns();
    for (const constraint of revision.naming(id)) {
      if (needsExtent(revision, constraint, id)) this.loosen(constraint);
    }
    for (const constraint of revision.naming(id)) this.carry(constraint);
    const heirs = this.bequeathLost();
    rename(revision, this.names);
    storePieces(revision, id, pieces, this.names);
    this.moveToPieces();

    for (const heir of heirs) this.keepOnCurve(this.names.get(heir) ?? heir);
    const ids = pieces.map((piece) => piece.id);
    tiePieces(revision, ids, this.hold);
    return ids;
  }

  private get keepsEnds(): boolean {
    return endNames.every((end) => this.names.has(`${this.id}.${end}`));
  }

  /** An arc's points alone would repeat its radius, so a pattern keeps a whole arc, as construction. */
  private leaveArcToPatterns(): void {
    const { revision, id, old } = this;
    if (old.type !== 'arc' || old.construction) return;
    const patterns = revision.naming(id).filter(isPattern);
    if (patterns.length === 0) return;
    // A smooth join at a lost end goes too, as only the construction arc still ends there.
    const lostEnds = [...this.lost.values()].map(([ref]) => revision.position(ref));
    const joins = revision.naming(id).filter((constraint) => {
      const contact = constraint.type === 'tangent' && contactOn(revision, constraint, id);
      return contact && lostEnds.some((end) => distance(end, contact) <= this.tolerance);
    });
    passToTwin(revision, id, [...patterns, ...joins]);
    if (this.keepsEnds) this.hold = 'spanned';
    this.isPatterned = true;
  }

  private pieceAt(at: Vector): Piece | undefined {
    return this.pieces.find(({ path }) => gapTo(path, at) <= this.tolerance);
  }

  /** For a constraint that depends on where the curve ends. */
  private loosen(constraint: DocumentConstraint): void {
    const { revision, id, pieces } = this;
    const { type, on } = constraint;
    if (type === 'symmetric') return loosenSymmetry(revision, constraint);
    if (isPattern(constraint)) {
      this.isPatterned = true;
      for (const ref of loosenPattern(revision, constraint, id)) {
        if (!this.names.has(ref) && !this.keepsReach) addStandIn(revision, ref);
      }
      return;
    }
    if ((this.keepsEnds || this.keepsReach) && restateOnEnds(revision, constraint, id)) return;
    if (type === 'fixed' || type === 'rigid') {
      this.hold = 'frozen';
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
