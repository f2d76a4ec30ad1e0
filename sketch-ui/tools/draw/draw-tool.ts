import { InputError } from '../../../document/index.js';
import type { Vector } from '../../../solver2d/index.js';
import type { Editor } from '../../editor/editor.js';
import { Entry } from '../../editor/entry.js';
import { distance } from '../../../kernel/plane/plane.js';
import { roundingStep, roundTo } from '../../snapping/rounding.js';
import { Snapper } from '../../snapping/snapper.js';
import { dragThreshold, type Pointer, type Tool, type ToolKind } from '../tool.js';
import { commit, previewFor } from './outcome.js';
import { fieldsFor } from './sizes.js';
import type { Drawing, Input, Proposal, Stage } from './stage.js';

/** A size under this many pixels was not meant. */
const leastSize = 2;

/** Runs a shape's stages: by clicks, by a drag for the first two, or by typed sizes and Enter. */
class DrawTool implements Tool {
  private stage: Stage;
  private readonly snapper: Snapper;
  private readonly entry: Entry;
  /** The stage that carries on from the last stroke of a chain. */
  private chained?: Stage;
  private pointer?: Pointer;
  private press?: { from: Vector; isFirst: boolean; isDrag: boolean };
  private lastClick?: Vector;
  /** Whether the shape under way was begun by the second half of a double click. */
  private isStray = false;

  constructor(
    private readonly editor: Editor,
    private readonly label: string,
    private first: Stage,
  ) {
    this.stage = first;
    this.snapper = new Snapper(editor);
    this.entry = editor.feature(Entry);
  }

  get hint(): string {
    return this.stage.hint;
  }

  get isUnfinished(): boolean {
    return !this.isIdle && this.stage !== this.chained;
  }

  start(): void {
    this.editor.select();
    this.editor.update({ cursor: 'crosshair' });
  }

  down(pointer: Pointer): void {
    this.pointer = pointer;
    const isFirst = this.isIdle;
    this.press = { from: this.pointed, isFirst, isDrag: false };
    if (isFirst) this.click();
    else this.show();
  }

  move(pointer: Pointer): void {
    this.pointer = pointer;
    const { press } = this;
    if (press && this.pixelsFrom(press.from) >= this.editor.reach) press.isDrag = true;
    this.show();
  }

  up(pointer: Pointer): void {
    const { press } = this;
    if (!press) return;
    this.move(pointer);
    try {
      if (!press.isFirst || (press.isDrag && !this.isIdle)) this.click();
    } finally {
      this.press = undefined;
    }
  }

  doubleClick(): void {
    if (this.isStray) this.enter(this.first);
    else if (this.stage.ending) this.end();
  }

  confirm(): void {
    if (this.isIdle) return;
    if (this.hasTyped) void this.entry.submit();
    else this.submit();
  }

  cancel(): boolean {
    const wasBusy = !this.isIdle;
    this.stage = this.first;
    this.press = this.lastClick = undefined;
    return wasBusy;
  }

  get isIdle(): boolean {
    return this.stage === this.first;
  }

  private get pointed(): Vector {
    return this.editor.state.camera.toSketch(this.pointer!.screen);
  }

  private get hasTyped(): boolean {
    return [...this.entry.texts.values()].some((text) => text.trim() !== '');
  }

  private pixelsFrom(at: Vector): number {
    return distance(at, this.pointed) * this.editor.state.camera.scale;
  }

  /** A second click on one place may begin a new shape there, but adds nothing. */
  private click(): void {
    const isRepeat =
      this.lastClick !== undefined && this.pixelsFrom(this.lastClick) < dragThreshold;
    this.lastClick = this.pointed;
    this.isStray = isRepeat && this.isIdle;
    if (this.hasTyped) return void this.entry.submit();
    const proposal = this.propose();
    if (!isRepeat || (this.isStray && !proposal.draw)) this.accept(proposal);
  }

  /** Enter, or a click while sizes are typed. */
  private submit(): void {
    if (this.stage.ending && !this.hasTyped) return this.end();
    const proposal = this.propose();
    for (const { name, objection } of proposal.sizes ?? []) {
      const typed = this.entry.typed(name);
      const reason = typed && objection?.(typed.number);
      if (reason) throw new InputError(reason);
    }
    if (!this.press) this.lastClick = undefined;
    this.accept({ refusal: 'Move the pointer, or type the other sizes too.', ...proposal });
  }

  private accept({ next, draw, refusal }: Proposal): void {
    if (next) this.enter(next);
    else if (draw) this.add(draw);
    else if (refusal) throw new InputError(refusal);
  }

  private end(): void {
    const { draw } = this.stage.ending!;
    if (draw) this.add(draw);
    else this.enter(this.first);
  }

  private add(draw: Drawing): void {
    this.chained = commit(this.editor, this.label, draw) ?? undefined;
    this.enter(this.chained ?? this.first);
  }

  private enter(stage: Stage): void {
    this.stage = stage;
    if (stage.isFirst) this.first = stage;
    this.entry.close();
    this.show();
    // What lies under the pointer at the end of a shape was not hovered on purpose.
    if (this.isIdle) this.snapper.reset();
  }

  private propose(): Proposal {
    const { editor, entry, press } = this;
    const { camera, sketch } = editor.state;
    const input: Input = {
      scene: sketch!.scene,
      pointer: this.pointed,
      reach: editor.reach / camera.scale,
      drag: press?.isDrag ? press : undefined,
      snap: (aim) => this.snapper.snap(this.pointer!, aim),
      typed({ name, objection }) {
        const typed = entry.typed(name);
        return typed && !objection?.(typed.number) ? typed : undefined;
      },
      isNear: (at) => !this.pointer!.shift && this.pixelsFrom(at) <= editor.reach,
      round: (length) => roundTo(length, roundingStep(editor)),
      isVisible: (length) => Math.abs(length) * camera.scale >= leastSize,
    };
    return this.stage.propose(input);
  }

  private show(): void {
    const { editor, entry } = this;
    const proposal = this.propose();
    editor.update({ preview: previewFor(editor, this.stage, proposal), cursor: 'crosshair' });
    if (!proposal.sizes) return entry.close();
    entry.show({
      fields: fieldsFor(editor, proposal.sizes, this.pointer!.screen),
      onInput: () => this.show(),
      onSubmit: () => this.submit(),
    });
  }
}

/** A tool that draws one shape after another. */
export function drawingTool(kind: Omit<ToolKind, 'create'>, first: Stage): ToolKind {
  return { ...kind, create: (editor) => new DrawTool(editor, kind.label, first) };
}
