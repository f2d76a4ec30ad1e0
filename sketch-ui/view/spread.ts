import type { Vertices } from './ink.js';

/** Copies each entry of a list to the corners of a strip of triangles. It keeps its memory. */
export class Spread {
  private readonly corners: Uint32Array;
  private readonly cornerCount: number;
  private capacity = 0;
  private vertices = new Uint32Array();
  private indices = new Uint32Array();

  /** @param corners Two numbers for each, which go before the entry's own. */
  constructor(
    private readonly list: Vertices,
    corners: number[],
  ) {
    this.corners = new Uint32Array(Float32Array.from(corners).buffer);
    this.cornerCount = corners.length / 2;
  }

  update(): { vertices: Uint32Array; indices: Uint32Array } {
    const { words, stride, length } = this.list;
    const count = length / stride;
    if (count > this.capacity) this.grow(2 * count);
    const { vertices, corners, cornerCount } = this;
    let to = 0;
    for (let from = 0; from < length; from += stride) {
      for (let corner = 0; corner < cornerCount; corner++) {
        vertices[to++] = corners[2 * corner];
        vertices[to++] = corners[2 * corner + 1];
        for (let field = 0; field < stride; field++) vertices[to++] = words[from + field];
      }
    }
    const indices = this.indices.subarray(0, 3 * (cornerCount - 2) * count);
    return { vertices: vertices.subarray(0, to), indices };
  }

  private grow(capacity: number): void {
    const { cornerCount } = this;
    const triangles = cornerCount - 2;
    this.capacity = capacity;
    this.vertices = new Uint32Array(capacity * cornerCount * (this.list.stride + 2));
    this.indices = new Uint32Array(3 * triangles * capacity).map((_, index) => {
      const triangle = Math.floor(index / 3);
      return Math.floor(triangle / triangles) * cornerCount + (triangle % triangles) + (index % 3);
    });
  }
}
