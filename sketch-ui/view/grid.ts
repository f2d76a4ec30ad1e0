import type { Graphics } from 'pixi.js';
import type { Frame } from './frame.js';
import { snap } from '../geometry/polylines.js';

/** In CSS pixels. */
const leastSpacing = 18;

/** The distance between grid lines, in millimetres: 1, 2 or 5 times a power of ten. */
export function gridStep(scale: number): number {
  const least = leastSpacing / scale;
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 5].find((digit) => digit * power >= least) ?? 10) * power;
}

export function drawGrid(graphics: Graphics, frame: Frame): void {
  const { camera, palette, size } = frame;
  const window = camera.visible();
  const width = Math.max(1, Math.floor(frame.density));
  const rule = (axis: 0 | 1, coordinate: number): void => {
    const at = snap(frame.project([coordinate, coordinate])[axis], width) - width / 2;
    if (at < -width || at > size[axis]) return;
    if (axis === 0) graphics.rect(at, 0, width, size[1]);
    else graphics.rect(0, at, size[0], width);
  };
  const lattice = (step: number, color: string): void => {
    for (const axis of [0, 1] as const) {
      const first = Math.ceil((axis === 0 ? window.minX : window.minY) / step);
      const count = camera.size[axis] / camera.scale / step;
      for (let index = 0; index <= count; index++) rule(axis, (first + index) * step);
    }
    graphics.fill(color);
  };

  const step = gridStep(camera.scale);
  lattice(step, palette.grid);
  lattice(5 * step, palette.gridMajor);
  graphics.beginPath();
  rule(0, 0);
  rule(1, 0);
  graphics.fill(palette.axis);
}
