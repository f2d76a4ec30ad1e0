import type { Vector } from '../../solver2d/index.js';
import { between, type Box, boxAround, corners } from '../../kernel/plane/plane.js';

/** The share of the view that a fitted sketch fills. */
const filling = 0.76;
/** The size shown, in millimetres, when there is nothing with a size to fit. */
const defaultExtent = 100;
/** How far one can zoom out from a fitted view, and in. */
const zoomRange = [1e-3, 1e5];

/**
 * Maps the sketch (millimetres, y up) to the screen (CSS pixels, y down). It never changes: each
 * move gives a new camera, so a view can tell by identity whether to redraw.
 */
export class Camera {
  constructor(
    readonly size: Vector = [800, 600],
    readonly center: Vector = [0, 0],
    /** Pixels a millimetre. */
    readonly scale: number = 4,
    private readonly fittedScale: number = scale,
  ) {}

  toScreen([x, y]: Vector): Vector {
    return [
      this.size[0] / 2 + (x - this.center[0]) * this.scale,
      this.size[1] / 2 - (y - this.center[1]) * this.scale,
    ];
  }

  toSketch([x, y]: Vector): Vector {
    return [
      this.center[0] + (x - this.size[0] / 2) / this.scale,
      this.center[1] - (y - this.size[1] / 2) / this.scale,
    ];
  }

  /** The part of the sketch that is in view, with a margin in pixels. */
  visible(margin = 0): Box {
    return boxAround([this.toSketch([0, 0]), this.toSketch(this.size)], margin / this.scale);
  }

  resized(size: Vector): Camera {
    return new Camera(size, this.center, this.scale, this.fittedScale);
  }

  /** Moves what is on the screen at `from` to `to`. */
  panned(from: Vector, to: Vector): Camera {
    const center = this.toSketch([
      this.size[0] / 2 + from[0] - to[0],
      this.size[1] / 2 + from[1] - to[1],
    ]);
    return new Camera(this.size, center, this.scale, this.fittedScale);
  }

  /** Keeps what is on the screen at `about` there. */
  zoomed(factor: number, about: Vector = [this.size[0] / 2, this.size[1] / 2]): Camera {
    const [least, most] = zoomRange.map((ratio) => ratio * this.fittedScale);
    const scale = Math.min(most, Math.max(least, this.scale * factor));
    const center = between(this.toSketch(about), this.center, this.scale / scale);
    return new Camera(this.size, center, scale, this.fittedScale);
  }

  fitted(box: Box = boxAround([[0, 0]])): Camera {
    const share = Math.max(
      (box.maxX - box.minX) / this.size[0],
      (box.maxY - box.minY) / this.size[1],
    );
    const scale = filling / (share || defaultExtent / Math.min(...this.size));
    return new Camera(this.size, between(...corners(box), 0.5), scale);
  }
}
