import type { ElementKind, Topology } from '../naming/topology.js';
import { epoch, oc } from './runtime.js';
import { readTopology } from './topology.js';
import { type Shape, ShapeIndex } from './values.js';

/** A face, an edge or a vertex of a solid. The index means nothing in any other solid. */
export interface Element {
  solid: Solid;
  kind: ElementKind;
  index: number;
}

/** A shape, which may be in several pieces, with the names of its faces. It never changes. */
export class Solid {
  private handles?: {
    epoch: number;
    shape: Shape;
    indices: Partial<Record<ElementKind, ShapeIndex>>;
  };
  private text?: string;
  private connections?: Topology;
  private validity?: boolean;

  /** @param names For each face: its name, and then those of the faces that have merged into it. */
  constructor(
    shape: Shape,
    readonly names: readonly (readonly string[])[],
  ) {
    this.handles = { epoch, shape, indices: {} };
  }

  /** For `occt/` alone, as are all handles. */
  get shape(): Shape {
    if (this.handles?.epoch === epoch) return this.handles.shape;
    if (this.text === undefined)
      throw new Error('This solid is from an earlier build, and is gone.');
    this.handles = { epoch, shape: oc().BRepToolsWrapper.Read(this.text), indices: {} };
    return this.handles.shape;
  }

  /** Whether it has outlived a crash of the kernel. */
  get isUsable(): boolean {
    return this.text !== undefined || this.handles?.epoch === epoch;
  }

  get topology(): Topology {
    return (this.connections ??= readTopology(this));
  }

  get isValid(): boolean {
    return (this.validity ??= new (oc().BRepCheck_Analyzer)(
      this.shape,
      true,
      false,
      false,
    ).IsValid());
  }

  index(kind: ElementKind): ShapeIndex {
    const { shape } = this;
    return (this.handles!.indices[kind] ??= new ShapeIndex(shape, kind));
  }

  elements(kind: ElementKind): Element[] {
    return this.index(kind).shapes.map((_, index) => ({ solid: this, kind, index }));
  }

  /** Lets it outlive the next sweep. */
  preserve(): void {
    if (this.isUsable) this.text ??= oc().BRepToolsWrapper.Write(this.shape);
  }
}

export function shapeOf({ solid, kind, index }: Element): Shape {
  return solid.index(kind).shapes[index];
}
