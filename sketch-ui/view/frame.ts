import type { Vector } from '../../solver2d/index.js';
import type { Camera } from '../editor/camera.js';
import type { Palette } from './palette.js';

/** What every layer is drawn with. Layers are drawn in device pixels, so that lines stay crisp. */
export class Frame {
  readonly size: Vector;

  constructor(
    readonly camera: Camera,
    /** Device pixels a CSS pixel. */
    readonly density: number,
    readonly palette: Palette,
  ) {
    this.size = [this.pixels(camera.size[0]), this.pixels(camera.size[1])];
  }

  /** A size in CSS pixels, as whole device pixels. */
  pixels(size: number): number {
    return Math.max(1, Math.round(size * this.density));
  }

  project(point: Vector): Vector {
    const [x, y] = this.camera.toScreen(point);
    return [x * this.density, y * this.density];
  }
}
