import type { Container } from 'pixi.js';
import type { Editor } from '../editor/editor.js';
import { origin, type Shape } from '../editor/shapes.js';
import { Shading } from '../regions/shading.js';
import { drawPreview } from './draw-preview.js';
import { drawRegions } from './draw-regions.js';
import { drawCurves, drawHalo, drawMarkers, drawOpenEnds, drawRing } from './draw-shapes.js';
import type { Frame } from './frame.js';
import { drawAxes, drawGrid } from './grid.js';
import { inkSheet, paintSheet, type Sheet } from './ink-mesh.js';
import type { Ink, Vertices } from './ink.js';

export interface Layer {
  mesh: Container;
  /** Redraws it if the frame or one of its inputs is not what it was, and says whether it did. */
  update(frame: Frame): boolean;
}

function layer<List extends Vertices, const Inputs extends unknown[]>(
  { mesh, redraw }: Sheet<List>,
  inputsOf: () => Inputs,
  draw: (list: List, frame: Frame, inputs: Inputs) => void,
): Layer {
  let drawnFrom: unknown[] = [];
  const update = (frame: Frame): boolean => {
    const own = inputsOf();
    const inputs = [frame, ...own];
    if (inputs.every((input, index) => input === drawnFrom[index])) return false;
    drawnFrom = inputs;
    const wasVisible = mesh.visible;
    redraw((list) => draw(list, frame, own));
    return wasVisible || mesh.visible;
  };
  return { mesh, update };
}

/** A layer that is drawn from one input. */
function plain<List extends Vertices, Input>(
  sheet: Sheet<List>,
  inputOf: () => Input,
  draw: (list: List, frame: Frame, input: Input) => void,
): Layer {
  return layer(
    sheet,
    () => [inputOf()],
    (list, frame, [input]) => draw(list, frame, input),
  );
}

const none: readonly never[] = [];

/** From back to front. */
export function createLayers(editor: Editor): Layer[] {
  const shading = editor.feature(Shading);
  const still = (): readonly Shape[] => editor.state.sketch?.scene.still ?? none;
  const moving = (): readonly Shape[] => editor.state.sketch?.scene.moving ?? none;
  const glow = (ink: Ink, frame: Frame, refs: readonly string[], strength: number): void => {
    for (const ref of refs) {
      const shape = editor.state.sketch?.scene.shape(ref);
      if (shape) drawHalo(ink, frame, shape, strength);
    }
  };

  return [
    plain(paintSheet(), () => editor.unit, drawGrid),
    plain(paintSheet(), () => shading.parts.still.regions, drawRegions),
    plain(paintSheet(), () => shading.parts.moving.regions, drawRegions),
    layer(paintSheet(), () => [], drawAxes),
    layer(
      inkSheet(),
      () => {
        const { hover, hoverConstraint, selectedConstraints, preview } = editor.state;
        return [hover, hoverConstraint, selectedConstraints, preview?.lit, moving()];
      },
      (ink, frame) => glow(ink, frame, litReferences(editor), 0.45),
    ),
    layer(
      inkSheet(),
      () => [editor.state.selection, moving()],
      (ink, frame, [selection]) => glow(ink, frame, selection, 0.85),
    ),
    layer(
      inkSheet(),
      () => [editor.state.traces],
      (ink, frame, [traces]) => {
        const pen = { color: frame.palette.trace, width: frame.pixels(1.4) };
        for (const trace of traces) frame.stroke(ink, trace, pen);
      },
    ),
    layer(
      inkSheet(),
      () => [],
      (ink, frame) => drawRing(ink, frame, origin.at, frame.palette.muted, 5.5),
    ),
    plain(inkSheet(), () => shading.parts.still.openEnds, drawOpenEnds),
    plain(inkSheet(), () => shading.parts.moving.openEnds, drawOpenEnds),
    plain(inkSheet(), still, drawCurves),
    plain(inkSheet(), moving, drawCurves),
    plain(inkSheet(), still, drawMarkers),
    plain(inkSheet(), moving, drawMarkers),
    plain(inkSheet(), () => editor.state.preview, drawPreview),
  ];
}

function litReferences({ state }: Editor): string[] {
  const { hover, hoverConstraint, selectedConstraints, preview, sketch } = state;
  const constraints = [...selectedConstraints, ...(hoverConstraint ? [hoverConstraint] : [])];
  return [
    ...(hover ? [hover] : []),
    ...(preview?.lit ?? []),
    ...constraints.flatMap((id) => sketch?.links.constraint(id)?.on ?? []),
  ];
}
