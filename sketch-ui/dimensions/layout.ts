/** Decides where each dimension's label goes, so that none lies on another. */
import type { DocumentConstraint } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import type { LayoutContext } from '../annotations/annotations.js';
import { plus } from '../../kernel/plane/plane.js';
import { type Choice, Choices } from './choices.js';
import { Callout, type DimensionFigure, grown } from './figure.js';
import { occupy, Sheet } from './sheet.js';
import type { Spot, Strokes } from './subjects/subject.js';
import { Outline } from './surroundings.js';

export type { DimensionFigure };

/** Pixels between a label and those before it, when it chooses its place. */
const spacing = 3;
/** How much better another place must be, for a label to leave the one that it has. */
const loyalty = 2;
/** How much more an edit or a zoom may put in a label's way before it looks for another place. */
const patience = 6.5;
/** A place that costs more than this is worse than leaving the label out. */
const mostCost = 70;

/** The steps that a label may take out of another's way, in pixels, shortest first. */
const nudges: Vector[] = [0, 10, -10, 20, -20, 34, -34, 50, -50]
  .flatMap((along) => [0, 9, -9, 18, -18, 36, -36].map((across): Vector => [along, across]))
  .toSorted((a, b) => Math.hypot(a[0], 1.5 * a[1]) - Math.hypot(b[0], 1.5 * b[1]));

/**
 * Labels that were put somewhere come first. Then come those that have a place at this zoom, so that
 * nothing jumps; and then the rest choose, small before large. `resting` figures stay as they are.
 */
export function layOutDimensions(
  context: LayoutContext,
  dimensions: DocumentConstraint[],
  resting: readonly DimensionFigure[] = [],
): DimensionFigure[] {
  const { editor, sketch, space } = context;
  const layout = new Layout(context);
  layout.sheet.figures.push(...resting);
  const queue = dimensions
    .flatMap((dimension) => Callout.of(editor, dimension) ?? [])
    .map((callout) => ({ callout, rank: layout.rankOf(callout.dimension) }))
    .sort((a, b) => a.rank - b.rank || bySize(a.callout, b.callout));
  for (const { callout } of queue) layout.add(callout);

  const { figures } = layout.sheet;
  if (!sketch.hasMoved) for (const figure of figures) occupy(space, figure);
  return figures;
}

/** Sizes that are alike but for rounding go by id, so that the order holds from frame to frame. */
function bySize(a: Callout, b: Callout): number {
  const [first, second] = [Math.fround(a.subject.size), Math.fround(b.subject.size)];
  if (first !== second) return first < second ? -1 : 1;
  return a.dimension.id < b.dimension.id ? -1 : 1;
}

class Layout {
  readonly sheet: Sheet;
  private readonly choices: Choices;
  private surroundings?: Outline;

  constructor(private readonly context: LayoutContext) {
    this.sheet = new Sheet(context.space);
    this.choices = context.editor.feature(Choices);
    this.choices.catchUp();
  }

  rankOf(dimension: DocumentConstraint): number {
    const choice = this.choices.of(dimension);
    if (choice && !choice.spot && this.isWanted(dimension)) return 0;
    if (dimension.placement) return 1;
    return choice?.spot && this.choices.isForThisZoom(choice) ? 2 : 3;
  }

  add(callout: Callout): void {
    const { dimension } = callout;
    const { placement } = dimension;
    const spot = placement ? { placement, shift: [0, 0] as Vector } : this.spotFor(callout);
    const strokes = spot && this.nudged(callout, spot);
    if (strokes) this.sheet.figures.push(callout.figureOf(strokes));
    if (placement && !strokes) this.choices.keep(dimension, this.nowhere);
  }

  private get nowhere(): Choice {
    return { spot: undefined, clutter: 0, scale: this.context.editor.state.camera.scale };
  }

  private get outline(): Outline {
    const { sketch, editor } = this.context;
    return (this.surroundings ??= new Outline(sketch.scene, editor.state.camera));
  }

  /** Such a one is shown even at the cost of another. */
  private isWanted({ id }: DocumentConstraint): boolean {
    const { sketch, editor } = this.context;
    return sketch.conflicting.has(id) || editor.state.selectedConstraints.includes(id);
  }

  private nudged(callout: Callout, { placement, shift }: Omit<Spot, 'cost'>): Strokes | undefined {
    for (const nudge of nudges) {
      const strokes = callout.strokesAt({ placement, shift: plus(shift, nudge) });
      const box = callout.boxOf(strokes);
      if (!Number.isFinite(box.minX + box.minY)) return undefined;
      if (this.sheet.isFree(box)) return strokes;
    }
    return undefined;
  }

  private spotFor(callout: Callout): Spot | undefined {
    const { dimension } = callout;
    const last = this.choices.of(dimension);
    if (last && this.choices.isCurrent(dimension) && (last.spot || !this.isWanted(dimension))) {
      return last.spot;
    }
    const choice = this.choose(callout, last);
    this.choices.keep(dimension, choice);
    return choice.spot;
  }

  private choose(callout: Callout, last?: Choice): Choice {
    const { sheet, outline } = this;
    const { isInView } = outline;
    let best = this.nowhere;
    let least = this.isWanted(callout.dimension) ? Infinity : mostCost;

    if (last?.spot) {
      const strokes = callout.strokesAt(last.spot);
      const box = callout.boxOf(strokes);
      // Nothing is known of what lies off the screen, so no better place could be found there.
      if (!isInView && !sheet.isOnScreen(box)) return last;
      if (sheet.isFree(box)) {
        const clutter = sheet.labelClutter(box, isInView);
        if (this.choices.isForThisZoom(last) && clutter < last.clutter + patience) return last;
        best = { ...best, spot: last.spot, clutter };
        const cost = last.spot.cost + clutter + sheet.lineClutter(callout, strokes, isInView);
        least = cost - loyalty;
      }
    }
    const spots = callout.subject.spots(callout.lettering, outline).sort((a, b) => a.cost - b.cost);
    for (const spot of spots) {
      if (spot.cost >= least) break;
      const strokes = callout.strokesAt(spot);
      const box = callout.boxOf(strokes);
      const clutter = sheet.labelClutter(box, isInView);
      const left = least - spot.cost - clutter;
      if (left <= 0 || !sheet.isFree(grown(box, spacing))) continue;
      const gain = left - sheet.lineClutter(callout, strokes, isInView, left);
      if (gain > 0) [best, least] = [{ ...best, spot, clutter }, least - gain];
    }
    return best;
  }
}
