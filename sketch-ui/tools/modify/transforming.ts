/** The gesture that move, rotate and scale share: take hold of the selection, and set it down. */
import { InputError } from '../../../document/index.js';
import type { Vector } from '../../../solver2d/index.js';
import type { Draft } from '../../editor/draft.js';
import type { Editor } from '../../editor/editor.js';
import { Entry } from '../../editor/entry.js';
import type { Scene } from '../../editor/scene.js';
import type { Tighten } from '../../edits/slack.js';
import { distance } from '../../../kernel/plane/plane.js';
import { dragThreshold, type Pointer, type Tool } from '../tool.js';
import {
  type Amount,
  amountOf,
  centerUnder,
  type Landing,
  landing,
  putAway,
  showAmounts,
} from './amounts.js';
import { Carriage, type Pose } from './carriage.js';
import { figuresOf, handleOf, sceneOf } from './support.js';

export interface Way {
  label: string;
  /** For the click that sets the centre. A way without this has none. */
  centerHint?: string;
  /** For the click that takes hold, and for the one that sets down. */
  hints: [string, string];
  /** With the numbers at which nothing moves. */
  amounts: Amount[];
  /** The amounts that take the place held to the pointer. */
  read(center: Vector, from: Vector, to: Landing, last: number[]): number[];
  /** The pose, or what is wrong with the amounts. */
  pose(amounts: number[]): Pose | string;
  loosen?(editor: Editor, draft: Draft, ids: string[], center: Vector): Tighten;
}

export class TransformTool implements Tool {
  /** As it was before the gesture. The pointer snaps to this, and not to what it is carrying. */
  private readonly scene: Scene;
  private center?: Vector;
  private from?: Vector;
  private place: Vector;
  private numbers: number[];
  private carriage?: Carriage;
  private isHeld = false;
  /** Where the press that took hold began. If it is dragged, its release sets the selection down. */
  private grabbed?: Vector;

  constructor(
    private readonly editor: Editor,
    private readonly way: Way,
    private readonly ids: string[],
    private readonly done: () => void,
  ) {
    this.scene = sceneOf(editor);
    this.place = handleOf(figuresOf(editor, ids));
    this.numbers = way.amounts.map(({ number }) => number);
    if (!way.centerHint) this.center = this.place;
  }

  get hint(): string | undefined {
    if (this.isHeld) return 'Constraints hold the selection back.';
    return this.center ? this.way.hints[this.from ? 1 : 0] : this.way.centerHint;
  }

  start(): void {
    if (this.center) this.showFields();
  }

  down(pointer: Pointer): void {
    this.move(pointer);
    if (!this.center || this.from) return;
    if (this.way.centerHint && distance(this.center, this.place) === 0) {
      throw new InputError('Take hold of the selection away from the centre.');
    }
    [this.from, this.grabbed] = [this.place, pointer.screen];
  }

  move(pointer: Pointer): void {
    const { editor, way, center, from } = this;
    const landed = center
      ? landing(editor, this.scene, pointer, way.centerHint ? center : from)
      : centerUnder(editor, pointer);
    const place = (this.place = landed.at);
    const rays =
      way.centerHint && center
        ? [from ?? place, place].map((end) => [center, end])
        : from && [[from, place]];
    editor.update({
      preview: { points: [...(rays?.map(([start]) => start) ?? []), place], guides: rays },
    });
    if (!center) return;
    if (from) this.numbers = way.read(center, from, landed, this.numbers);
    this.showFields();
    if (from) this.carry(false);
  }

  up(pointer: Pointer): void {
    const { grabbed } = this;
    this.grabbed = undefined;
    if (!this.center) {
      this.center = this.place;
      this.showFields();
    } else if (this.from && !(grabbed && distance(grabbed, pointer.screen) < dragThreshold)) {
      this.commit();
    }
  }

  confirm(): void {
    void this.editor.feature(Entry).submit();
  }

  cancel(): boolean {
    this.editor.settle();
    return this.from !== undefined;
  }

  private get amounts(): Amount[] {
    return this.way.amounts.map((amount, k) => ({ ...amount, number: this.numbers[k] }));
  }

  private showFields(): void {
    const actions = { onInput: () => void this.carry(true), onSubmit: () => this.commit() };
    showAmounts(this.editor, this.amounts, this.place, actions);
  }

  /** Returns what is wrong with the amounts, if anything. */
  private carry(afresh: boolean): string | undefined {
    const { editor, way, ids } = this;
    const center = this.center!;
    const pose = way.pose(this.amounts.map((amount) => amountOf(editor, amount).number));
    if (typeof pose === 'string') return pose;
    const { loosen } = way;
    this.carriage ??= new Carriage(
      editor,
      way.label,
      ids,
      center,
      loosen && ((draft) => loosen(editor, draft, ids, center)),
    );
    this.carriage.moveTo(pose, afresh);
    this.isHeld = this.carriage.isHeld;
    return undefined;
  }

  private commit(): void {
    const fault = this.carry(this.editor.feature(Entry).texts.size > 0);
    if (fault) throw new InputError(fault);
    const carriage = this.carriage!;
    this.carriage = undefined;
    putAway(this.editor);
    try {
      carriage.setDown();
    } finally {
      this.done();
    }
  }
}
