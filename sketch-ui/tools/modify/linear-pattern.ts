import { InputError } from '../../../document/index.js';
import { leastBy } from '../../../solver2d/geometry/curve.js';
import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import type { Editor } from '../../editor/editor.js';
import { Entry } from '../../editor/entry.js';
import { axes, type Curve } from '../../editor/shapes.js';
import { timesFactor } from '../../edits/expressions.js';
import { faultOfCount, linearMotions, linearPattern, type Row } from '../../edits/pattern.js';
import type { Figure } from '../../../kernel/plane/items.js';
import * as plane from '../../../kernel/plane/plane.js';
import { roundTo } from '../../snapping/rounding.js';
import type { Pointer, Tool, ToolKind } from '../tool.js';
import { type Amount, amountOf, putAway, roundLength, showAmounts } from './amounts.js';
import { Gathering } from './gathering.js';
import { boxOfFigures, figuresOf, imagesOf, placeOf, reshape, sceneOf } from './support.js';

/** A row that is within this angle of an axis, or of a selected segment, follows that. In radians. */
const pull = 6 * plane.DEGREE;

class LinearPatternTool implements Tool {
  readonly hint = 'Click where the next copy goes, or type the count and the spacing.';
  private readonly figures: Figure[];
  private readonly box: plane.Box;
  /** The axes come first, and so win a tie. */
  private readonly guides: Curve[];
  private guide?: string = 'xAxis';
  private heading: Vector = [1, 0];
  private spacing: number;

  constructor(
    private readonly editor: Editor,
    private readonly ids: string[],
    private readonly done: () => void,
  ) {
    this.figures = figuresOf(editor, ids);
    this.box = boxOfFigures(this.figures);
    const curves = ids.flatMap((id) => sceneOf(editor).curve(id) ?? []);
    this.guides = [...axes, ...curves.filter(({ item }) => item.type === 'segment')];
    this.spacing = roundLength(
      editor,
      this.box.maxX - this.box.minX + 30 / editor.state.camera.scale,
    );
  }

  start(): void {
    this.show();
  }

  down(pointer: Pointer): void {
    this.move(pointer);
  }

  move(pointer: Pointer): void {
    const run = plane.minus(placeOf(this.editor, pointer), this.middle);
    const along = ({ path }: Curve): Vector => plane.unit(path.derivative(0));
    const slant = (guide: Curve): number =>
      roundTo(Math.abs(plane.cross(along(guide), plane.unit(run))), 1e-6);
    const nearest = leastBy(this.guides, slant)!;
    const guide = !pointer.shift && slant(nearest) < pull ? nearest : undefined;
    const heading = guide
      ? plane.times(along(guide), plane.signOf(plane.dot(along(guide), run)))
      : plane.polar([0, 0], 1, roundTo(plane.bearing(run) / plane.DEGREE, 1) * plane.DEGREE);
    const spacing = roundLength(this.editor, plane.dot(run, heading));
    if (spacing > 0) [this.guide, this.heading, this.spacing] = [guide?.ref, heading, spacing];
    this.show();
  }

  up(): void {
    this.commit();
  }

  confirm(): void {
    void this.editor.feature(Entry).submit();
  }

  cancel(): boolean {
    return false;
  }

  private get middle(): Vector {
    return plane.between(...plane.corners(this.box), 0.5);
  }

  private get amounts(): Amount[] {
    return [
      { name: 'Count', kind: 'number', number: 3 },
      { name: 'Spacing', kind: 'length', number: this.spacing },
    ];
  }

  /** The row, or what is wrong with it. A negative spacing goes the other way. */
  private row(): Row | string {
    const [{ number: count }, spacing] = this.amounts.map((amount) =>
      amountOf(this.editor, amount),
    );
    if (spacing.number === 0) return 'Give a spacing other than 0.';
    const step = plane.times(this.heading, spacing.number);
    const value = timesFactor(spacing, plane.signOf(spacing.number));
    return (
      faultOfCount(count, this.ids.length) ?? { count, step, spacing: value, guide: this.guide }
    );
  }

  private show(): void {
    const { editor, middle } = this;
    const row = this.row();
    const motions = typeof row === 'string' ? [] : linearMotions(row.step, row.count);
    const guides = motions.slice(-1).map(({ point }) => [middle, point(middle)]);
    editor.update({ preview: { figures: imagesOf(this.figures, motions), guides } });
    const actions = { onInput: () => this.show(), onSubmit: () => this.commit() };
    showAmounts(editor, this.amounts, [this.box.minX, this.box.minY], actions, [-70, 28]);
  }

  private commit(): void {
    const row = this.row();
    if (typeof row === 'string') throw new InputError(row);
    reshape(this.editor, 'Linear pattern', (draft) => linearPattern(draft, this.ids, row));
    putAway(this.editor);
    this.editor.select();
    this.done();
  }
}

export const linearPatternTool: ToolKind = {
  id: 'linearPattern',
  label: 'Linear pattern',
  description: 'Repeats the selection in a row.',
  icon: drawnIcon({
    lines: 'M2 6h5v6H2zM3 18h18M18.5 15.5L21 18l-2.5 2.5',
    faint: 'M9.5 6h5v6h-5zM17 6h5v6h-5z',
  }),
  create: (editor, done) =>
    new Gathering(editor, 'repeated', (ids) => new LinearPatternTool(editor, ids, done)),
};
