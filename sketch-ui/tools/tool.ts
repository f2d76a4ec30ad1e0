import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';

export interface Pointer {
  /** In pixels, from the top left of the canvas. */
  screen: Vector;
  shift?: boolean;
}

/** A state machine that turns pointer events into changes of the editor. */
export interface Tool {
  down(pointer: Pointer): void;
  move(pointer: Pointer): void;
  up(pointer: Pointer): void;
  /** Rolls back the gesture under way, and says whether there was one. */
  cancel(): boolean;
}

export interface ToolKind {
  id: string;
  create(editor: Editor): Tool;
}
