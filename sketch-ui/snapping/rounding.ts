/** Keeps long decimals out of places that nothing snaps. */
import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import { sizeOfUnit } from '../editor/values.js';
import { type Path, StraightPath } from '../../kernel/plane/path.js';
import { dot, minus, plus, times, unit } from '../../kernel/plane/plane.js';

/** The largest step, in pixels. */
const coarsest = 1.5;

/** A length of about a pixel that is 1, 2 or 5 times a power of ten in the display unit. */
export function roundingStep(editor: Editor): number {
  const size = sizeOfUnit('length', editor.unit);
  const most = coarsest / editor.state.camera.scale / size;
  const power = 10 ** Math.floor(Math.log10(most));
  return size * power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
}

/** Drops the noise of binary arithmetic, as in 0.30000000000000004. */
function clean(value: number): number {
  return Number(value.toPrecision(13)) + 0;
}

export function cleanPlace([x, y]: Vector): Vector {
  return [clean(x), clean(y)];
}

export function roundTo(value: number, step: number): number {
  return clean(Math.round(value / step) * step);
}

export function roundPlace(at: Vector, base: Vector, step: number): Vector {
  const [x, y] = minus(at, base);
  return cleanPlace(plus(base, [roundTo(x, step), roundTo(y, step)]));
}

/** The nearest place on a path; on a straight one, at a round distance from the foot of `base`. */
export function roundAlong(path: Path, at: Vector, base: Vector, step: number): Vector {
  if (!(path instanceof StraightPath)) return path.at(path.nearest(at));
  const [zero, direction] = [path.at(path.foot(base)), unit(path.run)];
  const rounded = plus(zero, times(direction, roundTo(dot(minus(at, zero), direction), step)));
  return cleanPlace(path.at(path.nearest(rounded)));
}
