import type { Editor } from '../editor/editor.js';
import { tools } from './index.js';
import { PanTool } from './pan.js';
import type { Pointer, Tool } from './tool.js';

/** Sends pointer events to the current tool. Buttons other than the main one pan, in every tool. */
export class Toolbox {
  private readonly current: Tool;
  private readonly pan: PanTool;
  /** The tool that got the press, which gets the rest of that gesture. */
  private pressed?: Tool;

  constructor(private readonly editor: Editor) {
    this.current = tools[0].create(editor);
    this.pan = new PanTool(editor);

    // A gesture must not outlive its sketch, as when a file finishes loading during a drag.
    let { sketch } = editor.state;
    editor.subscribe(() => {
      if (editor.state.sketch === sketch) return;
      sketch = editor.state.sketch;
      this.cancel();
    });
  }

  /** `button` counts as in the DOM: 0 is the main one. */
  down(pointer: Pointer, button = 0): void {
    this.pressed = button === 0 ? this.current : this.pan;
    this.pressed.down(pointer);
  }

  move(pointer: Pointer): void {
    (this.pressed ?? this.current).move(pointer);
  }

  up(pointer: Pointer): void {
    this.pressed?.up(pointer);
    this.pressed = undefined;
  }

  /** The pointer has left the canvas. */
  leave(): void {
    if (!this.pressed) this.editor.update({ hover: undefined });
  }

  /** Rolls back the gesture under way, and says whether there was one. */
  cancel(): boolean {
    const tool = this.pressed ?? this.current;
    this.pressed = undefined;
    return tool.cancel();
  }

  /** Takes one step back: out of a gesture, else out of the selection and any notice. */
  escape(): void {
    if (!this.cancel()) this.editor.update({ selection: [], notice: undefined });
  }
}
