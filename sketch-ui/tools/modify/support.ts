/** What the tools that change geometry have in common. */
import type { Vector } from '../../../solver2d/index.js';
import type { Draft } from '../../editor/draft.js';
import type { Editor } from '../../editor/editor.js';
import type { Scene } from '../../editor/scene.js';
import { type Curve, isBuiltIn, type Shape } from '../../editor/shapes.js';
import { settleExpressions } from '../../edits/expressions.js';
import { outlineOf, Track } from '../../edits/track.js';
import type { Figure } from '../../geometry/items.js';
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

/** An edit that may drop dimensions which the expressions of others use. */
export function reshape<Result>(
  editor: Editor,
  label: string,
  change: (draft: Draft) => Result,
): Result {
  const { file, sketch } = editor.state;
  const before = file!.evaluation.numbers(sketch!.source.id);
  return editor.edit(label, (draft) => {
    const result = change(draft);
    settleExpressions(draft, before, Object.keys(file!.document.parameters ?? {}));
    return result;
  });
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
