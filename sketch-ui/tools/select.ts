import type { Vector } from '../../solver2d/index.js';
import type { Drag } from '../editor/active-sketch.js';
import type { Editor } from '../editor/editor.js';
import type { Hit } from '../editor/picker.js';
import { distance } from '../editor/plane.js';
import { PanTool } from './pan.js';
import type { Pointer, Tool, ToolKind } from './tool.js';

/** A press that moves fewer pixels than this is a click. */
const dragThreshold = 3;

type State =
  | { name: 'idle' }
  | { name: 'pressed'; screen: Vector; hit?: Hit }
  /** `offset` leads from the pointer to the place grabbed, in pixels, so that nothing jumps. */
  | { name: 'dragging'; drag: Drag; offset: Vector }
  | { name: 'panning'; pan: PanTool };

/** A click selects. A drag moves free geometry, or from empty space the view. */
class SelectTool implements Tool {
  private state: State = { name: 'idle' };

  constructor(private readonly editor: Editor) {}

  down({ screen }: Pointer): void {
    this.cancel();
    this.state = { name: 'pressed', screen, hit: this.hover(screen) };
  }

  move(pointer: Pointer): void {
    const { screen } = pointer;
    if (this.state.name === 'pressed' && distance(screen, this.state.screen) >= dragThreshold) {
      this.state = this.begin(this.state.screen, this.state.hit);
    }
    const { state, editor } = this;
    if (state.name === 'idle') this.hover(screen);
    if (state.name === 'panning') state.pan.move(pointer);
    if (state.name === 'dragging') {
      const [x, y] = state.offset;
      state.drag.moveTo(editor.state.camera.toSketch([screen[0] + x, screen[1] + y]));
      editor.notify();
    }
  }

  up({ screen, shift = false }: Pointer): void {
    const { state } = this;
    this.state = { name: 'idle' };
    if (state.name === 'pressed') this.click(state.hit?.shape.ref, shift);
    if (state.name === 'panning') state.pan.up();
    if (state.name === 'dragging') state.drag.end();
    this.hover(screen);
    this.editor.notify();
  }

  cancel(): boolean {
    const { state } = this;
    if (state.name === 'idle') return false;
    this.state = { name: 'idle' };
    if (state.name === 'dragging') state.drag.cancel();
    this.editor.update({ hover: undefined, cursor: 'default' });
    this.editor.notify();
    return true;
  }

  private hover(screen: Vector): Hit | undefined {
    const hit = this.editor.pick(screen);
    const cursor = hit?.shape.condition === 'free' ? 'grab' : 'default';
    this.editor.update({ hover: hit?.shape.ref, cursor });
    return hit;
  }

  private click(ref: string | undefined, toggle: boolean): void {
    const kept = toggle ? this.editor.state.selection : [];
    const added = ref === undefined || kept.includes(ref) ? [] : [ref];
    this.editor.update({ selection: [...kept.filter((other) => other !== ref), ...added] });
  }

  private begin(screen: Vector, hit: Hit | undefined): State {
    const { camera, selection, sketch } = this.editor.state;
    if (!hit || !sketch) {
      const pan = new PanTool(this.editor);
      pan.down({ screen });
      return { name: 'panning', pan };
    }
    if (hit.shape.condition !== 'free') return { name: 'idle' };

    const refs = selection.includes(hit.shape.ref) ? [...selection] : [hit.shape.ref];
    const [x, y] = camera.toScreen(hit.at);
    this.editor.update({ cursor: 'grabbing' });
    const offset: Vector = [x - screen[0], y - screen[1]];
    return { name: 'dragging', drag: sketch.drag(refs, hit.at), offset };
  }
}

export const select: ToolKind = { id: 'select', create: (editor) => new SelectTool(editor) };
