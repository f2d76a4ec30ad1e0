/** Puts a small symbol beside each constraint's geometry, as far as there is room. */
import type { DocumentConstraint } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import type { LayoutContext } from '../annotations/annotations.js';
import { Curve } from '../editor/shapes.js';
import type { EditorState } from '../editor/state.js';
import {
  between,
  type Box,
  boxAround,
  contains,
  corners,
  distance,
  minus,
} from '../../kernel/plane/plane.js';
import { type Anchor, anchorsOf, isJoin } from './anchors.js';
import { perSketch } from './per-sketch.js';
import { type Fault, faultOf } from './repeats.js';
import { glyphBox, spotsAround, Stretch } from './spots.js';

export interface Glyph {
  /** Of its constraint, which may have several. */
  id: string;
  /** The same, and the other constraints of its type at that place, for which it also stands. */
  ids: string[];
  type: string;
  box: Box;
  fault?: Fault;
  /** The point of the sketch that it stands beside, unless it marks a curve. */
  at?: Vector;
  /** It has its place, but shows only on a hover. */
  isLatent: boolean;
}

/** Who gets room first. Up to `nearSelection`, a glyph is shown however crowded its place is. */
const rank = { conflict: 0, selected: 1, redundant: 2, nearSelection: 3, plain: 4, join: 5 };

/** A curve that is fewer pixels long than this has no glyphs. */
const leastLength = 28;
/** A square of `size` pixels holds only so many glyphs, and fewer once the whole view is `busy`. */
const neighbourhood = { size: 84, most: 4, busy: 24, mostIfBusy: 2 };
/** Nearer than this many pixels, two points look like one. */
const samePlace = 1;

/** What does not change with the view. Glyphs are laid out only while a sketch stands still. */
const surveyOf = perSketch(({ scene }) => ({
  anchors: new Map<string, Anchor[]>(),
  center: between(...corners(scene.bounds() ?? boxAround([[0, 0]])), 0.5),
}));

export function isAtHoveredPoint({ at }: Glyph, state: Readonly<EditorState>): boolean {
  const { sketch, camera, hover } = state;
  const hovered = at && hover !== undefined && sketch?.scene.position(hover);
  return hovered ? distance(at, hovered) * camera.scale < samePlace : false;
}

/** A join stays while the pointer goes from its point to its glyph. */
export function isShown(glyph: Glyph, state: Readonly<EditorState>): boolean {
  const isHovered = glyph.ids.some((id) => id === state.hoverConstraint);
  return !glyph.isLatent || isHovered || isAtHoveredPoint(glyph, state);
}

/** A join's glyph reaches out towards its point, so that no gap between them hides it again. */
export function glyphAt(
  glyphs: readonly Glyph[],
  screen: Vector,
  state: Readonly<EditorState>,
): Glyph | undefined {
  return glyphs.find((glyph) => {
    const box = glyph.isLatent ? boxAround(corners(glyph.box), 4) : glyph.box;
    return contains(box, screen) && isShown(glyph, state);
  });
}

export function layOutGlyphs(context: LayoutContext, constraints: DocumentConstraint[]): Glyph[] {
  const { scene } = context.sketch;
  const isBusy = constraints.filter((each) => !isJoin(scene, each)).length > neighbourhood.busy;
  const board = new Board(context, isBusy ? neighbourhood.mostIfBusy : neighbourhood.most);
  const ranked = constraints.map((constraint) => ({ constraint, order: board.rankOf(constraint) }));
  for (const { constraint, order } of ranked.toSorted((a, b) => a.order - b.order)) {
    board.add(constraint, order);
  }
  return board.glyphs;
}

class Board {
  readonly glyphs: Glyph[] = [];
  private readonly byPlace = new Map<string, Glyph>();
  private readonly stretches = new Map<Curve, Stretch>();
  private readonly crowds = new Map<string, number>();
  private readonly selected: Set<string>;
  /** The selected curves, and the places of the selected points. */
  private readonly selectedPlaces: Set<string>;

