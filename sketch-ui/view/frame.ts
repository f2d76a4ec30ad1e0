import type { Vector } from '../../solver2d/index.js';
import type { Camera } from '../editor/camera.js';
import type { Curve } from '../editor/shapes.js';
import { type Box, boxAround, contains, overlap } from '../../kernel/plane/plane.js';
import { clip, sharpen, snap } from '../geometry/polylines.js';
import type { Ink, Pen } from './ink.js';
import type { Palette } from './palette.js';

/** How far past the edge of the view things are drawn, in CSS pixels. */
const margin = 20;
/** How far a polyline may stray from its curve, in device pixels. */
const flatness = 0.12;

/** What every layer is drawn with. Layers are drawn in device pixels, so that lines stay crisp. */
export class Frame {
  readonly size: Vector;
  /** The part of the sketch that is drawn. */
  readonly window: Box;
  /** `flatness` in the sketch. */
  readonly tolerance: number;
  private readonly screen: Box;

  constructor(
    readonly camera: Camera,
    /** Device pixels a CSS pixel. */
    readonly density: number,
    readonly palette: Palette,
  ) {
    this.size = [this.pixels(camera.size[0]), this.pixels(camera.size[1])];
    this.window = camera.visible(margin);
    this.tolerance = flatness / density / camera.scale;
    this.screen = boxAround([[0, 0], this.size], margin * density);
  }

  /** A size in CSS pixels, as whole device pixels. */
  pixels(size: number): number {
    return Math.max(1, Math.round(size * this.density));
  }

  project(point: Vector): Vector {
    const at = this.camera.toScreen(point);
    at[0] *= this.density;
    at[1] *= this.density;
    return at;
  }

  /** Where a point that is in view is drawn, so that it sits on lines of a `width`. */
  place(point: Vector, width: number): Vector | undefined {
    if (!contains(this.window, point)) return undefined;
    const at = this.project(point);
    return [snap(at[0], width), snap(at[1], width)];
  }

  /** Draws the part of a polyline of the sketch that is in view. */
  stroke(ink: Ink, polyline: readonly Vector[], pen: Pen): void {
    const points = sharpen(
      polyline.map((point) => this.project(point)),
      pen.width,
    );
    if (points.every((point) => contains(this.screen, point))) return ink.line(points, pen);
    for (const run of clip(points, this.screen)) ink.line(run.points, pen, run.offset);
  }

  trace(ink: Ink, curve: Curve, pen: Pen): void {
    if (curve.box && !overlap(curve.box, this.window)) return;
    this.stroke(ink, curve.polyline(this.tolerance, this.window), pen);
  }
}
