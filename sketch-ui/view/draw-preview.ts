import { SketchError, type Vector } from '../../solver2d/index.js';
import { Curve } from '../editor/shapes.js';
import type { Preview } from '../editor/state.js';
import type { Figure } from '../../kernel/plane/items.js';
import { curvePen, drawRing } from './draw-shapes.js';
import type { Frame } from './frame.js';
import type { Ink } from './ink.js';
import { faded } from './palette.js';

export function drawPreview(ink: Ink, frame: Frame, preview: Preview = {}): void {
  const { figures = [], guides = [], doomed = [], points = [], box } = preview;
  const { palette } = frame;
  const thin = frame.pixels(1);
  const guidePen = { color: palette.warning, width: thin, dash: frame.pixels(7) };
  for (const guide of guides) frame.stroke(ink, guide, guidePen);
  for (const piece of doomed) {
    frame.stroke(ink, piece, { color: palette.conflict, width: frame.pixels(1.6) + 2 * thin });
  }
  for (const figure of figures) drawFigure(ink, frame, figure);
  for (const point of points) drawRing(ink, frame, point, palette.free, 4);
  if (!box) return;

  const { from, to, crossing } = box;
  const corners: Vector[] = [from, [to[0], from[1]], to, [from[0], to[1]]];
  const pen = { color: palette.free, width: thin, dash: crossing ? frame.pixels(8) : 0 };
  corners.forEach((corner, index) => frame.stroke(ink, [corner, corners[(index + 1) % 4]], pen));
}

function drawFigure(ink: Ink, frame: Frame, figure: Figure): void {
  const { free } = frame.palette;
  if (figure.type === 'point') return drawRing(ink, frame, figure.at, free);
  try {
    const curve = new Curve('', figure, 'free');
    for (const leg of curve.cage)
      frame.stroke(ink, leg, { color: faded(free, 0.3), width: frame.pixels(1) });
    frame.trace(ink, curve, curvePen(frame, free, curve.construction));
  } catch (error) {
    // The pointer can pass through places where a figure has no shape.
    if (!(error instanceof SketchError)) throw error;
  }
}
