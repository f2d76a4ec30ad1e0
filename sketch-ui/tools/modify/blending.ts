/** The gesture of a fillet and of a chamfer. */
import { InputError } from '../../../document/index.js';
import { leastBy } from '../../../solver2d/geometry/curve.js';
import type { Vector } from '../../../solver2d/index.js';
import type { Editor } from '../../editor/editor.js';
import { Entry } from '../../editor/entry.js';
import type { Preview } from '../../editor/state.js';
import { type Blend, blendCorners, bridgesOver, type Sizing } from '../../edits/blend.js';
import { canBeLeg, type Corner, cornerAt, cornerBetween, type Pick } from '../../edits/corner.js';
import { toleranceOf } from '../../edits/parts.js';
import { endsOf } from '../../../kernel/plane/crossings.js';
import * as plane from '../../../kernel/plane/plane.js';
import { dragThreshold, type Pointer, type Tool } from '../tool.js';
import { type Amount, amountOf, putAway, roundLength, showAmounts } from './amounts.js';
import { curveUnder, placeOf, reshape, sceneOf, takeAim } from './support.js';

/** The size that is shown first, in pixels. */
const firstSize = 40;

const isSame = (a: Corner, b: Corner): boolean => plane.distance(a.at, b.at) <= 100 * a.tolerance;

export class BlendTool implements Tool {
  /** The first of two curves. */
  private first?: Pick;
  /** Those that are being sized. */
  private corners: Corner[] = [];
  private size = 0;
  /** How the last was sized. Further corners are made equal to it, until another size is typed. */
  private series?: Sizing;
  /** Where the press that chose a corner began. If it is dragged, its release sets the size. */
  private grabbed?: Vector;

  constructor(
    private readonly editor: Editor,
    private readonly blend: Blend,
    private readonly label: string,
    private readonly sizeName: string,
  ) {}

  get hint(): string {
    const size = this.sizeName.toLowerCase();
    if (this.corners.length > 0)
      return `Click to set the ${size}, or type it. Click other corners to add them.`;
    if (this.first) return 'Click the second curve.';
    return this.series
      ? `Click another corner for the same ${size}, or type a new one first.`
      : 'Click a corner, or two curves.';
  }

  start(): void {
    const corners = this.selectedCorners();
    takeAim(this.editor);
    this.take(corners);
  }

  down(pointer: Pointer): void {
    const corner = this.first ? undefined : this.cornerUnder(pointer);
    this.grabbed = corner && pointer.screen;
    if (corner && !this.series) this.take([corner]);
  }

  move(pointer: Pointer): void {
    const { editor, corners } = this;
    const corner = this.first ? undefined : this.cornerUnder(pointer);
    if (corners.length > 0) {
      if (!corner) this.follow(placeOf(editor, pointer));
      return this.show();
    }
    const under = corner ? undefined : curveUnder(editor, pointer, canBeLeg);
    if (!this.series && corner) this.size = this.fittingSize([corner]);
    const lit = this.first && [this.first.curve.ref];
    editor.update({
      hover: under?.curve.ref,
      preview: corner ? this.previewOf([corner]) : lit && { lit },
    });
  }

  up(pointer: Pointer): void {
    const { grabbed, first } = this;
    this.grabbed = undefined;
    if (this.corners.length > 0) {
      if (grabbed && plane.distance(grabbed, pointer.screen) < 3 * dragThreshold) return;
      this.move(pointer);
      return this.commit(this.corners);
    }
    const pick = curveUnder(this.editor, pointer);
    let corner = grabbed && this.cornerUnder(pointer);
    if (!corner) {
      if (pick && !canBeLeg(pick.curve))
        throw new InputError(`${this.label} works on lines, arcs and circles.`);
      this.first = first ? undefined : pick;
      if (!first || !pick || pick.curve === first.curve) return this.move(pointer);
      corner = cornerBetween([first, pick]);
    }
    if (this.series) this.commit([corner]);
    else this.take([corner]);
  }

  confirm(): void {
    if (this.corners.length > 0) void this.editor.feature(Entry).submit();
  }

  cancel(): boolean {
    const wasBusy = this.corners.length > 0 || this.first !== undefined;
    this.corners = [];
    this.first = this.series = this.grabbed = undefined;
    return wasBusy;
  }

