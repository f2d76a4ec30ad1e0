import type { DocumentConstraint } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import { isBuiltIn } from '../editor/shapes.js';
import type { EditorState } from '../editor/state.js';
import { type Clock, frameClock } from './clock.js';
import { Playback, type Repeat } from './playback.js';
import { checkRange, type Range } from './range.js';
import { Setup } from './setup.js';
import { Tracer } from './tracer.js';

/** How long one pass over the range takes at a speed of 1. */
const secondsPerPass = 4;

/** Animates a dimension and traces points. It only ever shows poses, so the document never changes. */
export class Motion {
  setup: Setup;
  /** There is one while the sketch is away from its drawing, moving or paused. */
  playback?: Playback;
  speed = 1;
  private chosenRepeat?: Repeat;
  /** Stands for the chain of frames that is playing. */
  private run?: object;
  private readonly tracer: Tracer;

  constructor(
    private readonly editor: Editor,
    private readonly clock: Clock = frameClock,
  ) {
    this.setup = new Setup(editor);
    this.tracer = new Tracer(editor, clock);
    this.followSelection();
    if (this.setup.traced.length > 0) this.tracer.restart(this.setup);

    let { state, history } = editor;
    editor.subscribe(() => {
      const [before, isNewFile] = [state, history !== editor.history];
      ({ state, history } = editor);
      if (state !== before) this.catchUp(before, isNewFile);
    });
  }

  get isPlaying(): boolean {
    return this.run !== undefined;
  }

  /** A full turn loops, and anything else goes back and forth, unless the user says otherwise. */
  get repeat(): Repeat {
    return this.chosenRepeat ?? (this.setup.plan?.isFullTurn ? 'loop' : 'bounce');
  }

  /** A selected dimension that could take over as the driver. */
  get selectedDriver(): DocumentConstraint | undefined {
    const { drivers, driver } = this.setup;
    const last = this.editor.state.selectedConstraints.at(-1);
    return last === driver?.id ? undefined : drivers.find(({ id }) => id === last);
  }

  /** The selected points that are not traced yet. */
  get selectedPoints(): string[] {
    const { sketch, selection } = this.editor.state;
    return selection.filter(
      (ref) => sketch?.scene.position(ref) && !isBuiltIn(ref) && !this.setup.traced.includes(ref),
    );
  }

  play(): void {
    const playback = this.begin();
    if (!playback || this.run) return;
    const run = (this.run = {});
    const tick = (seconds: number): void => {
      if (this.run !== run) return;
      if (playback.advance((seconds * this.speed) / secondsPerPass, this.repeat)) this.clock(tick);
      else this.run = undefined;
      this.editor.pose();
    };
    this.clock(tick);
    this.editor.pose();
  }

  pause(): void {
    this.run = undefined;
    this.editor.notify();
  }

  /** Returns to the drawing. */
  stop(): void {
    this.editor.settle();
  }

  /** Pauses at a share of the range, or at a lock on the way there. */
  seek(share: number): void {
    const playback = this.begin();
    if (!playback) return;
    this.run = undefined;
    playback.seek(share);
    this.editor.pose();
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.editor.notify();
  }

  setRepeat(repeat: Repeat): void {
    this.chosenRepeat = repeat;
    this.editor.notify();
  }

  choose(driverId: string): void {
    this.chosenRepeat = undefined;
    this.replan(() => this.setup.choose(driverId));
  }

  /** With none, it goes back to the default. @throws InputError */
  setRange(range?: Range): void {
    if (range) checkRange(range, this.setup.plan!);
    this.replan(() => this.setup.setRange(range));
  }

  /** Draws the paths of these points, and of no others. */
  trace(refs: readonly string[]): void {
    this.setup.traced = refs;
    this.tracer.restart(this.setup);
    this.editor.notify();
  }

  private begin(): Playback | undefined {
    if (this.playback) return this.playback;
    this.editor.settle();
    const { plan } = this.setup;
    return plan && (this.playback = new Playback(this.editor.state.sketch!.solver, plan));
  }

  private replan(change: () => void): void {
    const { isPlaying } = this;
    this.stop();
    change();
    this.trace(this.setup.traced);
    if (isPlaying) this.play();
  }

  private catchUp(before: Readonly<EditorState>, isNewFile: boolean): void {
    const { sketch, file, selectedConstraints } = this.editor.state;
    if (sketch !== before.sketch) this.playback = this.run = undefined;
    const isOther = isNewFile || sketch?.source.id !== before.sketch?.source.id;
    if (isOther) [this.setup, this.chosenRepeat] = [new Setup(this.editor), undefined];
    if (isOther || file?.document !== before.file?.document) {
      this.setup.refresh();
      this.tracer.restart(this.setup);
    }
    if (selectedConstraints !== before.selectedConstraints) this.followSelection();
  }

  /** Not once a path is drawn or the sketch moves: a dimension is then selected to be edited. */
  private followSelection(): void {
    const { selectedDriver, setup } = this;
    if (selectedDriver && !this.playback && setup.traced.length === 0)
      setup.choose(selectedDriver.id);
  }
}
