import { type DocumentConstraint, InputError } from '../../document/index.js';
import type { Proposal, Vector } from '../../solver2d/index.js';
import { Annotations } from '../annotations/annotations.js';
import type { NewConstraint } from '../editor/draft.js';
import type { Editor } from '../editor/editor.js';
import { Entry } from '../editor/entry.js';
import type { Shape } from '../editor/shapes.js';
import { distance } from '../../kernel/plane/plane.js';
import type { Gesture } from '../tools/select.js';
import { dragThreshold, type Pointer, type Tool } from '../tools/tool.js';
import { addDimension, setDriving } from './edits.js';
import { Callout } from './figure.js';
import { editDimension, grabLabel, labelHint } from './gestures.js';
import { type Picked, type Recipe, refsOf } from './recipe.js';
import { openValueField } from './value-field.js';

/** The id of the dimension that is being placed. */
const pending = '(pending)';

/** Picks geometry, and then places a label. Until something is picked, labels can be worked on too. */
export class DimensionTool implements Tool {
  private picks: Picked[] = [];
  /** A press on nothing. The label goes where it is released, so that a finger can see it first. */
  private isPlacing = false;
  private press?: { pointer: Pointer; label: string };
  private gesture?: Gesture;
  /** What the latest proposal measures. */
  private measured?: { key: string; value: number };

  constructor(
    private readonly editor: Editor,
    private readonly recipe: Recipe,
  ) {}

  get hint(): string {
    const { editor } = this;
    if (editor.feature(Entry).request?.isModal) {
      return 'Type a number, a unit or an expression. "name = 40" makes a parameter, and 10..20 limits.';
    }
    return this.gesture?.hint ?? labelHint(editor) ?? this.recipe.hint(this.shapes);
  }

  start(): void {
    const { editor } = this;
    const { selection, sketch } = editor.state;
    const shapes = selection.flatMap((ref) => sketch?.scene.shape(ref) ?? []);
    editor.select();
    if (!this.recipe.takes(shapes)) {
      throw new InputError(`No one dimension fits that selection. ${this.recipe.hint([])}`);
    }
    this.picks = shapes.map((shape) => ({ shape }));
    if (shapes.length > 0) editor.update({ preview: { lit: refsOf(shapes) } });
  }

  down(pointer: Pointer): void {
    const { hit, label } = this.hover(pointer.screen);
    if (label !== undefined) this.press = { pointer, label };
    else if (hit) this.picks.push(hit);
    else this.isPlacing = true;
    this.show(pointer.screen);
  }

  move(pointer: Pointer): void {
    const { press } = this;
    if (press && distance(pointer.screen, press.pointer.screen) >= dragThreshold) {
      this.press = undefined;
      this.gesture = grabLabel(this.editor, press.label, press.pointer);
    }
    if (this.gesture) return this.gesture.move(pointer);
    if (!this.press && !this.isPlacing) this.hover(pointer.screen);
    this.show(pointer.screen);
  }

  up(pointer: Pointer): void {
    const { gesture, isPlacing } = this;
    this.press = this.gesture = undefined;
    this.isPlacing = false;
    gesture?.up(pointer);
    if (isPlacing) this.place(pointer.screen);
  }

  doubleClick({ screen }: Pointer): void {
    const { label } = this.hover(screen);
    if (label !== undefined) editDimension(this.editor, label);
  }

  cancel(): boolean {
    const { gesture, picks } = this;
    this.picks = [];
    this.isPlacing = false;
    this.press = this.gesture = this.measured = undefined;
    gesture?.cancel();
    return gesture !== undefined || picks.length > 0;
  }

  private get shapes(): Shape[] {
    return this.picks.map(({ shape }) => shape);
  }

  /** A point comes before a label, and a label before a curve. */
  private hover(screen: Vector): { hit?: Picked; label?: string } {
    const { editor, recipe, shapes } = this;
    const picked = editor.pick(
      screen,
      (shape) => !shapes.some((each) => isSame(each, shape)) && recipe.takes([...shapes, shape]),
    );
    const seesLabels = shapes.length === 0 && picked?.shape.kind !== 'marker';
    const annotations = editor.feature(Annotations);
    const id = seesLabels ? annotations.pick(screen) : undefined;
    const label = annotations.layout.dimensions.find((figure) => figure.id === id)?.id;
    const hit = label === undefined ? picked : undefined;
    const cursor = hit || label !== undefined ? 'pointer' : 'crosshair';
    editor.update({ hover: hit?.shape.ref, hoverConstraint: label, cursor });
    return { hit, label };
  }

  private show(screen: Vector): void {
    if (this.picks.length === 0) return;
    this.editor.update({ preview: { lit: refsOf(this.shapes), dimension: this.propose(screen) } });
  }

  private propose(screen: Vector): (DocumentConstraint & { value: number }) | undefined {
    const { editor } = this;
    const proposal = this.recipe.propose(this.picks, editor.state.camera.toSketch(screen));
    if (!proposal) return undefined;
    const dimension = { ...proposal, id: pending, value: this.measure(proposal) };
    return { ...dimension, placement: Callout.of(editor, dimension)?.placementAt(screen) };
  }

  /** A constraint that only measures costs no solve. */
  private measure(proposal: NewConstraint): number {
    const key = JSON.stringify(proposal);
    if (this.measured?.key !== key) {
      const { solver } = this.editor.state.sketch!;
      solver.addConstraint({ ...(proposal as Proposal), id: pending, driving: false });
      this.measured = { key, value: solver.measure(pending) };
      solver.remove(pending);
    }
    return this.measured.value;
  }

  /** A click on nothing, with too little picked, lets go of that. */
  private place(screen: Vector): void {
    const { editor } = this;
    const [proposal, before] = [this.propose(screen), editor.document];
    this.cancel();
    editor.update({ preview: undefined });
    if (!proposal) return;
    const { id: _, ...dimension } = proposal;
    const { id, reason } = addDimension(editor, dimension);
    if (!reason) return openValueField(editor, id, before);
    const action = { label: 'Make it driving', run: () => setDriving(editor, [id], true) };
    editor.update({ toast: { text: `Added as a measurement. ${reason}`, action } });
  }
}

/** Points that are joined count as one. */
function isSame(a: Shape, b: Shape): boolean {
  if (a.kind !== 'marker' || b.kind !== 'marker') return a.ref === b.ref;
  return distance(a.at, b.at) < 1e-7;
}
