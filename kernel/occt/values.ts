/** Between plain values and OpenCascade's. */
import type * as OC from 'replicad-opencascadejs';
import type { Axis, Frame, Motion, Vector3 } from '../space.js';
import { oc } from './runtime.js';

export type Shape = OC.TopoDS_Shape;
export type ShapeKind = 'solid' | 'shell' | 'face' | 'wire' | 'edge' | 'vertex';

export const point = (at: Vector3): OC.gp_Pnt => new (oc().gp_Pnt)(...at);
export const vector = (run: Vector3): OC.gp_Vec => new (oc().gp_Vec)(...run);
export const direction = (run: Vector3): OC.gp_Dir => new (oc().gp_Dir)(...run);
export const axis = (line: Axis): OC.gp_Ax1 =>
  new (oc().gp_Ax1)(point(line.point), direction(line.direction));
export const axes = ({ origin, z, x }: Frame): OC.gp_Ax2 =>
  new (oc().gp_Ax2)(point(origin), direction(z), direction(x));
export const plane = (frame: Frame): OC.gp_Pln => new (oc().gp_Pln)(new (oc().gp_Ax3)(axes(frame)));
export const plain = (value: OC.gp_Pnt | OC.gp_Vec | OC.gp_Dir): Vector3 => [
  value.X(),
  value.Y(),
  value.Z(),
];

export function transform([x, y, z, shift]: Motion): OC.gp_Trsf {
  const result = new (oc().gp_Trsf)();
  result.SetValues(
    x[0],
    y[0],
    z[0],
    shift[0],
    x[1],
    y[1],
    z[1],
    shift[1],
    x[2],
    y[2],
    z[2],
    shift[2],
  );
  return result;
}

export function listOf(shapes: readonly Shape[]): OC.NCollection_List_TopoDS_Shape {
  const list = new (oc().NCollection_List_TopoDS_Shape)();
  for (const shape of shapes) list.Append(shape);
  return list;
}

export function arrayOf(list: OC.NCollection_List_TopoDS_Shape): Shape[] {
  const rest = new (oc().NCollection_List_TopoDS_Shape)(list);
  const shapes: Shape[] = [];
  for (; !rest.IsEmpty(); rest.RemoveFirst()) shapes.push(rest.First());
  return shapes;
}

/** A shared one comes once for each use, oriented as it is there. */
export function explore(shape: Shape, kind: ShapeKind): Shape[] {
  const type = `TopAbs_${kind.toUpperCase()}` as OC.TopAbs_ShapeEnum;
  const explorer = new (oc().TopExp_Explorer)(shape, type, 'TopAbs_SHAPE');
  const shapes: Shape[] = [];
  for (; explorer.More(); explorer.Next()) shapes.push(explorer.Current());
  return shapes;
}

export function compoundOf(shapes: readonly Shape[]): Shape {
  const [builder, compound] = [new (oc().TopoDS_Builder)(), new (oc().TopoDS_Compound)()];
  builder.MakeCompound(compound);
  for (const shape of shapes) builder.Add(compound, shape);
  return compound;
}

/** The faces, edges or vertices of a shape, each once, in an order that writing and reading keep. */
export class ShapeIndex {
  readonly shapes: Shape[] = [];
  private readonly buckets = new Map<number, number[]>();

  constructor(whole: Shape, kind: ShapeKind) {
    for (const shape of explore(whole, kind)) {
      const hash = hashOf(shape);
      if (this.indexOf(shape, hash) >= 0) continue;
      this.buckets.set(hash, [...(this.buckets.get(hash) ?? []), this.shapes.length]);
      this.shapes.push(shape);
    }
  }

  /** -1 if it is not there. */
  indexOf(shape: Shape, hash = hashOf(shape)): number {
    return this.buckets.get(hash)?.find((index) => this.shapes[index].IsSame(shape)) ?? -1;
  }
}

function hashOf(shape: Shape): number {
  return oc().ReplicadShapeHasher.HashCode(shape, 2 ** 30);
}
