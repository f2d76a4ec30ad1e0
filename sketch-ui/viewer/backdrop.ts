import type { TangencyDocument } from '../../document/index.js';
import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import { Stage, type Target, type TargetKind } from '../solids/stage.js';
import type * as Picking from './picking.js';
import { Scenery, type Setting } from './scenery.js';
import { Eye } from './sight.js';

/** The solid behind the open sketch: it is fitted with the sketch, and a tool can point at it. */
export class Backdrop {
  /** Resolves when `pick` can answer. It is there from the first time that a solid is shown. */
  ready?: Promise<void>;
  private picking?: typeof Picking;
  private setting?: Setting;
  private sketchId?: string;
  /** The document as it was when the sketch was opened, until the solid has been fitted. */
  private unfitted?: TangencyDocument;

  constructor(private readonly editor: Editor) {
    editor.subscribe(() => this.observe());
    this.observe();
  }

  /** The vertex, edge or face that is seen at a place on the canvas. */
  pick(
    screen: Vector,
    kinds: readonly TargetKind[] = ['vertex', 'edge', 'face'],
  ): Target | undefined {
    const sight = this.setting && this.editor.feature(Eye).sight;
    const accepts = ({ kind }: Target): boolean => kinds.includes(kind);
    return sight && this.picking?.pick(sight, screen, this.editor.reach, accepts);
  }

  /** Lights what `pick` gave; with none, nothing. */
  light(target?: Target): void {
    this.editor.feature(Stage).update({ hover: target });
  }

  private observe(): void {
    const { editor } = this;
    const { sketch } = editor.state;
    const id = editor.feature(Stage).mode === 'sketch' ? sketch?.source.id : undefined;
    const setting = id === undefined ? undefined : editor.feature(Scenery).setting;
    if (id !== this.sketchId) [this.sketchId, this.unfitted] = [id, editor.document];
    if (setting !== this.setting) {
      this.setting = setting;
      editor.surroundings = setting?.extent.boxIn(setting.plane!);
    }
    if (!setting) return;
    this.ready ??= import('./picking.js').then((module) => void (this.picking = module));
    // Once drawing has begun, the view must not jump.
    if (this.unfitted !== editor.document) return;
    this.unfitted = undefined;
    editor.fit();
  }
}
