import type { IconNode } from 'lucide';
import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';

export interface Pointer {
  /** In pixels, from the top left of the canvas. */
  screen: Vector;
  shift?: boolean;
  alt?: boolean;
  /** Ctrl, or Command. */
  control?: boolean;
}

/** A press that moves fewer pixels than this is a click. */
export const dragThreshold = 4;

/**
 * A state machine that turns pointer events into changes of the editor. It refuses something by
 * throwing an `InputError`, whose message is shown. A touch may press without having moved there.
 */
export interface Tool {
  /** What to do next, for the status line. */
  readonly hint?: string;
  /** Whether it has begun something that is in no undo step yet. Undo then only cancels that. */
  readonly isUnfinished?: boolean;
  /** Whether its preview only follows the pointer, and so goes when that leaves the canvas. */
  readonly isIdle?: boolean;
  /** When it has been chosen. It may act on the selection. */
  start?(): void;
  down(pointer: Pointer): void;
  move(pointer: Pointer): void;
  up(pointer: Pointer): void;
  /** Follows the second click's `up`. */
  doubleClick?(pointer: Pointer): void;
  /** Enter was pressed outside a field. */
  confirm?(): void;
  /**
   * Rolls back the gesture under way, and says whether there was one. It is also called when the tool
   * is left, and after something else has changed the sketch. The preview and the entry are cleared
   * for it.
   */
  cancel(): boolean;
}

export interface ToolKind {
  id: string;
  label: string;
  /** One sentence, for the tooltip and the palette. */
  description: string;
  icon: IconNode;
  /** Such as `L` or `Shift+R`. */
  shortcut?: string;
  /** Whether it fits the selection. By default, always. */
  isEnabled?(editor: Editor): boolean;
  /** @param done Leaves the tool, for the selection tool. */
  create(editor: Editor, done: () => void): Tool;
}
