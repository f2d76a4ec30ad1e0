import { Evaluation } from '../../document/evaluation.js';
import { InputError } from '../../document/index.js';
import type { DisplayUnit, TangencyDocument } from '../../document/index.js';
import { isSupported, loadSketch } from '../../document/load-sketch.js';
import { type Box, boxAround, corners } from '../../kernel/plane/plane.js';
import { SketchError, type Vector } from '../../solver2d/index.js';
import { withEditedSketch } from '../parameters/removed-dimensions.js';
import { Camera } from './camera.js';
import { Draft } from './draft.js';
import { History, type Snapshot } from './history.js';
import type { Hit } from './picker.js';
import { rebuild, type Rebuilt } from './rebuild.js';
import type { Shape } from './shapes.js';
import type { EditorState } from './state.js';

export interface ChangeOptions {
  /** Makes it part of the last undo step. */
  amend?: boolean;
  /** The sketch to show afterwards; by default the present one. */
  sketchId?: string;
}

type Feature<Instance> = new (editor: Editor) => Instance;

/** What the app shows. Tools change it and views listen to it; it knows neither, nor the DOM. */
export class Editor {
  history = new History();
  /** How near the pointer must come to a shape, in pixels. A finger needs more than a mouse. */
  reach = 8;
  /** What a fit takes in beside the sketch, such as the solid behind it. */
  surroundings?: Box;
  private current: EditorState = {
    camera: new Camera(),
    selection: [],
    selectedConstraints: [],
    traces: [],
    construction: false,
    showsGlyphs: true,
    cursor: 'default',
  };
  private readonly listeners = new Set<() => void>();
  private readonly features = new Map<Feature<unknown>, unknown>();
  /** The camera that the last fit gave. Until it is moved, a resized window is fitted again. */
  private fittedCamera?: Camera;
  private isPosed = false;

  get state(): Readonly<EditorState> {
    return this.current;
  }

  get document(): TangencyDocument | undefined {
    return this.state.file?.document;
  }

  get unit(): DisplayUnit {
    return this.document?.displayUnit ?? 'mm';
  }

  /** Whether there is a sketch, and it is more than a view of an import. */
  get isEditable(): boolean {
    return this.state.sketch !== undefined && isSupported(this.state.sketch.source);
  }

