import { InputError } from '../../../document/index.js';
import type { Transform, Vector } from '../../../solver2d/index.js';
import type { ActiveSketch } from '../../editor/active-sketch.js';
import type { Draft } from '../../editor/draft.js';
import type { Editor } from '../../editor/editor.js';
import { toleranceOf } from '../../edits/parts.js';
import { imageOf, turn } from '../../edits/similarity.js';
import { tidied, type Tighten } from '../../edits/slack.js';
import { type Figure, pointFields } from '../../geometry/items.js';
import { distance, minus, plus } from '../../geometry/plane.js';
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
 * Carries a selection through one gesture, as far as its constraints allow. The undo step begins with
 * the loosening of those that should give way, and is completed when the selection is set down.
 */
export class Carriage {
  private readonly originals: Figure[];
  private readonly tighten?: Tighten;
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
    if (!editor.state.sketch!.isSolved)
      throw new InputError('Nothing can move until the conflict is mended.');
    this.originals = figuresOf(editor, ids);
    this.tighten = reshape(editor, label, (draft) => loosen?.(draft));
    this.sketch = editor.state.sketch!;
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
    if (afresh && this.sketch.hasMoved) {
      this.editor.revert();
      [this.sketch, this.pose] = [this.editor.state.sketch!, atRest];
    }
    this.sketch.solver.transform(this.ids, {
      shift: minus(pose.shift, this.pose.shift),
      angle: pose.angle - this.pose.angle,
      scale: pose.scale / this.pose.scale,
      about: this.about,
    });
    this.pose = pose;
    this.editor.moved(this.followers);
  }

  /** Completes the step, or takes it back if nothing has moved. Says so if the selection was held. */
  setDown(): void {
    const { editor, sketch, isHeld } = this;
    const hasMoved = figuresOf(editor, this.ids).some(
      (figure, k) => JSON.stringify(figure, rounded) !== JSON.stringify(this.originals[k], rounded),
    );
    if (hasMoved)
      reshape(editor, this.label, (draft) => this.tighten?.(draft, sketch.solver), { amend: true });
    else editor.retract();
    const text = hasMoved
      ? 'Constraints held a part of the selection back.'
      : 'Constraints hold the selection where it is. Delete those that tie it down, and try again.';
    if (isHeld) editor.update({ toast: { text } });
  }

  cancel(): void {
    if (this.editor.state.sketch === this.sketch) this.editor.retract();
  }
}

/** For comparing figures, but for the last digits of a solve. */
function rounded(_key: string, value: unknown): unknown {
  return typeof value === 'number' ? tidied(value) : value;
}
