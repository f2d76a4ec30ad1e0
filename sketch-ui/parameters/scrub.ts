import { InputError, type TangencyDocument } from '../../document/index.js';
import type { ActiveSketch } from '../editor/active-sketch.js';
import type { Editor } from '../editor/editor.js';
import { sizeOfUnit } from '../editor/values.js';
import { Tasks } from '../parts/tasks.js';
import { Builder } from '../solids/builder.js';
import { Stage } from '../solids/stage.js';
import { amountAs, setParameter, withParameter } from './edits.js';
import { LiveValues } from './live-values.js';
import type { ParameterRow } from './rows.js';

const pixelsPerStep = 4;

/** Whole numbers for what may be a count, and else a power of ten near a fiftieth of the amount. */
function stepFor(amount: number, { kind }: ParameterRow): number {
  const mayBeCount = kind === 'number' && Number.isInteger(amount) && amount > 1;
  if (kind === 'angle' || amount === 0 || mayBeCount) return 1;
  return 10 ** Math.round(Math.log10(Math.abs(amount) / 50));
}

/** Drags a parameter's amount, with the sketch or the solid following. It holds where the sketch cannot. */
export class ParameterScrub {
  /** In the shown unit. */
  private amount: number;
  private readonly start: number;
  private readonly sketch?: ActiveSketch;
  private readonly live?: LiveValues;
  /** Unless a dialog has the preview. */
  private readonly showsSolid: boolean;

  constructor(
    private readonly editor: Editor,
    private readonly row: ParameterRow,
  ) {
    editor.settle();
    const { file, sketch } = editor.state;
    this.amount = this.start = row.number / sizeOfUnit(row.kind, editor.unit);
    this.sketch = sketch;
    this.showsSolid = editor.feature(Stage).mode === 'part' && !editor.feature(Tasks).current;
    if (sketch?.isSolved)
      this.live = new LiveValues(sketch.solver, file!.evaluation, sketch.source.id);
  }

  get text(): string {
    return this.amount === this.start ? this.row.text : String(this.amount);
  }

  /** @param pixels How far the pointer is to the right of the press. */
  move(pixels: number): void {
    const { editor, row, start, live } = this;
    if (editor.state.sketch !== this.sketch) return;
    const step = stepFor(start, row);
    const steps = Math.round(pixels / pixelsPerStep);
    const rounded = Number(((Math.round(start / step) + steps) * step).toPrecision(12));
    const amount = steps === 0 ? start : rounded;
    if (amount === this.amount) return;
    const variant = withParameter(editor.document!, row.name, amountAs(amount, row, editor.unit));
    if ((live?.show(variant) ?? true) && this.previews(variant)) this.amount = amount;
    if (live) editor.pose();
  }

  cancel(): void {
    this.previews(undefined);
    this.editor.settle();
  }

  /** One undo step, unless something else has changed the sketch meanwhile. @throws InputError */
  finish(): void {
    const isKept = this.editor.state.sketch === this.sketch && this.amount !== this.start;
    this.cancel();
    if (isKept) setParameter(this.editor, this.row, this.text);
  }

  /** Whether the features' sizes can be worked out. */
  private previews(variant: TangencyDocument | undefined): boolean {
    try {
      if (this.showsSolid) this.editor.feature(Builder).preview(variant);
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }
}
