import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import type { Pointer, Tool } from './tool.js';

/** Carries the view along with the pointer. */
export class PanTool implements Tool {
  private last?: Vector;

  constructor(private readonly editor: Editor) {}

  down({ screen }: Pointer): void {
    this.last = screen;
    this.editor.update({ hover: undefined, cursor: 'move' });
  }

  move({ screen }: Pointer): void {
    if (!this.last) return;
    this.editor.update({ camera: this.editor.state.camera.panned(this.last, screen) });
    this.last = screen;
  }

  up(): void {
    this.cancel();
  }

  cancel(): boolean {
    if (!this.last) return false;
    this.last = undefined;
    this.editor.update({ cursor: 'default' });
    return true;
  }
}
