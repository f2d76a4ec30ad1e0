import type * as OC from 'replicad-opencascadejs';
import { Solid } from './solid.js';
import { arrayOf, explore, type Shape, ShapeIndex } from './values.js';

type History = Pick<OC.BRepBuilderAPI_MakeShape, 'Modified'>;

/** Gives the faces of an operation's result their names, from that operation's history. */
export class Christening {
  private readonly faces: ShapeIndex;
  private readonly names: string[][];

  constructor(private readonly shape: Shape) {
    this.faces = new ShapeIndex(shape, 'face');
    this.names = this.faces.shapes.map(() => []);
  }

  /** Names the faces of some shapes, as far as they are in the result. The first name given leads. */
  name(shapes: readonly Shape[], ...names: readonly string[]): this {
    for (const face of shapes.flatMap((shape) => (shape.IsNull() ? [] : explore(shape, 'face')))) {
      const own = this.names[this.faces.indexOf(face)];
      own?.push(...names.filter((name) => !own.includes(name)));
    }
    return this;
  }

  /** Each face of an input passes its names to what has become of it. */
  inherit(input: Solid, history: History, rename = (name: string): string => name): this {
    input.index('face').shapes.forEach((face, index) => {
      const heirs = this.faces.indexOf(face) >= 0 ? [face] : arrayOf(history.Modified(face));
      this.name(heirs, ...input.names[index].map(rename));
    });
    return this;
  }

  /** @param fallback For the faces that the history says nothing of. Their neighbours tell them apart. */
  finish(fallback: string): Solid {
    return new Solid(
      this.shape,
      this.names.map((names) => (names.length > 0 ? names : [fallback])),
    );
  }
}
