import { Evaluation } from '../../../document/evaluation.js';
import { type DocumentSketch, InputError } from '../../../document/index.js';
import { Sketch, type SketchJSON, type Transform, type Vector } from '../../../solver2d/index.js';
import { ActiveSketch } from '../../editor/active-sketch.js';
import { Draft } from '../../editor/draft.js';
import type { Editor } from '../../editor/editor.js';
import { withSketch } from '../../editor/rebuild.js';
import { toleranceOf } from '../../edits/parts.js';
import { imageOf, turn } from '../../edits/similarity.js';
import { tidied, type Tighten } from '../../edits/slack.js';
import { type Figure, pointFields } from '../../../kernel/plane/items.js';
import { distance, minus, plus } from '../../../kernel/plane/plane.js';
import { figuresOf, reshape } from './support.js';

export type Pose = Required<Omit<Transform, 'about'>>;

export const atRest: Pose = { shift: [0, 0], angle: 0, scale: 1 };

function lieAlike(a: Figure, b: Figure, shift: Vector): boolean {
  const tolerance = 100 * toleranceOf(b);
  const size = (figure: Figure): number =>
    'radius' in figure ? figure.radius : 'majorRadius' in figure ? figure.majorRadius : 0;
  const points = pointFields(b);
  const isNear = ([, at]: [string, Vector], k: number): boolean =>
    distance(at, plus(points[k][1], shift)) <= tolerance;
  return pointFields(a).every(isNear) && Math.abs(size(a) - size(b)) <= tolerance;
}

/**
 * Carries a selection through one gesture, as far as its constraints allow. Those that should give way
 * are loosened in a pose of the editor, so the document changes only when the selection is set down.
 */
export class Carriage {
  private readonly originals: Figure[];
  private readonly tighten?: Tighten;
  private readonly loosened: DocumentSketch;
  private readonly numbers: SketchJSON;
  private readonly followers: string[];
  private sketch: ActiveSketch;
  private pose = atRest;

  /** @throws InputError */
  constructor(
    private readonly editor: Editor,
    private readonly label: string,
    private readonly ids: string[],
    private readonly about: Vector,
    loosen?: (draft: Draft) => Tighten,
  ) {
    const previous = editor.state.sketch!;
    if (!previous.isSolved) throw new InputError('Nothing can move until the conflict is mended.');
    this.originals = figuresOf(editor, ids);
    const evaluate = (version: DocumentSketch): SketchJSON =>
      Evaluation.now(withSketch(editor.document!, version)).numbers(version.id);
    const draft = new Draft(previous.source, evaluate, Sketch.fromJSON);
    this.tighten = loosen?.(draft);
    this.loosened = draft.finish();
    this.numbers = evaluate(this.loosened);
    this.sketch = this.show(previous);
    this.followers = this.sketch.followers(ids);
  }

  /** Whether constraints have kept it from where it was sent. */
  get isHeld(): boolean {
    const { shift, angle, scale } = this.pose;
    const motion = turn(this.about, angle, scale);
    return !figuresOf(this.editor, this.ids).every((figure, k) =>
      lieAlike(figure, imageOf(this.originals[k], motion), shift),
    );
  }

  /** @param afresh Starts again from the drawing, so that the result does not depend on the way there. */
  moveTo(pose: Pose, afresh = false): void {
    if (afresh && this.sketch.hasMoved) [this.sketch, this.pose] = [this.show(), atRest];
    this.sketch.solver.transform(this.ids, {
      shift: minus(pose.shift, this.pose.shift),
      angle: pose.angle - this.pose.angle,
      scale: pose.scale / this.pose.scale,
      about: this.about,
    });
    this.pose = pose;
    this.editor.moved(this.followers);
  }

  /** Makes one undo step, if anything has moved. Says so if the selection was held. */
  setDown(): void {
    const { editor, sketch, isHeld } = this;
    const hasMoved = figuresOf(editor, this.ids).some(
      (figure, k) => JSON.stringify(figure, rounded) !== JSON.stringify(this.originals[k], rounded),
    );
    const { geometry, constraints } = sketch.stored();
    editor.settle();
    if (hasMoved) {
      reshape(editor, this.label, (draft) => {
        draft.geometry = new Map(geometry.map((item) => [item.id, item]));
        draft.constraints = new Map(constraints.map((constraint) => [constraint.id, constraint]));
        this.tighten?.(draft, sketch.solver);
      });
    }
    const text = hasMoved
      ? 'Constraints held a part of the selection back.'
      : 'Constraints hold the selection where it is. Delete those that tie it down, and try again.';
    if (isHeld) editor.update({ toast: { text } });
  }

  private show(previous?: ActiveSketch): ActiveSketch {
    const sketch = new ActiveSketch(this.loosened, this.numbers, { previous });
    this.editor.update({ sketch });
    this.editor.pose();
    return sketch;
  }
}

/** For comparing figures, but for the last digits of a solve. */
function rounded(_key: string, value: unknown): unknown {
  return typeof value === 'number' ? tidied(value) : value;
}
