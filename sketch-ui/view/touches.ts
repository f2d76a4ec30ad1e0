import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import { between, distance } from '../../kernel/plane/plane.js';
import { select } from '../tools/select.js';
import type { Toolbox } from '../tools/toolbox.js';

/** A finger that strays fewer pixels than this is tapping. */
const slop = 10;
/** How near two taps must be to make a double tap, in pixels and in milliseconds. */
const doubleTap = { distance: 20, time: 350 };
/** Milliseconds that a finger rests before it asks for the menu. */
const holdTime = 550;

/**
 * One finger works the tool, and two pan and pinch. The tool hears of a finger only once it has
 * moved or lifted, so that starting a pinch neither draws nor ends a chain of lines.
 */
export class Touches {
  private readonly fingers = new Map<number, Vector>();
  /** What the fingers are doing. After `viewing` they do nothing else until all have lifted. */
  private mode: 'resting' | 'dragging' | 'viewing' = 'resting';
  private lastTap?: { at: Vector; time: number };
  private hold?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly editor: Editor,
    private readonly toolbox: Toolbox,
    private readonly showMenu: (screen: Vector) => void,
  ) {}

  get isDown(): boolean {
    return this.fingers.size > 0;
  }

  down(id: number, screen: Vector): void {
    this.fingers.set(id, screen);
    if (this.fingers.size > 1) return this.leaveTool();
    this.mode = 'resting';
    if (this.toolbox.kind !== select) return;
    this.hold = setTimeout(() => {
      this.mode = 'viewing';
      this.toolbox.move({ screen });
      this.showMenu(screen);
    }, holdTime);
  }

  move(id: number, screen: Vector): void {
    const from = this.fingers.get(id);
    if (!from || (this.mode === 'resting' && distance(from, screen) < slop)) return;
    if (this.mode === 'resting') {
      this.mode = 'dragging';
      this.press(from);
    }
    const before = [...this.fingers.values()];
    this.fingers.set(id, screen);
    if (this.mode === 'dragging') this.toolbox.move({ screen });
    else if (before.length > 1) this.pinch(before, [...this.fingers.values()]);
  }

  /** `time` is in milliseconds. */
  up(id: number, time: number): void {
    const screen = this.fingers.get(id);
    if (!screen) return;
    this.fingers.delete(id);
    if (this.mode === 'resting') this.tap(screen, time);
    else if (this.mode === 'dragging') this.toolbox.up({ screen });
    this.toolbox.leave();
  }

  /** The system has taken the fingers, or a pen has come down beside a resting palm. */
  cancel(): void {
    if (this.isDown) this.leaveTool();
    this.fingers.clear();
  }

  private leaveTool(): void {
    clearTimeout(this.hold);
    if (this.mode === 'dragging') this.toolbox.cancel();
    this.mode = 'viewing';
  }

  private press(screen: Vector): void {
    clearTimeout(this.hold);
    this.toolbox.move({ screen });
    this.toolbox.down({ screen });
  }

  private tap(at: Vector, time: number): void {
    const last = this.lastTap;
    const isSecond =
      last && time - last.time < doubleTap.time && distance(at, last.at) < doubleTap.distance;
    const screen = isSecond ? last.at : at;
    this.lastTap = isSecond ? undefined : { at, time };
    this.press(screen);
    this.toolbox.up({ screen });
    if (isSecond) this.toolbox.doubleClick({ screen });
  }

  /** Keeps what is between the first two fingers between them. */
  private pinch([a, b]: Vector[], [c, d]: Vector[]): void {
    const [from, to] = [between(a, b, 0.5), between(c, d, 0.5)];
    const factor = Math.max(1, distance(c, d)) / Math.max(1, distance(a, b));
    this.editor.update({ camera: this.editor.state.camera.panned(from, to).zoomed(factor, to) });
  }
}
