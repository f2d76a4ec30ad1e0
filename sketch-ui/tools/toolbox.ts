import type { Editor } from '../editor/editor.js';
import { Entry } from '../editor/entry.js';
import { PanTool } from './pan.js';
import { select } from './select.js';
import type { Pointer, Tool, ToolKind } from './tool.js';

/** Sends pointer events to the current tool. Buttons other than the main one pan, in every tool. */
export class Toolbox {
  kind: ToolKind = select;
  private current: Tool;
  private readonly pan: PanTool;
  private readonly entry: Entry;
  /** The tool that got the press, which gets the rest of that gesture. */
  private pressed?: Tool;
  private last?: Pointer;
  /** How many calls into a tool are under way. */
  private depth = 0;

  constructor(private readonly editor: Editor) {
    this.current = select.create(editor, () => undefined);
    this.pan = new PanTool(editor);
    this.entry = editor.feature(Entry);

    // A gesture must not outlive its sketch, as when a file finishes loading during a drag.
    let { sketch } = editor.state;
    let { history } = editor;
    editor.subscribe(() => {
      if (editor.state.sketch === sketch) return;
      const isNewFile = editor.history !== history;
      [sketch, history] = [editor.state.sketch, editor.history];
      if (this.depth > 0 || this.entry.isActing) return;
      this.entry.close();
      if (isNewFile || !editor.isEditable) this.choose(select);
      else this.cancel();
    });
  }

  get hint(): string | undefined {
    return this.current.hint;
  }

  get isUnfinished(): boolean {
    return this.current.isUnfinished ?? false;
  }

  /** Choosing the current tool starts it afresh. */
  choose(kind: ToolKind): void {
    this.cancel();
    const tool = kind.create(this.editor, () => this.current === tool && this.choose(select));
    [this.kind, this.current] = [kind, tool];
    this.editor.update({ hover: undefined, hoverConstraint: undefined, cursor: 'default' });
    this.send(() => tool.start?.());
    this.refresh();
    this.editor.notify();
  }

  /** `button` counts as in the DOM: 0 is the main one. */
  down(pointer: Pointer, button = 0): void {
    this.last = pointer;
    if (button === 0 && this.entry.request?.isModal) {
      void this.entry.submit();
      if (this.entry.request?.isModal) return;
    }
    const tool = (this.pressed = button === 0 ? this.current : this.pan);
    this.send(() => tool.down(pointer));
  }

  move(pointer: Pointer): void {
    this.last = pointer;
    this.send(() => (this.pressed ?? this.current).move(pointer));
  }

  up(pointer: Pointer): void {
    const tool = this.pressed;
    this.pressed = undefined;
    this.send(() => tool?.up(pointer));
  }

  doubleClick(pointer: Pointer): void {
    this.send(() => this.current.doubleClick?.(pointer));
  }

  /** Enter. */
  confirm(): void {
    if (this.entry.request?.isModal) void this.entry.submit();
    else this.send(() => this.current.confirm?.());
  }

  /** Repeats the last move, after the view or a modifier key has changed under a still pointer. */
  refresh(keys: Omit<Pointer, 'screen'> = {}): void {
    if (this.last) this.move({ ...this.last, ...keys });
  }

  /** The pointer has left the canvas. */
  leave(): void {
    if (this.pressed) return;
    this.last = undefined;
    this.editor.update({ hover: undefined, hoverConstraint: undefined });
    // A drawing tool that waits for its first click only shows where that would land.
    if (this.current.isIdle) this.editor.update({ preview: undefined });
  }

  /** Rolls back the gesture under way, and says whether there was one. */
  cancel(): boolean {
    let wasBusy = this.entry.request?.isModal ?? false;
    this.pressed = undefined;
    this.send(() => {
      this.entry.cancel();
      wasBusy = this.editor.settle() || wasBusy;
      for (const tool of [this.pan, this.current]) wasBusy = tool.cancel() || wasBusy;
    });
    this.editor.update({ preview: undefined });
    return wasBusy;
  }

  /** Takes one step back: out of a field, else out of the gesture and the tool, else the selection. */
  escape(): void {
    if (this.entry.request?.isModal) this.entry.cancel();
    else if (this.kind !== select) this.choose(select);
    else if (!this.cancel()) {
      this.editor.select();
      this.editor.update({ notice: undefined, toast: undefined });
    }
  }

  private send(call: () => void): void {
    const { hint } = this.current;
    this.depth++;
    try {
      this.editor.attempt(call);
    } finally {
      this.depth--;
    }
    if (hint !== this.current.hint) this.editor.notify();
  }
}
