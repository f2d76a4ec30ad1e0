import type { Graphics } from 'pixi.js';
import type { Vector } from '../../solver2d/index.js';
import { boxAround, overlap } from '../geometry/plane.js';
import type { Curve, Marker, Shape } from '../editor/shapes.js';
import type { Frame } from './frame.js';
import { clip, dashes, sharpen, snap } from '../geometry/polylines.js';

/** Sizes in CSS pixels. */
const sizes = { curve: 2, guide: 1, dash: 7, gap: 5, marker: 7, halo: 8, markerHalo: 17 };
/** How far past the edge of the view shapes are drawn, in CSS pixels. */
const margin = 20;
/** How far a polyline may stray from its curve, in device pixels. */
const flatness = 0.1;

export function drawCurves(graphics: Graphics, frame: Frame, shapes: readonly Shape[]): void {
  const guide = frame.pixels(sizes.guide);
  for (const shape of shapes) {
    if (shape.kind !== 'curve') continue;
    const color = frame.palette[shape.condition];
    if (shape.cage && trace(graphics, frame, shape.cage, guide)) {
      graphics.stroke({ color, width: guide, alpha: 0.3 });
    }
    const width = shape.construction ? guide : frame.pixels(sizes.curve);
    if (trace(graphics, frame, flatten(shape, frame), width, shape.construction)) {
      graphics.stroke({ color, width, join: 'bevel', alpha: shape.construction ? 0.75 : 1 });
    }
  }
}

/** A free point is a ring, a point in conflict a diamond, and any other a dot. */
export function drawMarkers(graphics: Graphics, frame: Frame, shapes: readonly Shape[]): void {
  const radius = (sizes.marker * frame.density) / 2;
  for (const shape of shapes) {
    const at = shape.kind === 'marker' && place(shape, frame);
    if (!at) continue;
    const color = frame.palette[shape.condition];
    if (shape.condition === 'conflict') {
      graphics.regularPoly(...at, 1.5 * radius, 4).fill(color);
    } else if (shape.condition === 'free') {
      graphics.circle(...at, 1.25 * radius).fill(color);
      graphics.circle(...at, 0.7 * radius).fill(frame.palette.paper);
    } else {
      graphics.circle(...at, 0.85 * radius).fill(color);
    }
  }
}

/** A glow that lies behind a shape. */
export function drawHalo(graphics: Graphics, frame: Frame, shape: Shape, alpha: number): void {
  const color = frame.palette.highlight;
  if (shape.kind === 'marker') {
    const at = place(shape, frame);
    if (at) graphics.circle(...at, (sizes.markerHalo * frame.density) / 2).fill({ color, alpha });
    return;
  }
  const width = frame.pixels(sizes.halo);
  if (trace(graphics, frame, flatten(shape, frame), width)) {
    graphics.stroke({ color, alpha, width, join: 'bevel' });
  }
}

function place({ at }: Marker, frame: Frame): Vector | undefined {
  if (!overlap(boxAround([at]), frame.camera.visible(margin))) return undefined;
  const [x, y] = frame.project(at);
  const width = frame.pixels(sizes.curve);
  return [snap(x, width), snap(y, width)];
}

function flatten(curve: Curve, { camera, density }: Frame): Vector[] {
  const window = camera.visible(margin);
  if (curve.box && !overlap(curve.box, window)) return [];
  return curve.polyline(flatness / density / camera.scale, window);
}

/** Adds the visible part of a polyline to the present path, and says whether there is any. */
function trace(
  graphics: Graphics,
  frame: Frame,
  polyline: Vector[],
  width: number,
  dashed = false,
): boolean {
  const projected = polyline.map((point) => frame.project(point));
  const runs = clip(sharpen(projected, width), boxAround([[0, 0], frame.size], margin));
  const pieces = runs.flatMap((run) =>
    dashed ? dashes(run, frame.pixels(sizes.dash), frame.pixels(sizes.gap)) : [run.points],
  );
  for (const piece of pieces) graphics.poly(piece.flat(), false);
  return pieces.length > 0;
}
