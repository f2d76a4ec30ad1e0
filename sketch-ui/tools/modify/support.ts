/** What the tools that change geometry have in common. */
import { InputError } from '../../../document/index.js';
import { leastBy } from '../../../solver2d/geometry/curve.js';
import type { Vector } from '../../../solver2d/index.js';
import type { Draft } from '../../editor/draft.js';
import type { Editor } from '../../editor/editor.js';
import type { Scene } from '../../editor/scene.js';
import { Curve, isBuiltIn, type Shape } from '../../editor/shapes.js';
import { imageOf, type Similarity } from '../../edits/similarity.js';
import { outlineOf, Track } from '../../edits/track.js';
import { type Figure, pointFields } from '../../../kernel/plane/items.js';
import { between, type Box, boxAround, corners, distance } from '../../../kernel/plane/plane.js';
import type { Pointer } from '../tool.js';

export const sceneOf = (editor: Editor): Scene => editor.state.sketch!.scene;

export const placeOf = (editor: Editor, { screen }: Pointer): Vector =>
  editor.state.camera.toSketch(screen);

export const isOwnCurve = (shape: Shape): shape is Curve =>
  shape.kind === 'curve' && !isBuiltIn(shape.ref);

/** The sketch's own curve under the pointer, and the nearest place on it. */
export function curveUnder(
  editor: Editor,
  { screen }: Pointer,
  accepts: (curve: Curve) => boolean = () => true,
): { curve: Curve; at: Vector } | undefined {
  const hit = editor.pick(screen, (shape) => isOwnCurve(shape) && accepts(shape));
  return hit && { curve: hit.shape as Curve, at: hit.at };
}

/** An unbounded line counts as far as it is in view. */
export function trackOf(editor: Editor, curve: Curve): Track {
  return new Track(curve, editor.state.camera.visible());
}

/** A polyline that looks smooth at the present zoom. */
export function shownOutline(editor: Editor, figure: Figure): Vector[] {
  return outlineOf(figure, 0.2 / editor.state.camera.scale);
}

export const parametersOf = (editor: Editor): string[] =>
  Object.keys(editor.document?.parameters ?? {});

/**
 * An edit that is refused if it leaves a sketch that solved without a solution.
 * @throws InputError
 */
export function reshape<Result>(
  editor: Editor,
  label: string,
  change: (draft: Draft) => Result,
): Result {
  const wasSolved = editor.state.sketch!.isSolved;
  const result = editor.edit(label, change);
  if (!wasSolved || editor.state.sketch!.isSolved) return result;
  editor.retract();
  throw new InputError(
    `${label} would leave the constraints without a solution, so nothing was changed.`,
  );
}

/** Remembers an answer for each curve, until the sketch or the view changes. */
export class CurveMemo<Answer> {
  private answers = new Map<Curve, Answer>();
  private seen: unknown[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly compute: (curve: Curve) => Answer,
  ) {}

  get(curve: Curve): Answer {
    const { sketch, camera } = this.editor.state;
    if (this.seen[0] !== sketch || this.seen[1] !== camera) this.answers = new Map();
    this.seen = [sketch, camera];
    if (!this.answers.has(curve)) this.answers.set(curve, this.compute(curve));
    return this.answers.get(curve)!;
  }
}

/** More figures than this are left out of a preview, which has to keep up with the pointer. */
const mostShown = 1500;

export function imagesOf(figures: readonly Figure[], motions: Similarity[]): Figure[] {
  const shown = motions.slice(0, Math.ceil(mostShown / figures.length));
  return shown.flatMap((motion) => figures.map((figure) => imageOf(figure, motion)));
}

export function figuresOf(editor: Editor, ids: readonly string[]): Figure[] {
  return ids.map((id) => sceneOf(editor).item(id)!);
}

export function boxOfFigures(figures: readonly Figure[]): Box {
  return boxAround(
    figures.flatMap((figure) => {
      const box = figure.type === 'point' ? undefined : new Curve('', figure, 'free').box;
      return box ? corners(box) : pointFields(figure).map(([, at]) => at);
    }),
  );
}

/** The point of some figures that is nearest to their middle: what the pointer holds them by. */
export function handleOf(figures: readonly Figure[]): Vector {
  const middle = between(...corners(boxOfFigures(figures)), 0.5);
  const points = figures.flatMap((figure) => pointFields(figure).map(([, at]) => at));
  return leastBy(points, (at) => distance(at, middle))!;
}

/** Starts a tool that picks for itself. */
export function takeAim(editor: Editor): void {
  editor.select();
  editor.update({ cursor: 'crosshair' });
}
