import type { Vector } from '../../solver2d/index.js';
import { type Box, boxAround } from '../../kernel/plane/plane.js';
import { clip } from '../geometry/polylines.js';

/** In pixels. */
const cellSize = 3;
const [LINE, LABEL] = [1, 2];

/** What is already drawn where on the screen, so that labels and glyphs can keep clear of it. */
export class Space {
  readonly screen: Box;
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor(size: Vector) {
    this.screen = boxAround([[0, 0], size]);
    [this.columns, this.rows] = size.map((pixels) => Math.floor(pixels / cellSize) + 1);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  addLine(polyline: readonly Vector[]): void {
    for (const { points } of clip(polyline, this.screen)) {
      for (let index = 1; index < points.length; index++) {
        const [[x, y], [toX, toY]] = [points[index - 1], points[index]];
        const steps = Math.ceil(Math.max(Math.abs(toX - x), Math.abs(toY - y)) / cellSize) || 1;
        for (let step = 0; step <= steps; step++) {
          const column = Math.floor((x + ((toX - x) * step) / steps) / cellSize);
          const row = Math.floor((y + ((toY - y) * step) / steps) / cellSize);
          this.cells[row * this.columns + column] |= LINE;
        }
      }
    }
  }

  addLabel(box: Box): void {
    this.scan(box, (cell) => (this.cells[cell] |= LABEL));
  }

  /** How many cells of a box are taken by labels, and how many by lines. */
  crowding(box: Box): { labels: number; lines: number } {
    let [labels, lines] = [0, 0];
    this.scan(box, (cell) => {
      if (this.cells[cell] & LABEL) labels++;
      if (this.cells[cell] & LINE) lines++;
    });
    return { labels, lines };
  }

  private scan({ minX, minY, maxX, maxY }: Box, visit: (cell: number) => void): void {
    const [left, top] = [minX, minY].map((edge) => Math.max(0, Math.floor(edge / cellSize)));
    const right = Math.min(this.columns - 1, Math.floor(maxX / cellSize));
    const bottom = Math.min(this.rows - 1, Math.floor(maxY / cellSize));
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) visit(row * this.columns + column);
    }
  }
}
