import { InputError } from '../../../document/index.js';
import { drawnIcon } from '../../commands/icons.js';
import type { Editor } from '../../editor/editor.js';
import { Entry } from '../../editor/entry.js';
import { timesFactor } from '../../edits/expressions.js';
import { circularMotions, circularPattern, faultOfCount, type Ring } from '../../edits/pattern.js';
import type { Figure } from '../../../kernel/plane/items.js';
import { signOf } from '../../../kernel/plane/plane.js';
import type { Pointer, Tool, ToolKind } from '../tool.js';
import {
  type Amount,
  amountOf,
  centerUnder,
  type Landing,
  putAway,
  showAmounts,
} from './amounts.js';
import { Gathering } from './gathering.js';
import { figuresOf, imagesOf, reshape } from './support.js';

const amounts: Amount[] = [
  { name: 'Count', kind: 'number', number: 6 },
  { name: 'Angle', kind: 'angle', number: 360 },
];

class CircularPatternTool implements Tool {
  private readonly figures: Figure[];
  private center: Landing = { at: [0, 0], ref: 'origin' };
  private isCentered = false;

  constructor(
    private readonly editor: Editor,
    private readonly ids: string[],
    private readonly done: () => void,
  ) {
    this.figures = figuresOf(editor, ids);
  }

  get hint(): string {
    return this.isCentered
      ? 'Type the count and the angle to fill, then click or press Enter.'
      : 'Click the centre: a point, a circle or any place.';
  }

  start(): void {
    this.show();
  }

  down(pointer: Pointer): void {
    this.move(pointer);
  }

  move(pointer: Pointer): void {
    if (this.isCentered) return;
    this.center = centerUnder(this.editor, pointer);
    this.show();
  }

  up(): void {
    if (this.isCentered) this.commit();
    this.isCentered = true;
  }

  confirm(): void {
    void this.editor.feature(Entry).submit();
  }

  cancel(): boolean {
    return this.isCentered;
  }

  /** The ring, or what is wrong with it. Short of a full turn, the last copy lies at the angle. */
  private ring(): Ring | string {
    const [{ number: count }, fill] = amounts.map((amount) => amountOf(this.editor, amount));
    if (fill.number === 0 || Math.abs(fill.number) > 360)
      return 'Give an angle of up to 360°, other than 0.';
    const steps = Math.abs(fill.number) === 360 ? count : count - 1;
    const step = timesFactor(fill, signOf(fill.number) / steps);
    const center = this.center.ref ?? this.center.at;
    return (
      faultOfCount(count, this.ids.length) ?? { count, center, angle: fill.number / steps, step }
    );
  }

  private show(): void {
    const { editor } = this;
    const { at } = this.center;
    const ring = this.ring();
    const motions = typeof ring === 'string' ? [] : circularMotions(at, ring.angle, ring.count);
    editor.update({ preview: { figures: imagesOf(this.figures, motions), points: [at] } });
    showAmounts(editor, amounts, at, { onInput: () => this.show(), onSubmit: () => this.commit() });
  }

  private commit(): void {
    const ring = this.ring();
    if (typeof ring === 'string') throw new InputError(ring);
    reshape(this.editor, 'Circular pattern', (draft) => circularPattern(draft, this.ids, ring));
    putAway(this.editor);
    this.editor.select();
    this.done();
  }
}

const bead = (x: number, y: number): string =>
  `M${x - 2.4} ${y}a2.4 2.4 0 1 0 4.8 0a2.4 2.4 0 1 0-4.8 0`;

export const circularPatternTool: ToolKind = {
  id: 'circularPattern',
  label: 'Circular pattern',
  description: 'Repeats the selection around a centre.',
  icon: drawnIcon({
    lines: bead(12, 4.6),
    faint: bead(19.4, 10) + bead(16.6, 18.8) + bead(7.4, 18.8) + bead(4.6, 10),
    dots: [[12, 12.4]],
  }),
  create: (editor, done) =>
    new Gathering(editor, 'repeated', (ids) => new CircularPatternTool(editor, ids, done)),
};
