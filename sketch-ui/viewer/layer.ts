import { type BufferGeometry, Group, type Material, Mesh } from 'three';
import { filmGeometry, lineGeometry } from './geometry.js';
import { Memo } from './memo.js';
import type { Look, Materials } from './materials.js';

/** Things that are drawn together, in the order in which they were added. It owns their geometry. */
export class Layer {
  readonly group = new Group();
  private readonly memo = new Memo<void>();
  /** Geometry that outlasts a redraw, by what it was made from. */
  private kept = new Map<object, BufferGeometry>();
  private spare = new Map<object, BufferGeometry>();

  constructor(readonly materials: Materials) {}

  /** Draws it afresh if an input is not what it was, and says whether it did. */
  update(inputs: readonly unknown[], draw: (layer: Layer) => void): boolean {
    const before = this.kept;
    this.memo.get(inputs, () => {
      [this.spare, this.kept] = [before, new Map<object, BufferGeometry>()];
      this.group.clear();
      draw(this);
      for (const [source, geometry] of before) if (!this.kept.has(source)) geometry.dispose();
      before.clear();
    });
    return this.kept !== before;
  }

  add<Source extends object>(
    source: Source,
    make: (source: Source) => BufferGeometry,
    material: Material,
  ): void {
    const geometry = this.kept.get(source) ?? this.spare.get(source) ?? make(source);
    this.kept.set(source, geometry);
    this.group.add(Object.assign(new Mesh(geometry, material), { frustumCulled: false }));
  }

  /** Six numbers a segment. */
  lines(segments: ArrayLike<number>, look: Look): void {
    if (segments.length > 0) this.add(segments, lineGeometry, this.materials.get('line', look));
  }

  /** Nine numbers a triangle. */
  film(triangles: number[], look: Look): void {
    if (triangles.length > 0) this.add(triangles, filmGeometry, this.materials.get('film', look));
  }
}
