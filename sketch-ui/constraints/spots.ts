/** The places on the screen where a glyph may stand, the best first. */
import type { Vector } from '../../solver2d/index.js';
import type { Camera } from '../editor/camera.js';
import type { Curve } from '../editor/shapes.js';
import * as plane from '../../kernel/plane/plane.js';
import { clip } from '../geometry/polylines.js';

/** In pixels. It is odd, so that a stroke through the middle covers one whole pixel. */
export const glyphSize = 17;
/** From one glyph in a row to the next. */
export const glyphPitch = glyphSize + 4;
/** The gap between a glyph and its geometry. */
const standOff = 5;

export function glyphBox([x, y]: Vector): plane.Box {
  const [minX, minY] = [Math.round(x - glyphSize / 2), Math.round(y - glyphSize / 2)];
  return { minX, minY, maxX: minX + glyphSize, maxY: minY + glyphSize };
}

/** The corners come first: level and upright lines leave those free. */
const compass: Vector[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** With `isInsistent`, a second ring follows the first. */
export function spotsAround(at: Vector, isInsistent: boolean): Vector[] {
  const near = glyphSize / 2 + standOff + 1;
  return (isInsistent ? [near, near + glyphPitch] : [near]).flatMap((reach) =>
    compass.map((direction) => plane.plus(at, plane.times(direction, reach))),
  );
}

/** The longest stretch of a curve that is in view, in pixels. */
export class Stretch {
  readonly length: number;
  private readonly points: Vector[];
  /** How far along it the first glyph stands. */
  private readonly middle: number;

  constructor(curve: Curve, camera: Camera) {
    const polyline = curve.polyline(1 / camera.scale, camera.visible());
    const screen = plane.boxAround([[0, 0], camera.size]);
    const runs = clip(
      polyline.map((at) => camera.toScreen(at)),
      screen,
    ).map(({ points }) => ({ points, length: lengthOf(points) }));
    const [longest] = runs.toSorted((a, b) => b.length - a.length);
    this.points = longest?.points ?? [];
    this.length = longest?.length ?? 0;
    // A circle's leader points to the upper right, so its glyphs go to the upper left.
    const share = curve.path.isClosed ? 3 / 8 : 1 / 2;
    // The middle of a curve in conflict has a mark of its own.
    const shift = curve.condition === 'conflict' ? Math.min(glyphPitch, this.length / 4) : 0;
    this.middle = this.length * share + shift;
  }

  /** From the middle outwards, first on the side away from `inside`. */
  *spots(inside: Vector, isInsistent: boolean): Generator<Vector> {
    if (this.length === 0) return;
    const [at, normal] = this.frameAt(this.middle);
    const center = this.points.length > 2 ? this.chordMiddle() : inside;
    const outward = plane.signOf(plane.dot(normal, plane.minus(at, center)));
    for (const steps of [
      [0, 1, -1],
      [2, -2, 3, -3],
    ]) {
      for (const side of [outward, -outward]) {
        for (const step of steps) {
          const spot = this.spotAt(step, side);
          if (spot) yield spot;
        }
      }
    }
    if (isInsistent) yield* spotsAround(at, true);
  }

  private spotAt(step: number, side: number): Vector | undefined {
    // Squares in a slanting row need more room than in a level one.
    const slant = Math.max(...this.frameAt(this.middle)[1].map(Math.abs));
    const along = this.middle + (step * glyphPitch) / slant;
    if (step !== 0 && (along < glyphSize || along > this.length - glyphSize)) return undefined;
    const [at, normal] = this.frameAt(along);
    const reach = (glyphSize / 2) * (Math.abs(normal[0]) + Math.abs(normal[1])) + standOff;
    return plane.plus(at, plane.times(normal, side * reach));
  }

  private chordMiddle(): Vector {
    return plane.between(this.points[0], this.points.at(-1)!, 0.5);
  }

  private frameAt(along: number): [at: Vector, normal: Vector] {
    const { points } = this;
    for (let index = 1, rest = along; ; index++) {
      const [a, b] = [points[index - 1], points[index]];
      const piece = plane.distance(a, b);
      if (rest <= piece || index === points.length - 1) {
        return [plane.between(a, b, rest / piece), plane.leftOf(plane.unit(plane.minus(b, a)))];
      }
      rest -= piece;
    }
  }
}

function lengthOf(points: Vector[]): number {
  return points.slice(1).reduce((sum, at, index) => sum + plane.distance(points[index], at), 0);
}
