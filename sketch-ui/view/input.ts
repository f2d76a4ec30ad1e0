import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import { distance, minus, plus } from '../../kernel/plane/plane.js';
import { releaseFocus } from '../shell/focus.js';
import { dragThreshold, type Pointer } from '../tools/tool.js';
import type { Toolbox } from '../tools/toolbox.js';
import { bindPinch, bindSpace } from './bindings.js';
import { Touches } from './touches.js';
import { Wheel } from './wheel.js';

export interface InputOptions {
  /** Asks for the context menu, at a place on the page. */
  showMenu(place: Vector): void;
  /** Whether to take all scrolling for a wheel's. */
  alwaysZooms(): boolean;
}

/** `editor.reach` by the type of pointer. */
const reaches: Record<string, number> = { mouse: 8, pen: 10, touch: 18 };
const [mainButton, middleButton, rightButton] = [0, 1, 2];

/** Feeds an element's size and pointer events to the editor. Returns the function that stops it. */
export function bindInput(
  element: HTMLElement,
  editor: Editor,
  toolbox: Toolbox,
  options: InputOptions,
): () => void {
  const input = new Input(element, editor, toolbox, options);
  const observer = new ResizeObserver(([{ contentRect }]) => {
    editor.resize([Math.max(1, contentRect.width), Math.max(1, contentRect.height)]);
  });
  observer.observe(element);
  return () => {
    input.binding.abort();
    observer.disconnect();
  };
}

class Input {
  readonly binding = new AbortController();
  private readonly touches: Touches;
  /** The press of a mouse or a pen that is under way. */
  private press?: { button: number; screen: Vector; hasMoved: boolean };
  /** Whether the last press was one that the tool got from a mouse or a pen. */
  private canDoubleClick = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly editor: Editor,
    private readonly toolbox: Toolbox,
    private readonly options: InputOptions,
  ) {
    this.touches = new Touches(editor, toolbox, (screen) => this.showMenu(screen));
    this.on('pointerdown', (event) => this.down(event));
    this.on('pointermove', (event) => this.move(event));
    this.on('pointerup', (event) => this.up(event));
    this.on('pointercancel', (event) => this.cancel(event));
    this.on('pointerleave', () => toolbox.leave());
    this.on('dblclick', (event) => this.canDoubleClick && toolbox.doubleClick(this.pointer(event)));
    // A tool may focus a field, which the press would otherwise take back.
    this.on('mousedown', (event) => event.preventDefault());
    this.on('contextmenu', (event) => event.preventDefault());
    // A tap may open a field under the finger, which the browser would then click.
    this.on('touchend', (event) => event.cancelable && event.preventDefault());
    this.bindScrolling();
    bindSpace(element, this.binding);
  }

  private down(event: PointerEvent): void {
    const pointer = this.pointer(event);
    const isTouch = event.pointerType === 'touch';
    if (isTouch && this.press) return;
    releaseFocus();
    this.element.setPointerCapture(event.pointerId);
    this.editor.reach = reaches[event.pointerType] ?? reaches.mouse;
    const button = this.element.classList.contains('grabs') ? middleButton : event.button;
    this.canDoubleClick = !isTouch && button === mainButton;
    if (isTouch) return this.touches.down(event.pointerId, pointer.screen);

    this.touches.cancel();
    this.press = { button, screen: pointer.screen, hasMoved: false };
    this.toolbox.down(pointer, button);
  }

  private move(event: PointerEvent): void {
    const pointer = this.pointer(event);
    if (event.pointerType === 'touch') return this.touches.move(event.pointerId, pointer.screen);
    if (this.touches.isDown) return;
    const { press } = this;
    if (press) press.hasMoved ||= distance(press.screen, pointer.screen) >= dragThreshold;
    this.editor.reach = reaches[event.pointerType] ?? reaches.mouse;
    this.toolbox.move(pointer);
  }

  private up(event: PointerEvent): void {
    if (event.pointerType === 'touch') return this.touches.up(event.pointerId, event.timeStamp);
    const { press, toolbox } = this;
    const pointer = this.pointer(event);
    this.press = undefined;
    toolbox.up(pointer);
    if (!press || press.button === mainButton) return;
    // The tool has heard nothing during the pan.
    toolbox.move(pointer);
    if (press.button === rightButton && !press.hasMoved) this.showMenu(pointer.screen);
  }

  private cancel({ pointerType }: PointerEvent): void {
    if (pointerType === 'touch') return this.touches.cancel();
    this.press = undefined;
    this.toolbox.cancel();
  }

  private bindScrolling(): void {
    const { editor, toolbox, options } = this;
    const wheel = new Wheel();
    this.on('wheel', (event) => {
      event.preventDefault();
      const pointer = this.pointer(event);
      const camera = wheel.turn(editor.state.camera, event, pointer.screen, options.alwaysZooms());
      editor.update({ camera });
      toolbox.move(pointer);
    });
    bindPinch(this.element, this.binding, (factor, event) => {
      if (!this.touches.isDown) editor.zoom(factor, this.pointer(event).screen);
    });
  }

  private showMenu(screen: Vector): void {
    this.options.showMenu(plus(screen, this.corner()));
  }

  private on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    this.element.addEventListener(type, listener, { signal: this.binding.signal, passive: false });
  }

  private corner(): Vector {
    const { left, top } = this.element.getBoundingClientRect();
    return [left, top];
  }

  private pointer(event: MouseEvent): Pointer {
    return {
      screen: minus([event.clientX, event.clientY], this.corner()),
      shift: event.shiftKey,
      alt: event.altKey,
      control: event.ctrlKey || event.metaKey,
    };
  }
}
