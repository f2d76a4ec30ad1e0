import type { Vector } from '../../solver2d/index.js';

/** Red, green, blue and alpha, a byte each from the lowest. */
export type Color = number;

export interface Pen {
  color: Color;
  /** In device pixels, as are all sizes here. */
  width: number;
  /** The length of a dash and its gap together. */
  dash?: number;
}

/** The shader in `ink-mesh.ts` knows these numbers. */
export const Stamp = { disc: 0, diamond: 1, square: 2 } as const;

/** A list of four-byte numbers for the GPU, which keeps its memory from one drawing to the next. */
export abstract class Vertices {
  /** The numbers in an entry. */
  abstract readonly stride: number;
  floats = new Float32Array(1024);
  words = new Uint32Array(this.floats.buffer);
  length = 0;

  /** Makes room for an entry, and returns where it starts. */
  protected extend(): number {
    const start = this.length;
    this.length += this.stride;
    if (this.length > this.floats.length) {
      const larger = new Uint32Array(2 * this.length);
      larger.set(this.words);
      [this.words, this.floats] = [larger, new Float32Array(larger.buffer)];
    }
    return start;
  }
}

/** Lines and dots, as straight pieces that the GPU gives their width and smooth edges. */
export class Ink extends Vertices {
  /** Two ends, the direction of the join at each, half the width, stamp, dash, distance, colour. */
  readonly stride = 13;

  /** `travelled` is how far along its curve it starts, which keeps dashes in their places. */
  line(points: readonly Vector[], { color, width, dash = 0 }: Pen, travelled = 0): void {
    let previous = -1;
    let [lastX, lastY] = [0, 0];
    for (let index = 1; index < points.length; index++) {
      const from = points[index - 1];
      const to = points[index];
      const length = Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
      if (length === 0) continue;
      const at = this.piece(from, to, width / 2, color);
      const { floats } = this;
      const x = (to[0] - from[0]) / length;
      const y = (to[1] - from[1]) / length;
      // Neighbours are cut along the line that halves their corner, so no pixel is inked twice.
      if (previous >= 0) {
        floats[at + 4] = floats[previous + 6] = lastX + x;
        floats[at + 5] = floats[previous + 7] = lastY + y;
      }
      floats[at + 10] = dash;
      floats[at + 11] = dash && travelled % dash;
      travelled += length;
      previous = at;
      lastX = x;
      lastY = y;
    }
  }

  dot(center: Vector, radius: number, color: Color, stamp: number = Stamp.disc): void {
    const at = this.piece(center, center, radius, color);
    this.floats[at + 9] = stamp;
  }

  private piece(from: Vector, to: Vector, radius: number, color: Color): number {
    const at = this.extend();
    const { floats } = this;
    floats[at] = from[0];
    floats[at + 1] = from[1];
    floats[at + 2] = to[0];
    floats[at + 3] = to[1];
    for (let field = 4; field < 12; field++) floats[at + field] = 0;
    floats[at + 8] = radius;
    this.words[at + 12] = color;
    return at;
  }
}

/** Filled triangles. */
export class Paint extends Vertices {
  readonly stride = 7;

  /** `triangles` has three indices of `points` for each. */
  fill(points: readonly Vector[], triangles: readonly number[], color: Color): void {
    for (let first = 0; first < triangles.length; first += 3) {
      const at = this.extend();
      for (let corner = 0; corner < 3; corner++) {
        const point = points[triangles[first + corner]];
        this.floats[at + 2 * corner] = point[0];
        this.floats[at + 2 * corner + 1] = point[1];
      }
      this.words[at + 6] = color;
    }
  }

  rectangle(a: Vector, b: Vector, color: Color): void {
    this.fill([a, [b[0], a[1]], b, [a[0], b[1]]], [0, 1, 2, 0, 2, 3], color);
  }
}