  constructor(
    private readonly context: LayoutContext,
    private readonly mostInSquare: number,
  ) {
    const { sketch, editor } = context;
    const { selection, selectedConstraints } = editor.state;
    this.selected = new Set(selectedConstraints);
    // A large selection is there to be moved or deleted, not to be studied.
    const studied = selection.length > 6 ? [] : selection;
    const shapes = studied.flatMap((ref) => sketch.scene.shape(ref) ?? []);
    this.selectedPlaces = new Set(
      shapes.map((shape) => this.nameOf(shape.kind === 'curve' ? shape : shape.at)),
    );
  }

  rankOf(constraint: DocumentConstraint): number {
    const { sketch } = this.context;
    const [fault, isPlainJoin] = [faultOf(sketch, constraint.id), isJoin(sketch.scene, constraint)];
    if (fault === 'conflict' && !isPlainJoin) return rank.conflict;
    if (this.selected.has(constraint.id)) return rank.selected;
    if (fault === 'redundant') return rank.redundant;
    const isSelected = (anchor: Anchor): boolean => this.selectedPlaces.has(this.nameOf(anchor));
    if (this.selectedPlaces.size > 0 && this.anchorsOf(constraint).some(isSelected)) {
      return rank.nearSelection;
    }
    return isPlainJoin ? rank.join : rank.plain;
  }

  add(constraint: DocumentConstraint, order: number): void {
    const { id, type } = constraint;
    const fault = faultOf(this.context.sketch, id);
    for (const anchor of this.anchorsOf(constraint)) {
      const place = `${type} ${this.nameOf(anchor)}`;
      const alike = this.byPlace.get(place);
      if (alike && order >= rank.plain) {
        alike.ids.push(id);
        continue;
      }
      const box = this.roomBeside(anchor, order);
      if (!box) continue;
      const at = anchor instanceof Curve ? undefined : anchor;
      const glyph: Glyph = { id, ids: [id], type, box, fault, at, isLatent: order === rank.join };
      this.glyphs.push(glyph);
      if (!fault) this.byPlace.set(place, glyph);
      this.context.space.addLabel(box);
    }
  }

  private anchorsOf(constraint: DocumentConstraint): Anchor[] {
    const { sketch } = this.context;
    const known = surveyOf(sketch).anchors;
    const anchors = known.get(constraint.id) ?? anchorsOf(sketch.scene, constraint);
    known.set(constraint.id, anchors);
    return anchors;
  }

  private nameOf(anchor: Anchor): string {
    if (anchor instanceof Curve) return anchor.ref;
    const { scale } = this.context.editor.state.camera;
    return anchor.map((coordinate) => Math.round((coordinate * scale) / samePlace + 0.01)).join();
  }

  private roomBeside(anchor: Anchor, order: number): Box | undefined {
    const { space } = this.context;
    const isInsistent = order <= rank.nearSelection;
    let overLine: Box | undefined;
    for (const spot of this.spotsBeside(anchor, isInsistent)) {
      const box = glyphBox(spot);
      if (!corners(box).every((corner) => contains(space.screen, corner))) continue;
      const { labels, lines } = space.crowding(box);
      if (labels > 0) continue;
      if (lines === 0) return order !== rank.plain || this.joinCrowd(spot) ? box : undefined;
      overLine ??= box;
    }
    return isInsistent ? overLine : undefined;
  }

  private spotsBeside(anchor: Anchor, isInsistent: boolean): Iterable<Vector> {
    const { camera } = this.context.editor.state;
    if (!(anchor instanceof Curve)) return spotsAround(camera.toScreen(anchor), isInsistent);
    const stretch = this.stretches.get(anchor) ?? new Stretch(anchor, camera);
    this.stretches.set(anchor, stretch);
    if (stretch.length < leastLength && !isInsistent) return [];
    return stretch.spots(camera.toScreen(surveyOf(this.context.sketch).center), isInsistent);
  }

  /** Counts a glyph in, unless its neighbourhood is full. The squares move with the sketch. */
  private joinCrowd(spot: Vector): boolean {
    const fromOrigin = minus(spot, this.context.editor.state.camera.toScreen([0, 0]));
    const square = fromOrigin.map((pixels) => Math.floor(pixels / neighbourhood.size)).join();
    const crowd = this.crowds.get(square) ?? 0;
    this.crowds.set(square, crowd + 1);
    return crowd < this.mostInSquare;
  }
}
