import { InputError } from '../../../document/index.js';
import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import type { Editor } from '../../editor/editor.js';
import { Entry } from '../../editor/entry.js';
import type { Curve } from '../../editor/shapes.js';
import { type Chain, chainThrough } from '../../edits/chain.js';
import { timesFactor } from '../../edits/expressions.js';
import { leftOfChains, offset, offsetFigures } from '../../edits/offset.js';
import type { CurveFigure } from '../../edits/track.js';
import { distance, signOf } from '../../../kernel/plane/plane.js';
import { dragThreshold, type Pointer, type Tool, type ToolKind } from '../tool.js';
import { type Amount, amountOf, putAway, roundLength, showAmounts } from './amounts.js';
import {
  CurveMemo,
  curveUnder,
  isOwnCurve,
  placeOf,
  reshape,
  sceneOf,
  takeAim,
} from './support.js';

/** The distance that is shown first, in pixels. */
const firstDistance = 24;

const idsOf = (chains: Chain[]): string[] =>
  chains.flatMap(({ links }) => links.map(({ curve }) => curve.ref));

class OffsetTool implements Tool {
  private readonly chainOf: CurveMemo<Chain>;
  private chains: Chain[] = [];
  /** How far the pointer is to the left of the chain. A loop has its inside there. */
  private left = 0;
  private place: Vector = [0, 0];
  /** Where the press that chose the chain began. If it is dragged, its release sets the distance. */
  private grabbed?: Vector;

  constructor(private readonly editor: Editor) {
    this.chainOf = new CurveMemo(editor, (curve) =>
      chainThrough(sceneOf(editor), curve, (other) => other.construction === curve.construction),
    );
  }

  get hint(): string {
    return this.chains.length > 0
      ? 'Click to set the side and the distance, or type the distance.'
      : 'Click a chain of curves. Hold Shift to take one curve alone.';
  }

  start(): void {
    const scene = sceneOf(this.editor);
    const rest = new Set(
      this.editor.state.selection.map((ref) => scene.shape(ref)!).filter(isOwnCurve),
    );
    const chains: Chain[] = [];
    for (const curve of rest) {
      chains.push(chainThrough(scene, curve, (other) => rest.has(other)));
      for (const link of chains.at(-1)!.links) rest.delete(link.curve);
    }
    takeAim(this.editor);
    if (chains.length > 0) this.take(chains, chains[0].links[0].curve.path.at(0));
  }

  down(pointer: Pointer): void {
    const under = this.chains.length === 0 && curveUnder(this.editor, pointer);
    this.grabbed = under ? pointer.screen : undefined;
    if (under) this.take([this.chainUnder(under.curve, pointer)], under.at);
  }

  move(pointer: Pointer): void {
    const { editor, chains } = this;
    if (chains.length === 0) {
      const under = curveUnder(editor, pointer);
      return editor.update({
        preview: under && { lit: idsOf([this.chainUnder(under.curve, pointer)]) },
      });
    }
    this.place = placeOf(editor, pointer);
    this.left = roundLength(editor, leftOfChains(chains, this.place)) || this.left;
    this.show();
  }

  up(pointer: Pointer): void {
    const { grabbed } = this;
    this.grabbed = undefined;
    if (
      this.chains.length === 0 ||
      (grabbed && distance(grabbed, pointer.screen) < 3 * dragThreshold)
    )
      return;
    this.move(pointer);
    this.commit();
  }

  confirm(): void {
    void this.editor.feature(Entry).submit();
  }

  cancel(): boolean {
    const wasBusy = this.chains.length > 0;
    this.chains = [];
    return wasBusy;
  }

  private get amount(): Amount {
    return { name: 'Distance', kind: 'length', number: Math.abs(this.left) };
  }

  private chainUnder(curve: Curve, { shift }: Pointer): Chain {
    return shift ? chainThrough(sceneOf(this.editor), curve, () => false) : this.chainOf.get(curve);
  }

  private take(chains: Chain[], place: Vector): void {
    [this.chains, this.place] = [chains, place];
    this.left = -roundLength(this.editor, firstDistance / this.editor.state.camera.scale);
    this.show();
  }

  /** A negative distance is one on the other side. */
  private copies(): (CurveFigure[] | undefined)[] {
    const left = signOf(this.left) * amountOf(this.editor, this.amount).number;
    return this.chains.map((chain) => (left === 0 ? undefined : offsetFigures(chain, left)));
  }

  private show(): void {
    const figures = this.copies().flatMap((copies) => copies ?? []);
    this.editor.update({ preview: { figures, lit: idsOf(this.chains) } });
    const actions = { onInput: () => this.show(), onSubmit: () => this.commit() };
    showAmounts(this.editor, [this.amount], this.place, actions);
  }

  private commit(): void {
    const { editor, chains } = this;
    const typed = amountOf(editor, this.amount);
    if (typed.number === 0) throw new InputError('Give a distance other than 0.');
    const copies = this.copies();
    if (copies.includes(undefined)) {
      throw new InputError(
        'At that distance a curve would vanish or turn over. Give a smaller one.',
      );
    }
    const value = timesFactor(typed, signOf(typed.number));
    reshape(editor, 'Offset', (draft) =>
      chains.forEach((chain, k) => offset(draft, chain, copies[k]!, value)),
    );
    this.chains = [];
    putAway(editor);
  }
}

export const offsetTool: ToolKind = {
  id: 'offset',
  label: 'Offset',
  description: 'Copies a chain of curves at a distance.',
  icon: drawnIcon({ lines: 'M4 20v-7a9 9 0 0 1 9-9h7', faint: 'M11 20v-6a3 3 0 0 1 3-3h6' }),
  shortcut: 'O',
  create: (editor) => new OffsetTool(editor),
};
