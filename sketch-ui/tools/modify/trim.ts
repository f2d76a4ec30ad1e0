import { Scissors } from 'lucide';
import type { Vector } from '../../../solver2d/index.js';
import type { Editor } from '../../editor/editor.js';
import type { Curve } from '../../editor/shapes.js';
import type { Span } from '../../edits/track.js';
import { trim, Trimming } from '../../edits/trim.js';
import { crossings } from '../../../kernel/plane/crossings.js';
import { StraightPath } from '../../../kernel/plane/path.js';
import { boxAround, distance } from '../../../kernel/plane/plane.js';
import { dragThreshold, type Pointer, type Tool, type ToolKind } from '../tool.js';
import { CurveMemo, curveUnder, isOwnCurve, placeOf, reshape } from './support.js';
import { sceneOf, shownOutline, trackOf, takeAim } from './support.js';

/** A press, with all that it has passed over. Nothing goes until it is released. */
interface Stroke {
  first: Pointer;
  trail: Vector[];
  trimmings: Map<Curve, Trimming>;
  doomed: Vector[][];
}

class TrimTool implements Tool {
  readonly hint = 'Click the piece to take away, or drag across several.';
  private readonly divided: CurveMemo<Trimming>;
  private stroke?: Stroke;
  private hovered?: Span;

  constructor(private readonly editor: Editor) {
    this.divided = new CurveMemo(editor, (curve) => this.divide(curve));
  }

  start(): void {
    takeAim(this.editor);
  }

  down(pointer: Pointer): void {
    const trail = [placeOf(this.editor, pointer)];
    this.stroke = { first: pointer, trail, trimmings: new Map(), doomed: [] };
    const under = curveUnder(this.editor, pointer);
    if (under) this.doom(this.stroke, under.curve, under.at);
    this.editor.update({ preview: { doomed: [...this.stroke.doomed] } });
  }

  move(pointer: Pointer): void {
    const { editor, stroke } = this;
    if (!stroke) return this.hover(pointer);
    const { first, trail } = stroke;
    if (trail.length === 1 && distance(pointer.screen, first.screen) < dragThreshold) return;
    const step = [trail.at(-1)!, placeOf(editor, pointer)] as const;
    if (distance(...step) === 0) return;
    trail.push(step[1]);
    const blade = new StraightPath(...step);
    for (const curve of sceneOf(editor).near(boxAround(step)).filter(isOwnCurve)) {
      const meetings = crossings(curve.path, blade, 1e-3 / editor.state.camera.scale);
      for (const { at } of meetings) this.doom(stroke, curve, at);
    }
    editor.update({ preview: { doomed: [...stroke.doomed], guides: [[...trail]] } });
  }

  up(): void {
    const trimmings = [...(this.stroke?.trimmings.values() ?? [])];
    this.cancel();
    this.editor.update({ preview: undefined });
    if (trimmings.length > 0) reshape(this.editor, 'Trim', (draft) => trim(draft, trimmings));
  }

  cancel(): boolean {
    const wasBusy = this.stroke !== undefined;
    this.stroke = this.hovered = undefined;
    return wasBusy;
  }

  private divide(curve: Curve): Trimming {
    const track = trackOf(this.editor, curve);
    return new Trimming(track, track.cuts(sceneOf(this.editor)));
  }

  private outline({ track, spans }: Trimming, span: Span): Vector[] {
    return shownOutline(this.editor, spans.length === 1 ? track.figure : track.piece(span));
  }

  private hover(pointer: Pointer): void {
    const under = curveUnder(this.editor, pointer);
    const trimming = under && this.divided.get(under.curve);
    const span = under && trimming?.spanAt(under.at);
    if (span === this.hovered) return;
    this.hovered = span;
    this.editor.update({ preview: span && { doomed: [this.outline(trimming!, span)] } });
  }

  private doom(stroke: Stroke, curve: Curve, at: Vector): void {
    const trimming = stroke.trimmings.get(curve) ?? this.divide(curve);
    stroke.trimmings.set(curve, trimming);
    const span = trimming.spanAt(at);
    if (!trimming.doomed.has(span)) stroke.doomed.push(this.outline(trimming, span));
    trimming.doomed.add(span);
  }
}

export const trimTool: ToolKind = {
  id: 'trim',
  label: 'Trim',
  description: 'Takes away a piece of a curve, up to the nearest crossings.',
  icon: Scissors,
  shortcut: 'M',
  create: (editor) => new TrimTool(editor),
};