  private get amount(): Amount {
    return { name: this.sizeName, kind: 'length', number: this.size };
  }

  private cornerUnder({ screen }: Pointer): Corner | undefined {
    const hit = this.editor.pick(
      screen,
      (shape) => shape.kind === 'marker' && shape.role === 'end',
    );
    return hit && this.cornerOn(hit.shape.owner, hit.at);
  }

  private cornerOn(id: string, at: Vector, among?: readonly string[]): Corner | undefined {
    const scene = sceneOf(this.editor);
    const tolerance = 100 * toleranceOf(scene.item(id)!);
    return cornerAt(
      scene,
      at,
      tolerance,
      (curve) => canBeLeg(curve) && (among?.includes(curve.ref) ?? true),
    );
  }

  /** The selected corners, and those between selected curves. */
  private selectedCorners(): Corner[] {
    const { selection } = this.editor.state;
    const scene = sceneOf(this.editor);
    return selection.flatMap((ref) => {
      const shape = scene.shape(ref)!;
      if (!scene.item(shape.owner)) return [];
      if (shape.kind === 'marker') return this.cornerOn(shape.owner, shape.at) ?? [];
      return endsOf(shape.path).flatMap((at) => this.cornerOn(ref, at, selection) ?? []);
    });
  }

  private take(corners: Corner[]): void {
    const isFirst = this.corners.length === 0;
    for (const corner of corners) {
      if (!this.corners.some((known) => isSame(known, corner))) this.corners.push(corner);
    }
    if (this.corners.length === 0) return;
    if (isFirst || !bridgesOver(this.blend, this.corners, this.size))
      this.size = this.fittingSize(this.corners);
    this.show();
  }

  private fittingSize(corners: Corner[]): number {
    let size = firstSize / this.editor.state.camera.scale;
    for (let tries = 0; tries < 12 && !bridgesOver(this.blend, corners, 1.5 * size); tries++)
      size /= 2;
    return Number(size.toPrecision(1));
  }

  /** The bridge of the nearest corner passes through the pointer, as far as it has room. */
  private follow(place: Vector): void {
    const { at, legs } = leastBy(this.corners, (corner) => plane.distance(corner.at, place))!;
    const depth = plane.dot(
      plane.minus(place, at),
      plane.unit(plane.plus(legs[0].away, legs[1].away)),
    );
    const half = Math.abs(plane.angleBetween(legs[0].away, legs[1].away)) / 2;
    const size = roundLength(this.editor, this.blend.sizeAt(depth, half));
    if (bridgesOver(this.blend, this.corners, size)) this.size = size;
  }

  private previewOf(corners: Corner[]): Preview {
    const bridges = bridgesOver(this.blend, corners, amountOf(this.editor, this.amount).number);
    return { figures: bridges?.map(({ figure }) => figure), points: corners.map(({ at }) => at) };
  }

  private show(): void {
    const { editor, corners } = this;
    editor.update({ hover: undefined, preview: this.previewOf(corners) });
    this.showSize(corners.at(-1)!, () => this.commit(corners));
  }

  /** The field stands outside the corner, where the pointer does not go. */
  private showSize({ at, legs }: Corner, onSubmit: () => void): void {
    const [x, y] = plane.unit(plane.plus(legs[0].away, legs[1].away));
    const onInput = (): void => (this.corners.length > 0 ? this.show() : undefined);
    showAmounts(this.editor, [this.amount], at, { onInput, onSubmit }, [-90 * x, 40 * y]);
  }

  private commit(corners: Corner[]): void {
    const { editor, blend } = this;
    const { value, number } = amountOf(editor, this.amount);
    const sizing = this.series && number === this.size ? this.series : { value };
    this.series = reshape(editor, this.label, (draft) =>
      blendCorners(draft, blend, corners, number, sizing),
    );
    this.size = number;
    this.corners = [];
    putAway(editor);
    this.awaitNext(corners.at(-1)!);
  }

  /** A size that is typed between two corners starts a new series. */
  private awaitNext(corner: Corner): void {
    this.showSize(corner, () => {
      const { value, number } = amountOf(this.editor, this.amount);
      if (number <= 0) throw new InputError('Give a size that is greater than 0.');
      if (number !== this.size) [this.size, this.series] = [number, { value }];
      putAway(this.editor);
      this.awaitNext(corner);
    });
  }
}
