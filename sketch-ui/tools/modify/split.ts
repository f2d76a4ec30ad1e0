import { leastBy } from '../../../solver2d/geometry/curve.js';
import { drawnIcon } from '../../commands/icons.js';
import type { Editor } from '../../editor/editor.js';
import type { Curve } from '../../editor/shapes.js';
import { split, type SplitPlace } from '../../edits/split.js';
import type { Cut } from '../../edits/track.js';
import { distance } from '../../../kernel/plane/plane.js';
import type { Pointer, Tool, ToolKind } from '../tool.js';
import { CurveMemo, curveUnder, reshape, sceneOf, trackOf, takeAim } from './support.js';

interface Target extends SplitPlace {
  curve: Curve;
}

class SplitTool implements Tool {
  private readonly cuts: CurveMemo<Cut[]>;
  /** The first of a closed curve's two places. */
  private first?: Target;

  constructor(private readonly editor: Editor) {
    this.cuts = new CurveMemo(editor, (curve) => trackOf(editor, curve).cuts(sceneOf(editor)));
  }

  get hint(): string {
    return this.first
      ? 'Click a second place on the same curve.'
      : 'Click a curve where it is to be split. Hold Shift not to snap.';
  }

  start(): void {
    takeAim(this.editor);
  }

  down(pointer: Pointer): void {
    this.move(pointer);
  }

  move(pointer: Pointer): void {
    const target = this.targetUnder(pointer);
    const points = [this.first, target].flatMap((place) => (place ? [place.at] : []));
    const preview = points.length > 0 ? { points, lit: target?.by } : undefined;
    this.editor.update({ hover: (target ?? this.first)?.curve.ref, preview });
  }

  up(pointer: Pointer): void {
    const { editor, first } = this;
    const target = this.targetUnder(pointer);
    if (!target) return;
    if (target.curve.path.isClosed && !first) {
      this.first = target;
      return;
    }
    const places = first ? [first, target] : [target];
    reshape(editor, 'Split', (draft) => split(draft, trackOf(editor, target.curve), places));
    this.first = undefined;
    editor.update({ preview: undefined });
  }

  cancel(): boolean {
    const wasBusy = this.first !== undefined;
    this.first = undefined;
    return wasBusy;
  }

  /** It snaps to a crossing, and to the middle of a segment or an arc. */
  private targetUnder(pointer: Pointer): Target | undefined {
    const { editor, first } = this;
    const under = curveUnder(editor, pointer, (curve) => !first || curve === first.curve);
    if (!under) return undefined;
    const { curve } = under;
    const track = trackOf(editor, curve);
    const cuts = pointer.shift ? [] : this.cuts.get(curve);
    const hasMiddle =
      !pointer.shift && (curve.item.type === 'segment' || curve.item.type === 'arc');
    const snaps = [...cuts.map(({ at }) => at), ...(hasMiddle ? [track.at(0.5)] : [])];
    const snap = leastBy(snaps, (at) => distance(at, under.at));
    const isNear = snap && distance(snap, under.at) * editor.state.camera.scale <= editor.reach;
    const at = isNear ? snap : under.at;
    return { curve, at, by: cuts.filter((cut) => track.areOne(cut.at, at)).map(({ by }) => by) };
  }
}

export const splitTool: ToolKind = {
  id: 'split',
  label: 'Split',
  description: 'Makes two joined pieces of a curve.',
  icon: drawnIcon({
    lines: 'M3 19l5.5-4.3M15.5 9.3L21 5',
    faint: 'M8 6.8l8 10.4',
    dots: [[12, 12]],
  }),
  create: (editor) => new SplitTool(editor),
};