  /** This editor's one instance of a class that keeps state of its own. */
  feature<Instance>(type: Feature<Instance>): Instance {
    if (!this.features.has(type)) this.features.set(type, new type(this));
    return this.features.get(type) as Instance;
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Listeners hear only of a real change. */
  update(change: Partial<EditorState>): void {
    const keys = Object.keys(change) as (keyof EditorState)[];
    if (keys.every((key) => change[key] === this.current[key])) return;
    this.current = { ...this.current, ...change };
    this.notify();
  }

  /** For a change that `update` cannot see, such as one inside a feature. */
  notify(): void {
    for (const listener of this.listeners) listener();
  }

  /** Runs `action`. If that refuses its input, the reason is shown. Returns whether it went through. */
  attempt(action: () => unknown): boolean {
    try {
      action();
      return true;
    } catch (error) {
      if (!(error instanceof InputError || error instanceof SketchError)) throw error;
      this.update({ toast: { text: error.message } });
      return false;
    }
  }

  /** Starts on a document whose parser is loaded, with no history. If it throws, nothing changed. */
  open(name: string, document: TangencyDocument, sketchId?: string): void {
    const rebuilt = rebuild(document, sketchId);
    this.history = new History();
    this.show(rebuilt, name, true);
  }

  showSketch(id: string): void {
    if (this.document) this.show(rebuild(this.document, id));
  }

  /**
   * Changes the active sketch, as it now stands, in one undo step. With no `change`, it keeps what a
   * gesture has moved. A conflict is no error. If it throws, nothing changed.
   * @throws InputError, SketchError
   */
  edit<Result = void>(
    label: string,
    change?: (draft: Draft) => Result,
    options?: ChangeOptions,
  ): Result {
    this.settle();
    const { file, sketch } = this.state;
    if (!file || !sketch || !this.isEditable)
      throw new InputError('This sketch can only be viewed.');
    const { evaluation } = file;
    const { id } = sketch.source;
    const draft = new Draft(
      sketch.stored(),
      (version) => Evaluation.now(withEditedSketch(file, version).document).numbers(id),
      (numbers) => loadSketch(numbers, sketch.hasMoved ? undefined : evaluation.numbers(id)),
    );
    const result = change?.(draft);
    const { document, remark } = withEditedSketch(file, draft.finish());
    this.change(label, document, options);
    if (remark) this.update({ toast: { text: remark } });
    return result as Result;
  }

  /**
   * Replaces the document in one undo step. If it throws, nothing changed.
   * @throws InputError
   */
  change(label: string, document: TangencyDocument, options: ChangeOptions = {}): void {
    this.settle();
    const { file, sketch } = this.state;
    const id = options.sketchId ?? sketch?.source.id;
    const rebuilt = rebuild(document, id, file?.evaluation, sketch);
    if (file && !options.amend) this.history.record(label, this.snapshot());
    this.show(rebuilt);
  }

  /** A gesture has moved the active sketch's solver. `edit` keeps that, and `revert` drops it. */
  moved(ids?: Iterable<string>): void {
    this.state.sketch?.scene.refresh(ids);
    this.notify();
  }

  /** As `moved`, for a position that is only shown, as in an animation. No edit starts from it. */
  pose(): void {
    this.isPosed = true;
    this.moved();
  }

  /** Returns from a pose to the drawing, and says whether there was one. */
  settle(): boolean {
    if (!this.isPosed) return false;
    this.revert();
    return true;
  }

  revert(): void {
    if (this.state.file) this.restore(this.snapshot());
  }

  undo(): void {
    if (this.state.file) this.restore(this.history.undo(this.snapshot()));
  }

  redo(): void {
    if (this.state.file) this.restore(this.history.redo(this.snapshot()));
  }

  /** Takes the last step back for good, as when its gesture is cancelled. */
  retract(): void {
    this.restore(this.history.undo());
  }

  select(selection: readonly string[] = [], selectedConstraints: readonly string[] = []): void {
    const { state } = this;
    const lengths = [selection, selectedConstraints, state.selection, state.selectedConstraints];
    if (lengths.some(({ length }) => length > 0)) this.update({ selection, selectedConstraints });
  }

  pick(screen: Vector, accepts?: (shape: Shape) => boolean): Hit | undefined {
    const { camera, sketch } = this.state;
    return sketch?.scene.pick(camera.toSketch(screen), this.reach / camera.scale, accepts);
  }

  fit(): void {
    const { camera, sketch } = this.state;
    const points = [sketch?.scene.bounds(), this.surroundings].flatMap((box) =>
      box ? corners(box) : [],
    );
    this.fittedCamera = camera.fitted(points.length > 0 ? boxAround(points) : undefined);
    this.update({ camera: this.fittedCamera });
  }

  zoom(factor: number, about?: Vector): void {
    this.update({ camera: this.state.camera.zoomed(factor, about) });
  }

  resize(size: Vector): void {
    const wasFitted = this.state.camera === this.fittedCamera;
    this.update({ camera: this.state.camera.resized(size) });
    if (wasFitted) this.fit();
  }

  private snapshot(): Snapshot {
    return { document: this.document!, sketchId: this.state.sketch?.source.id };
  }

  private restore(snapshot: Snapshot | undefined): void {
    if (!snapshot) return;
    const { document, sketchId } = snapshot;
    this.show({ ...rebuild(document, sketchId, undefined, this.state.sketch), document });
  }

  private show(rebuilt: Rebuilt, name = this.state.file!.name, isNewFile = false): void {
    const { document, evaluation, sketch } = rebuilt;
    const { state } = this;
    const isSame = !isNewFile && sketch?.source.id === state.sketch?.source.id;
    if (isSame) this.fittedCamera = undefined;
    this.isPosed = false;
    this.update({
      file: { name, document, evaluation },
      sketch,
      hover: undefined,
      hoverConstraint: undefined,
      selection: state.selection.filter((ref) => isSame && sketch?.scene.shape(ref)),
      selectedConstraints: state.selectedConstraints.filter(
        (id) => isSame && sketch?.links.constraint(id),
      ),
      traces: isSame ? state.traces : [],
    });
    if (!isSame) this.fit();
  }
}
