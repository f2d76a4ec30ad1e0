import type { DisplayUnit } from '../../document/index.js';
import { sizeOfUnit } from '../editor/values.js';
import { snap } from '../geometry/polylines.js';
import type { Frame } from './frame.js';
import type { Color, Paint } from './ink.js';
import { veil } from './palette.js';

/** In CSS pixels. */
const leastSpacing = 18;

/** The distance between grid lines, in millimetres: 1, 2 or 5 times a power of ten of the unit. */
export function gridStep(scale: number, unit: DisplayUnit = 'mm'): number {
  const size = sizeOfUnit('length', unit);
  const least = leastSpacing / scale / size;
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 5].find((digit) => digit * power >= least) ?? 10) * power * size;
}

function rule(paint: Paint, frame: Frame, axis: 0 | 1, coordinate: number, shade: Color): void {
  const { size, density, palette } = frame;
  const color = veil(palette.paper, shade);
  const width = Math.max(1, Math.floor(density));
  const at = snap(frame.project([coordinate, coordinate])[axis], width) - width / 2;
  if (at < -width || at > size[axis]) return;
  if (axis === 0) paint.rectangle([at, 0], [at + width, size[1]], color);
  else paint.rectangle([0, at], [size[0], at + width], color);
}

export function drawGrid(paint: Paint, frame: Frame, unit: DisplayUnit): void {
  const { camera, palette } = frame;
  const window = camera.visible();
  const lattice = (step: number, color: Color): void => {
    for (const axis of [0, 1] as const) {
      const first = Math.ceil((axis === 0 ? window.minX : window.minY) / step);
      const count = camera.size[axis] / camera.scale / step;
      for (let index = 0; index <= count; index++)
        rule(paint, frame, axis, (first + index) * step, color);
    }
  };
  const step = gridStep(camera.scale, unit);
  lattice(step, palette.grid);
  lattice(5 * step, palette.gridMajor);
}

export function drawAxes(paint: Paint, frame: Frame): void {
  for (const axis of [0, 1] as const) rule(paint, frame, axis, 0, frame.palette.axis);
}
