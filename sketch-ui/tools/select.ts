import { MousePointer2 } from 'lucide';
import type { Vector } from '../../solver2d/index.js';
import { Annotations } from '../annotations/annotations.js';
import { editDimension, grabLabel, labelHint } from '../dimensions/gestures.js';
import type { Editor } from '../editor/editor.js';
import type { Hit } from '../editor/picker.js';
import { isBuiltIn } from '../editor/shapes.js';
import { boxAround, distance, minus, plus } from '../../kernel/plane/plane.js';
import { itemsIn } from './box-selection.js';
import { dragThreshold, type Pointer, type Tool, type ToolKind } from './tool.js';

/** What is under the pointer: a shape, or a constraint's label or glyph. */
interface Target {
  hit?: Hit;
  constraint?: string;
}

/** The rest of a press, once it has moved. */
export interface Gesture {
  readonly hint?: string;
  move(pointer: Pointer): void;
  up(pointer: Pointer): void;
  cancel(): void;
}

const adds = ({ shift, control }: Pointer): boolean => Boolean(shift || control);

function toggled(list: readonly string[], entry: string | undefined): readonly string[] {
  if (entry === undefined) return list;
  return list.includes(entry) ? list.filter((other) => other !== entry) : [...list, entry];
}

/** A click selects. A drag moves free geometry or a label, and from empty space draws a box. */
class SelectTool implements Tool {
  private press?: { pointer: Pointer; target: Target };
  private gesture?: Gesture;

  constructor(private readonly editor: Editor) {}

  get hint(): string | undefined {
    const { sketch } = this.editor.state;
    const aboutLabel = this.gesture?.hint ?? labelHint(this.editor);
    if (aboutLabel) return aboutLabel;
    if (sketch?.source.geometry.length === 0)
      return 'Press L for a line, R for a rectangle or C for a circle.';
    const canDrag = sketch?.isSolved && sketch.report.dof > 0;
    return canDrag ? 'Drag anything blue, or press D to dimension it.' : undefined;
  }

  down(pointer: Pointer): void {
    this.cancel();
    this.press = { pointer, target: this.hover(pointer.screen) };
  }

  move(pointer: Pointer): void {
    const { press } = this;
    if (press && distance(pointer.screen, press.pointer.screen) >= dragThreshold) {
      this.press = undefined;
      // What was grabbed in a pose is elsewhere in the drawing, so such a drag only ends the pose.
      if (!this.editor.settle()) this.gesture = this.begin(press.pointer, press.target);
    }
    if (this.gesture) this.gesture.move(pointer);
    else if (!this.press) this.hover(pointer.screen);
  }

  up(pointer: Pointer): void {
    const { press, gesture, editor } = this;
    this.press = this.gesture = undefined;
    gesture?.up(pointer);
    if (press) {
      const { selection = [], selectedConstraints = [] } = adds(pointer) ? editor.state : {};
      const { hit, constraint } = press.target;
      editor.select(toggled(selection, hit?.shape.ref), toggled(selectedConstraints, constraint));
    }
    this.hover(pointer.screen);
  }

  doubleClick({ screen }: Pointer): void {
    const { constraint } = this.hover(screen);
    if (constraint === undefined) return;
    this.editor.settle();
    editDimension(this.editor, constraint);
  }

  cancel(): boolean {
    const { press, gesture } = this;
    if (!press && !gesture) return false;
    this.press = this.gesture = undefined;
    gesture?.cancel();
    this.editor.update({ hover: undefined, cursor: 'default' });
    return true;
  }

  /** A point comes before a label, and a label before a curve. */
  private hover(screen: Vector): Target {
    const { editor } = this;
    const picked = editor.pick(screen);
    const isOnPoint = picked?.shape.kind === 'marker';
    const constraint = isOnPoint ? undefined : editor.feature(Annotations).pick(screen);
    const hit = constraint === undefined ? picked : undefined;
    const overShape = hit?.shape.condition === 'free' ? 'grab' : 'default';
    const cursor = constraint === undefined ? overShape : 'pointer';
    editor.update({ hover: hit?.shape.ref, hoverConstraint: constraint, cursor });
    return { hit, constraint };
  }

  private begin(pointer: Pointer, { hit, constraint }: Target): Gesture | undefined {
    if (constraint !== undefined) return grabLabel(this.editor, constraint, pointer);
    if (!hit || isBuiltIn(hit.shape.ref)) return this.box(pointer);
    return hit.shape.condition === 'free' ? this.drag(pointer, hit) : undefined;
  }

  private drag({ screen }: Pointer, hit: Hit): Gesture {
    const { editor } = this;
    const { camera, selection } = editor.state;
    const sketch = editor.state.sketch!;
    const { ref } = hit.shape;
    const refs = selection.includes(ref) ? selection.filter((each) => !isBuiltIn(each)) : [ref];
    const drag = sketch.drag(refs, hit.at);
    // From the pointer to the place grabbed, so that nothing jumps.
    const offset = minus(camera.toScreen(hit.at), screen);
    editor.update({ cursor: 'grabbing' });
    return {
      move(pointer) {
        drag.moveTo(editor.state.camera.toSketch(plus(pointer.screen, offset)));
        editor.notify();
      },
      up() {
        drag.end();
        if (sketch.hasMoved) editor.edit('Drag');
      },
      cancel: () => editor.state.sketch === sketch && editor.revert(),
    };
  }

  /** Drawn to the right it is a window, and to the left a crossing. */
  private box(first: Pointer): Gesture {
    const { editor } = this;
    const { selection, selectedConstraints } = editor.state;
    const from = editor.state.camera.toSketch(first.screen);
    editor.update({ hover: undefined });
    return {
      move(pointer) {
        const { camera, sketch } = editor.state;
        const to = camera.toSketch(pointer.screen);
        const crossing = to[0] < from[0];
        const taken = sketch ? itemsIn(sketch.scene, boxAround([from, to]), crossing) : [];
        editor.update({ preview: { box: { from, to, crossing } } });
        if (adds(first)) editor.select([...new Set([...selection, ...taken])], selectedConstraints);
        else editor.select(taken);
      },
      up: () => editor.update({ preview: undefined }),
      cancel: () => editor.select(selection, selectedConstraints),
    };
  }
}

export const select: ToolKind = {
  id: 'select',
  label: 'Select',
  description: 'Click to select, drag to move, or drag a box from empty space.',
  icon: MousePointer2,
  create: (editor) => new SelectTool(editor),
};
